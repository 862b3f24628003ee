import type { ReactiveController, ReactiveElement } from 'lit';
import { Language } from '../model.js';
import type { View } from '../view.js';

/** Follows the language of the element: its own `lang`, else the nearest ancestor's, else the browser's. */
export class LanguageController implements ReactiveController {
  #tag: string | undefined;
  #language!: Language;
  #observer: MutationObserver | undefined;

  constructor(
    private readonly host: ReactiveElement,
    private readonly view: View,
  ) {
    host.addController(this);
  }

  hostConnected(): void {
    this.#observer ??= new MutationObserver(() => this.host.requestUpdate());
    for (const element of lineageOf(this.host)) this.#observer.observe(element, { attributeFilter: ['lang', 'dir'] });
    this.host.requestUpdate();
  }

  hostDisconnected(): void {
    this.#observer?.disconnect();
  }

  /** The same object for as long as nothing in the wording has changed. */
  refresh(): Language {
    const tag =
      lineageOf(this.host)
        .map((element) => element.getAttribute('lang'))
        .find(Boolean) ?? navigator.language;
    if (tag !== this.#tag) this.#language = new Language((this.#tag = tag), () => this.#onMap());
    return this.#language;
  }

  /** The form is being drawn, so the update that loads the extension has to come after this one. */
  #onMap(): void {
    this.view.waitFor(Promise.resolve().then(() => this.host.requestUpdate()));
  }
}

/** The element and its ancestors, through shadow roots. */
export function lineageOf(element: Element | undefined): Element[] {
  return element
    ? [element, ...lineageOf(element.parentElement ?? (element.parentNode as ShadowRoot | null)?.host)]
    : [];
}

import type { ReactiveController, ReactiveElement } from 'lit';
import { Language } from '../model.js';

/** Follows the language of the element: its own `lang`, else the nearest ancestor's, else the browser's. */
export class LanguageController implements ReactiveController {
  #tag: string | undefined;
  #language!: Language;
  #observer: MutationObserver | undefined;

  constructor(private readonly host: ReactiveElement) {
    host.addController(this);
  }

  hostConnected(): void {
    this.#observer ??= new MutationObserver(() => this.host.requestUpdate());
    for (const element of this.#lineage()) this.#observer.observe(element, { attributeFilter: ['lang'] });
    this.host.requestUpdate();
  }

  hostDisconnected(): void {
    this.#observer?.disconnect();
  }

  /** The same object for as long as nothing in the wording has changed. */
  refresh(): Language {
    const tag =
      this.#lineage()
        .map((element) => element.getAttribute('lang'))
        .find(Boolean) ?? navigator.language;
    if (tag !== this.#tag) this.#language = new Language((this.#tag = tag));
    return this.#language;
  }

  /** The element and its ancestors, through shadow roots. */
  #lineage(): Element[] {
    const elements: Element[] = [];
    for (
      let at: Element | undefined = this.host;
      at;
      at = at.parentElement ?? (at.parentNode as ShadowRoot | null)?.host
    ) {
      elements.push(at);
    }
    return elements;
  }
}

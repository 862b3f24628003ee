import type { ReactiveController, ReactiveElement } from 'lit';
import type { View } from '../view.js';

/** Makes the element a control of the `<form>` around it. */
export class OuterFormController implements ReactiveController {
  readonly #internals: ElementInternals;
  #anchor: HTMLElement | undefined;
  #listening: AbortController | undefined;
  #submitting = false;
  #valid = true;
  #isRestorable = false;

  /** @param judge Submits the element itself, and returns whether the outer form may go on. */
  constructor(
    private readonly host: ReactiveElement,
    private readonly view: View,
    private readonly judge: () => boolean,
  ) {
    this.#internals = host.attachInternals();
    host.addController(this);
    host.addEventListener('invalid', (event) => {
      // A mere `checkValidity()` fires this too, and must show nothing.
      if (!this.#submitting || event.target !== host) return;
      event.preventDefault();
      judge();
    });
  }

  get form(): HTMLFormElement | null {
    return this.#internals.form;
  }

  hostDisconnected(): void {
    this.#listening?.abort();
  }

  hostConnected(): void {
    this.associate();
  }

  hostUpdated(): void {
    if (this.#anchor) return;
    this.#anchor = this.view.container.lastElementChild as HTMLElement;
    // Only an outer form that reports its validity focuses the anchor. One that merely checks it does not.
    this.#anchor.onfocus = () => void (this.#valid || this.judge());
  }

  associate(): void {
    this.#listening?.abort();
    this.#listening = new AbortController();
    const options = { capture: true, signal: this.#listening.signal };
    this.form?.getRootNode().addEventListener('click', (event) => this.#onClick(event), options);
    this.form?.addEventListener('submit', (event) => this.#onSubmit(event), options);
    this.host.requestUpdate();
  }

  /** Submits as Enter in a native control does: through the default button, if there is one. */
  submit(): void {
    const form = this.form!;
    const button = [...form.elements].find((element) => (element as HTMLButtonElement).type === 'submit');
    this.#submitting = true;
    if (button) (button as HTMLButtonElement).click();
    else form.requestSubmit();
    this.#submitting = false;
  }

  /** Value and validity are current before any event fires. */
  publish(): void {
    const { view } = this;
    const { form } = view;
    const { valid, language } = form;
    // With the first edit, as a page that is being left cannot wait for it.
    if (form.dirty && !this.#isRestorable) {
      this.#isRestorable = true;
      view.waitFor(
        import('./keep-for-history.js').then((module) => module.keepForHistory(view, this.#internals), console.warn),
      );
    }
    // Writing a large value out takes time, and only an outer form has use for it.
    if (this.form) this.#internals.setFormValue(toJson(form.value), null);
    const message = language.msg('Some answers are missing or wrong', { id: 'invalidForm' });
    if (valid !== this.#valid || (!valid && message !== this.#internals.validationMessage))
      this.#internals.setValidity({ customError: !valid }, message, this.#anchor);
    this.#valid = valid;
  }

  #onClick({ target }: Event): void {
    const button = (target as Element).closest?.<HTMLButtonElement>('button, input');
    if (button?.form !== this.form || button.type !== 'submit') return;
    this.#submitting = true;
    setTimeout(() => (this.#submitting = false));
  }

  #onSubmit(event: Event): void {
    // An invalid value gets here only past `novalidate`, which is the page's choice.
    if (event.target !== this.form || !this.#valid || this.host.matches(':disabled')) return;
    if (!this.judge()) event.preventDefault();
  }
}

/** A value that cannot be written out is shown as the form's problem, which also blocks the submit. */
export function toJson(value: unknown): string | null {
  try {
    return JSON.stringify(value) ?? null;
  } catch {
    return null;
  }
}

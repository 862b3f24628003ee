import { html, render } from 'lit';
import type { Json } from '../model.js';
import type { View } from '../view.js';

/** Lets the person take back an edit that met a limit or a loop, as the problem has replaced all the fields. */
export class WayBack {
  readonly #element = document.createElement('div');
  /** The offer stands while this is the form's value. */
  #after: Json | undefined;

  constructor(private readonly view: View) {
    view.host.addController({ hostUpdated: () => void (this.#stands || this.#element.remove()) });
  }

  offer(before: Json | undefined, after: Json | undefined): void {
    const { view } = this;
    this.#after = after;
    if (!this.#stands) return;
    const undo = () => {
      view.edit((form) => form.restore(before));
      view.focus(view.form.root);
    };
    const label = view.form.language.msg('Undo', { id: 'undo' });
    render(html`<button type="button" part="undo" class="sf-primary" @click=${undo}>${label}</button>`, this.#element);
    const problem = view.container.querySelector<HTMLElement>('[part~="problem"]')!;
    problem.after(this.#element);
    // The control that had the focus is gone. The person may still be typing, so the button does not take it.
    const { activeElement, body } = view.host.ownerDocument;
    problem.tabIndex = -1;
    if (activeElement === body) problem.focus();
  }

  get #stands(): boolean {
    const { form, disabled, readOnly } = this.view;
    return !!form.problem && form.value === this.#after && !disabled && !readOnly;
  }
}

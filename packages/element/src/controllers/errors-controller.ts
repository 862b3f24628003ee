import type { ReactiveElement } from 'lit';
import { loadErrorReader } from '../model.js';
import type { View } from '../view.js';

let reader: Awaited<ReturnType<typeof loadErrorReader>> | undefined;

/** Hands the host's `errors` to the model once for each object that is assigned. */
export class ErrorsController {
  #taken: unknown = null;
  #waiting = false;

  constructor(
    private readonly host: ReactiveElement & { readonly errors: unknown },
    private readonly view: View,
  ) {}

  refresh(): void {
    const { form } = this.view;
    const errors = this.host.errors ?? null;
    if (errors !== this.#taken) {
      [this.#taken, this.#waiting] = [errors, true];
      if (errors !== null && !reader) this.view.waitFor(this.#loadReader());
    }
    if (!this.#waiting || !form.session || (errors !== null && !reader)) return;
    this.#waiting = false;
    form.setErrors(errors === null ? [] : reader!(errors, form));
    if (form.general.length > 0) void this.host.updateComplete.then(() => this.#showSummary());
  }

  /** A submit has made those that still wait out of date. */
  cancel(): void {
    this.#waiting = false;
  }

  async #loadReader(): Promise<void> {
    try {
      reader = await loadErrorReader();
    } catch (error) {
      // The person must still learn that the submission failed.
      console.warn('schema-form: the code that reads `errors` could not be loaded.', error);
      if (this.#waiting) this.view.form.setErrors([{}]);
      this.#waiting = false;
    }
    this.host.requestUpdate();
  }

  #showSummary(): void {
    this.host.renderRoot.querySelector('[part~="summary"]')?.scrollIntoView({ block: 'nearest' });
  }
}

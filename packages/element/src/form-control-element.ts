import { LitElement } from 'lit';
import type { OuterFormController } from './controllers/outer-form-controller.js';

/** The members that a native control has for its `<form>` and for constraint validation. */
export abstract class FormControlElement extends LitElement {
  /** @internal */
  static formAssociated = true;

  /** @internal */
  protected abstract get outer(): OuterFormController;

  /** The `<form>` that it is a control of. */
  get form(): HTMLFormElement | null {
    return this.outer.form;
  }

  /** The `<label>` elements that name it. */
  get labels(): NodeList {
    return this.outer.current.labels;
  }

  /** `customError` is set by `setCustomValidity`, and `badInput` by any other error. */
  get validity(): ValidityState {
    return this.outer.current.validity;
  }

  /** Empty while it is valid. */
  get validationMessage(): string {
    return this.outer.current.validationMessage;
  }

  /** `false` while it is disabled or read-only. */
  get willValidate(): boolean {
    return this.outer.current.willValidate;
  }

  /** Gives the whole form an error that blocks a submit. The empty string takes it away. */
  setCustomValidity(message: string): void {
    this.outer.setCustomError(`${message}`);
  }

  /** Whether the form could be submitted. If not, fires `invalid`. It shows nothing. */
  checkValidity(): boolean {
    return this.outer.check(false);
  }

  /** Like `checkValidity`, and shows all errors and focuses the first, unless `invalid` is cancelled. */
  reportValidity(): boolean {
    return this.outer.check(true);
  }

  /** @internal */
  formAssociatedCallback(): void {
    if (this.renderRoot) this.outer.associate();
  }

  /** @internal */
  formDisabledCallback(): void {
    this.requestUpdate();
  }
}

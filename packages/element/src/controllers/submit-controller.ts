import type { ReactiveController } from 'lit';
import { emit } from '../events.js';
import { isEnterInBox } from '../is-enter-in-box.js';
import type { SchemaFormElement } from '../schema-form-element.js';
import type { ErrorsController } from './errors-controller.js';
import { OuterFormController } from './outer-form-controller.js';
import type { ViewController } from './view-controller.js';

/** Follows every way to a submit: the form's own button, a slotted one, Enter, and an outer form. */
export class SubmitController implements ReactiveController {
  readonly outer: OuterFormController;

  /** @param flush Makes all that the host has set take effect. */
  constructor(
    private readonly host: SchemaFormElement,
    private readonly view: ViewController,
    private readonly errors: ErrorsController,
    private readonly flush: () => void,
  ) {
    this.outer = new OuterFormController(host, view, () => this.#submit());
    host.addController(this);
    host.addEventListener('click', (event) => this.#onClick(event));
  }

  hostUpdated(): void {
    if (this.host.hasUpdated) return;
    const inner = this.view.container;
    inner.onsubmit = (event) => {
      event.preventDefault();
      event.stopPropagation();
      this.request();
    };
    // The browser's own implicit submission knows neither an outer form nor a slotted button.
    inner.onkeydown = (event) => {
      if (!isEnterInBox(event) || this.host.readOnly) return;
      event.preventDefault();
      this.request();
    };
  }

  request(): void {
    this.flush();
    if (this.outer.form) this.outer.submit();
    else if (!this.view.disabled) this.#submit();
  }

  /** @returns Whether the value is valid and no listener has cancelled its submission. */
  #submit(): boolean {
    const { host, view } = this;
    const { form } = view;
    this.flush();
    view.commit();
    if (!form.session || form.problem || form.settings.live?.holdSubmit?.()) return false;
    this.errors.cancel();
    form.hostErrors = undefined;
    if (host.reportValidity()) return emit(host, 'sf-submit', { value: form.value! });
    emit(host, 'sf-invalid', { output: form.output('basic') });
    return false;
  }

  /** A slotted button belongs to no form, unless there is an outer one. */
  #onClick(event: Event): void {
    const { host } = this;
    const button = (event.target as Element).closest<HTMLButtonElement>('button, input');
    const isAction = (event.composedPath() as Element[]).some((at) => at.slot === 'actions' && at.parentNode === host);
    if (!isAction || !button || button.form || event.defaultPrevented) return;
    if (button.type === 'submit') this.request();
    if (button.type === 'reset') host.reset();
  }
}

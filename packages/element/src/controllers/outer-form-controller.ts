import type { ReactiveController, ReactiveElement } from 'lit';
import { internalsOf, type Internals } from '../dom/internals-of.js';
import { isRestorable, restorableValue } from './keep-for-history.js';
import type { ViewController } from './view-controller.js';

interface Hooks {
  /** Submits the element itself, and returns whether the outer form may go on. */
  judge(): boolean;
  /** Returns whether the submit must not go on now. One that waits for a check is repeated after it. */
  hold(submitter: HTMLButtonElement | undefined): boolean;
}

/** Makes the element a control of the `<form>` around it. */
export class OuterFormController implements ReactiveController {
  readonly #internals: Internals;
  #customError = '';
  #anchor: HTMLElement | undefined;
  #listening: AbortController | undefined;
  #submitting = false;
  #valid = true;
  /** The button whose click is being handled: its name and `formaction` must go with a submit that is repeated. */
  pressed: HTMLButtonElement | undefined;

  constructor(
    private readonly host: ReactiveElement,
    private readonly view: ViewController,
    private readonly hooks: Hooks,
  ) {
    this.#internals = internalsOf(host);
    host.addController(this);
    host.addEventListener('invalid', (event) => this.#onInvalid(event), true);
  }

  /** The internals, with all that is set taken into account. */
  get current(): Internals {
    this.view.flush();
    if (!this.host.hasUpdated) this.publish();
    return this.#internals;
  }

  get form(): HTMLFormElement | null {
    return this.#internals.form;
  }

  hostDisconnected(): void {
    removeEventListener('beforeunload', this.#saveForHistory);
    this.#listening?.abort();
  }

  hostConnected(): void {
    if (this.#internals instanceof Node) this.host.append(this.#internals);
    this.associate();
  }

  hostUpdated(): void {
    if (this.#anchor) return;
    // A validity that was set before the first update has no anchor yet.
    this.#internals.setValidity({}, '');
    this.#anchor = this.view.container.lastElementChild as HTMLElement;
    // Only an outer form that reports its validity focuses the anchor. One that merely checks it does not.
    this.#anchor.onfocus = () => void (this.#valid || this.hooks.judge());
  }

  associate(): void {
    this.#listening?.abort();
    this.#listening = new AbortController();
    const options = { capture: true, signal: this.#listening.signal };
    const root = this.host.getRootNode();
    root.addEventListener('click', (event) => this.#onClick(event), options);
    root.addEventListener('submit', (event) => this.#hold(event as SubmitEvent), options);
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

  setCustomError(customError: string): void {
    this.view.form.configure({ customError: (this.#customError = customError) });
  }

  /** `checkValidity` and `reportValidity`. */
  check(reports: boolean): boolean {
    const { view } = this;
    const { willValidate } = this.current;
    if (!willValidate) return true;
    const isCancelled = !this.#valid && !this.fireInvalid();
    if (reports && !isCancelled) {
      if (!view.form.reportValidity()) view.focusFirstError();
      view.flush();
    }
    return view.form.status.valid;
  }

  /** @returns Whether no listener cancelled it. */
  fireInvalid(): boolean {
    return this.host.dispatchEvent(new Event('invalid', { cancelable: true }));
  }

  /** Value and validity are current before any event fires. */
  publish(): void {
    const { form } = this.view;
    const { valid } = form.status;
    // Only once there are edits, as the listener keeps some browsers from caching the page.
    if (isRestorable(form) && this.host.isConnected) addEventListener('beforeunload', this.#saveForHistory);
    // Writing a large value out takes time, and only an outer form has use for it.
    if (this.form) this.#internals.setFormValue(toJson(form.value), null);
    const customError = !!this.#customError;
    const message = valid
      ? ''
      : this.#customError || form.i18n.msg('Some answers are missing or wrong', { id: 'invalidForm' });
    if (valid !== this.#valid || message !== this.#internals.validationMessage)
      this.#internals.setValidity(
        { customError: !valid && customError, badInput: !valid && !customError },
        message,
        this.#anchor,
      );
    this.#valid = valid;
  }

  /** Hands the browser the edits when the page is left, for its back button. */
  readonly #saveForHistory = (): void => {
    const { form } = this.view;
    const root = form.field('');
    if (root && isRestorable(form)) this.#internals.setFormValue(toJson(form.value), toJson(restorableValue(root)));
  };

  /** A form with `novalidate` gets this far, and waits too. A button with `formnovalidate` does not. */
  #hold(event: SubmitEvent): void {
    const submitter = (event.submitter as HTMLButtonElement | null) ?? undefined;
    if (
      event.target !== this.form ||
      submitter?.formNoValidate ||
      this.view.form.disabled ||
      !this.hooks.hold(submitter)
    )
      return;
    event.preventDefault();
    event.stopImmediatePropagation();
  }

  #onInvalid(event: Event): void {
    // A mere `checkValidity()` fires this too, and must show nothing.
    const isOfSubmit = event.target === this.host ? event.isTrusted : event.target === (this.#internals as unknown);
    if (!this.#submitting || !isOfSubmit) return;
    event.preventDefault();
    this.hooks.judge();
  }

  #onClick(event: Event): void {
    const { host } = this;
    const target = event.target as Element;
    const button = target.closest?.<HTMLButtonElement>('button, input, a');
    // The browser hands a label's click to the host, which cannot take the focus itself.
    if (!button && target.closest?.('label')?.control === host && !host.contains(target)) host.focus();
    if (!this.form || button?.form !== this.form || button.type !== 'submit') return;
    [this.#submitting, this.pressed] = [true, button];
    setTimeout(() => ([this.#submitting, this.pressed] = [false, undefined]));
  }

  #onSubmit(event: Event): void {
    // An invalid value gets here only past `novalidate`, which is the page's choice.
    if (event.target !== this.form || !this.#valid || this.host.matches(':disabled')) return;
    if (!this.hooks.judge()) event.preventDefault();
  }
}

/** A value that cannot be written out is shown as the form's problem, which also blocks the submit. */
function toJson(value: unknown): string | null {
  try {
    return JSON.stringify(value) ?? null;
  } catch {
    return null;
  }
}

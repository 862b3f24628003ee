import type { ReactiveController, ReactiveElement } from 'lit';
import { isEnterInInput } from '../dom/is-enter-in-input.js';
import { OuterFormController } from './outer-form-controller.js';
import type { ViewController } from './view-controller.js';

interface Host extends ReactiveElement {
  reset(): void;
}

/** Follows every way to a submit: the form's own button, a slotted one, Enter, and an outer form. */
export class SubmitController implements ReactiveController {
  readonly outer: OuterFormController;
  /** The submit that waits for checks. */
  #held: Promise<boolean> | undefined;
  #isRepeating = false;

  constructor(
    private readonly host: Host,
    private readonly view: ViewController,
  ) {
    this.outer = new OuterFormController(host, view, {
      judge: () => this.#submit(),
      hold: (submitter) => this.#hold(submitter),
    });
    host.addController(this);
    host.addEventListener('click', (event) => this.#onClick(event));
  }

  hostConnected(): void {
    if (this.host.hasUpdated) this.view.form.suspend(false);
  }

  hostDisconnected(): void {
    this.#held = undefined;
    // A move within the page disconnects too, and need not ask everything again.
    queueMicrotask(() => this.host.isConnected || this.view.form.suspend());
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
      if (!isEnterInInput(event)) return;
      event.preventDefault();
      if (this.view.form.readOnly) return;
      const buttons = [
        ...this.host.querySelectorAll<HTMLButtonElement>('[slot=actions], [slot=actions] *'),
        ...inner.querySelectorAll<HTMLButtonElement>('[part~=submit]'),
      ];
      if (!buttons.find(({ type }) => type === 'submit')?.disabled) this.request();
    };
  }

  request(): void {
    this.view.flush();
    // That may change the value, whose validity an outer form asks for first.
    this.view.form.commit();
    if (this.outer.form) this.outer.submit();
    else if (!this.view.form.disabled) this.#submit();
  }

  /** @returns Whether the value is valid and no listener has cancelled its submission. */
  #submit(): boolean {
    const { form, flush } = this.view;
    flush();
    form.commit();
    return !this.#hold(this.outer.pressed) && form.submitNow();
  }

  /**
   * Drops a submit that repeats the last one or comes before its response, and keeps one back until the checks have answered. An edit or
   * a load in the meantime calls it off.
   */
  #hold(submitter: HTMLButtonElement | undefined): boolean {
    const { form, flush, container } = this.view;
    if (form.status.submitting || !(this.#isRepeating || this.view.takePress())) return true;
    const held = this.#isRepeating ? undefined : form.runChecks();
    if (!held) return false;
    this.#held = held;
    void held.then((isSame) => isSame && held === this.#held && this.#repeat(submitter));
    flush();
    container?.querySelector('.sf-pending')?.parentElement!.scrollIntoView?.({ block: 'nearest' });
    return true;
  }

  #repeat(submitter: HTMLButtonElement | undefined): void {
    this.#isRepeating = true;
    try {
      this.view.flush();
      // A click would run the button's own listeners a second time.
      if (submitter?.form && this.view.form.status.valid) submitter.form.requestSubmit(submitter);
      else this.request();
    } finally {
      this.#isRepeating = false;
    }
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

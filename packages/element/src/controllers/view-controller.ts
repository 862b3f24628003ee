import type { ReactiveController, ReactiveElement } from 'lit';
import { withFeedback } from '../feedback/with-feedback.js';
import { elementOf, fieldAround } from '../field/field-element.js';
import { inDrawnOrder, type Field, type Form } from '../model.js';
import type { View } from '../view.js';
import { PressController } from './press-controller.js';

interface Hooks {
  disabled(): boolean;
  /** Called before the host's page hears of an edit. */
  edited(): void;
  /** Draws what has changed, at once. */
  draw(): void;
}

const CONTROLS = ['variant', 'control', 'add'];
const NEAREST = { block: 'nearest' } as const;

/** Stands between the person and the model: edits, leaving a field, and the focus. */
export class ViewController implements ReactiveController, View {
  readonly adapters: View['adapters'] = [];
  readonly press: PressController;
  childrenOf: View['childrenOf'];
  container!: HTMLElement;
  readonly missing = new Set<object>();
  /** What is being loaded, with a promise that follows it and never rejects. */
  readonly #work = new Map<Promise<unknown>, Promise<unknown>>();
  #uncommitted = false;

  constructor(
    readonly host: ReactiveElement & { readOnly: boolean },
    readonly form: Form,
    private readonly hooks: Hooks,
  ) {
    this.press = new PressController(host);
    host.addController(this);
  }

  get disabled(): boolean {
    return this.hooks.disabled();
  }

  get readOnly(): boolean {
    return this.host.readOnly;
  }

  hostUpdated(): void {
    if (this.form.failing.size > 0) withFeedback(this, (feedback) => feedback.failed());
    if (this.host.hasUpdated) return;
    // A first `querySelector` would have Chromium index the whole form.
    const inner = (this.container = [...this.host.renderRoot.children].find(
      (child) => child.className === 'sf',
    ) as HTMLElement);
    const isInner = ({ target }: Event) => inner.contains(target as Node);
    inner.addEventListener('input', (event) => isInner(event) && event.stopPropagation());
    inner.addEventListener('change', (event) => {
      if (isInner(event)) event.stopPropagation();
      this.commit();
    });
    inner.addEventListener('focusout', (event) => this.#onFocusOut(event as FocusEvent));
  }

  edit<T>(change: (form: Form) => T, typing = false): T {
    const before = this.form.value;
    const outcome = change(this.form);
    const after = this.form.value;
    const isEdited = typing || after !== before;
    if (isEdited && this.form.problem) withFeedback(this, (feedback) => feedback.wayBack.offer(before, after));
    if (isEdited) this.hooks.edited();
    this.hooks.draw();
    this.#uncommitted ||= isEdited;
    if (isEdited) this.host.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
    if (!typing) this.commit();
    return outcome;
  }

  commit(): void {
    if (!this.#uncommitted) return;
    this.#uncommitted = false;
    this.host.dispatchEvent(new Event('change', { bubbles: true }));
  }

  focus(field: Field, parts?: readonly string[]): boolean {
    const wrapper = elementOf(field.isTag ? field.parent! : field);
    if (!wrapper) return !!field.parent && this.focus(field.parent);
    const usable = (part: string) => [...wrapper.querySelectorAll<HTMLElement>(`[part~="${part}"]:not(:disabled)`)];
    const own = (part: string) => usable(part).find((element) => fieldAround(element) === wrapper.field);
    const isUnpicked = field.pickers.some(({ selected }) => selected < 0);
    const wanted = parts ?? (field.state.nameFault ? ['key'] : isUnpicked ? ['variant'] : ['control']);
    const exact = wanted.map(own).find(Boolean);
    const target = exact ?? wrapper.querySelector<HTMLElement>(selectorFor(CONTROLS)) ?? wrapper;
    if (target === wrapper) wrapper.tabIndex = -1;
    // A closed tab, step or group opens as it does for the browser's own search.
    if (target.closest('[hidden]')) target.dispatchEvent(new Event('beforematch', { bubbles: true }));
    target.focus({ preventScroll: true });
    // The label and the message belong in sight too, unless they would push the control out. A button needs neither.
    if (target.localName !== 'button' && wrapper.offsetHeight < innerHeight) wrapper.scrollIntoView(NEAREST);
    target.scrollIntoView(NEAREST);
    // The right control may be one whose code is still on its way.
    if ((!exact || (field.pickers.length > 0 && !own('variant'))) && this.#work.size > 0)
      void Promise.all(this.#work.values()).then(() => target.matches(':focus') && this.focus(field, parts));
    return wrapper.matches(':focus-within');
  }

  focusFirstError(): void {
    const [first] = inDrawnOrder(this.form.failing, this.childrenOf);
    if (first) this.focus(first);
  }

  waitFor(work: Promise<unknown>, part: object = work): void {
    if (this.#work.has(work)) return;
    const settled = work.then(
      () => this.missing.delete(part) && this.host.requestUpdate(),
      (error: unknown) => {
        console.warn('schema-form: a part of the form could not be loaded.', error);
        this.missing.add(part);
        this.host.requestUpdate();
      },
    );
    this.#work.set(
      work,
      settled.then(() => this.#work.delete(work)),
    );
  }

  /** Resolves when `flush` starts no more work. */
  async idle(flush: () => void): Promise<void> {
    do {
      // Only one at a time: the others may be given up while it is awaited.
      await (this.#work.size > 0 && Promise.race(this.#work.values()));
      try {
        flush();
      } catch (error) {
        reportError(error);
      }
    } while (this.#work.size > 0);
  }

  #onFocusOut({ target, relatedTarget }: FocusEvent): void {
    const field = fieldAround(target as Element);
    // A row's buttons are no part of its answer.
    const staysInside =
      relatedTarget instanceof Element && fieldAround(relatedTarget) === field && !relatedTarget.closest('.sf-buttons');
    // When the window loses the focus the control keeps it, and the person has not left.
    const isWindowBlur = ((target as Node).getRootNode() as Document).activeElement === target;
    if (!field || staysInside || isWindowBlur) return;
    const show = () => {
      this.form.leave(field);
      this.hooks.draw();
    };
    // A release may be the `input` of another control, which must be read before anything is drawn.
    this.press.after(this.press.waiting ? () => setTimeout(show) : show);
    // Not with the errors: by then the person may be in the middle of the next edit.
    queueMicrotask(() => this.commit());
  }
}

function selectorFor(parts: readonly string[]): string {
  return parts.map((part) => `[part~="${part}"]:not(:disabled, [type="hidden"])`).join();
}

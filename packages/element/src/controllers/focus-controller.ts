import type { FormField } from '#model';
import { emit } from '../contract/events.js';
import type { FormView } from '../contract/view.js';
import { wrapperAround } from '../renderer/field-element.js';
import type { Wrapper } from '../renderer/render-context.js';
import type { PressController } from './press-controller.js';

const CONTROLS = ['variant', 'control', 'add', 'add-property'];
const NEAREST = { block: 'nearest' } as const;

/** Moves the focus to fields, and tells the form when the user has left one. */
export class FocusController {
  constructor(
    private readonly view: FormView,
    private readonly press: PressController,
    private readonly focusableIn: (wrapper: Element) => HTMLElement | undefined,
  ) {}

  focus(field: FormField, parts?: readonly string[]): boolean {
    const { view } = this;
    const wrapper = view.elementOf(field) as Wrapper | undefined;
    if (!wrapper) {
      // Its layout may be on its way.
      if (!view.form.idle) void view.form.ready.then(() => view.elementOf(field) && view.focus(field, parts));
      return !!field.parent && this.focus(field.parent);
    }
    const usable = (part: string) => [...wrapper.querySelectorAll<HTMLElement>(`[part~="${part}"]:not(:disabled)`)];
    const own = (part: string) => usable(part).find((element) => wrapperAround(element) === wrapper);
    const { entryName, variants } = wrapper.field;
    const wanted =
      parts ??
      (entryName?.invalid ? ['key'] : variants.some(({ selected }) => selected < 0) ? ['variant'] : ['control']);
    const exact = wanted.map(own).find(Boolean);
    const target =
      exact ?? wrapper.querySelector<HTMLElement>(selectorFor(CONTROLS)) ?? this.focusableIn(wrapper) ?? wrapper;
    if (target === wrapper) wrapper.tabIndex = -1;
    // A closed tab, step or group opens as it does for the browser's own search.
    if (target.closest('[hidden]')) target.dispatchEvent(new Event('beforematch', { bubbles: true }));
    target.focus({ preventScroll: true });
    // The label and the message belong in sight too, unless they would push the control out. A button needs neither.
    if (target.localName !== 'button' && wrapper.offsetHeight < innerHeight) wrapper.scrollIntoView?.(NEAREST);
    target.scrollIntoView?.(NEAREST);
    // The right control may be one whose code is still on its way, and a framework renders its buttons later.
    if ((!exact || parts) && !view.form.idle)
      void view.form.ready.then(() => target.matches(':focus') && view.focus(field, parts));
    return wrapper.matches(':focus-within');
  }

  onFocusOut({ target, relatedTarget }: FocusEvent): void {
    const { form, host } = this.view;
    const wrapper = wrapperAround(target);
    const next = wrapperAround(relatedTarget);
    // A row's buttons are no part of its answer.
    const staysInside = next === wrapper && !(relatedTarget as Element | null)?.closest('.sf-buttons');
    // When the window loses the focus the control keeps it, and the user has not left.
    const isWindowBlur = ((target as Node).getRootNode() as Document).activeElement === target;
    if (isWindowBlur) return;
    const blur = () => host.matches(':focus-within') || emit(host, 'sf-blur', null);
    // After a press elsewhere it comes before that click, which may reset the form. Else the focus may yet come back.
    this.press.after(this.press.waiting && !host.matches(':active') ? blur : () => setTimeout(blur));
    if (!wrapper || staysInside) return;
    const leave = () => wrapper.field.leave(wrapper.hasWidget);
    // A release may be the `input` of another control, which must be read before anything is rendered.
    this.press.after(this.press.waiting ? () => setTimeout(leave) : leave);
    // Not with the errors: by then the user may be in the middle of the next edit.
    queueMicrotask(() => {
      form.commit();
      // A control that an edit has taken away was not left.
      if ((target as Node).isConnected && !(next && this.view.elementOf(next.field) === next)) form.blur();
    });
  }
}

function selectorFor(parts: readonly string[]): string {
  return parts.map((part) => `[part~="${part}"]:not(:disabled, [type="hidden"])`).join();
}

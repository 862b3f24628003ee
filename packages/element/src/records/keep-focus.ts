import type { FormView } from '../contract/view.js';

interface Shown {
  /** The key of the root field, which is another for each record. */
  root: number | undefined;
  /** The root's state, which is another once the record's data has come. */
  load: object | undefined;
  /** Where the focus was in the record before, and the element that has it meanwhile. */
  wanted?: { pointer: string; parts: string[]; holder?: Element | null } | undefined;
}

const shownIn = new WeakMap<FormView, Shown>();

function focusedIn({ host }: FormView): Element | null {
  return host.shadowRoot?.activeElement ?? (host.getRootNode() as Document).activeElement;
}

/** Another record gets other elements. @returns What puts the focus back at its pointer once they are rendered. */
export function keepFocus(view: FormView): (() => void) | undefined {
  const root = view.form.field('');
  const before = shownIn.get(view);
  if (!root) return undefined;
  if (root.stateKey === before?.load) return keepInField(view);
  const shown: Shown = { root: root.key, load: root.stateKey };
  shownIn.set(view, shown);
  const focused = before && view.host.matches(':focus-within') ? focusedIn(view) : null;
  if (!focused) return undefined;
  const pointer = focused.closest('[data-pointer]')?.getAttribute('data-pointer') ?? undefined;
  // The field may not have been there while the form waited for the data.
  if (focused === before!.wanted?.holder) shown.wanted = before!.wanted;
  else if (root.key !== before!.root && pointer !== undefined)
    shown.wanted = { pointer, parts: focused.getAttribute('part')?.split(' ').slice(0, 1) ?? [] };
  const { wanted } = shown;
  return (
    wanted &&
    (() => {
      const field = view.form.nearestField(wanted.pointer)!;
      const isExact = field.pointer === wanted.pointer;
      view.focus(field, isExact && /^(key|variant|control)$/.test(wanted.parts[0] ?? '') ? wanted.parts : undefined);
      wanted.holder = focusedIn(view);
      if (!view.form.readOnly) shown.wanted = undefined;
    })
  );
}

/** A value from elsewhere can call for another control, such as a text area for one that has grown. */
function keepInField(view: FormView): (() => void) | undefined {
  const control = focusedIn(view) as HTMLInputElement | null;
  const wrapper =
    view.host.matches(':focus-within') && control?.matches('[part~="control"]') && control.closest('[data-pointer]');
  if (!wrapper) return undefined;
  const { selectionStart: start = null, selectionEnd: end } = control!;
  return () => {
    if (control!.isConnected || view.host.matches(':focus-within') || !wrapper.isConnected) return;
    const next = wrapper.querySelector<HTMLInputElement>('[part~="control"]');
    next?.focus({ preventScroll: true });
    if (start !== null && typeof next?.selectionStart === 'number') next.setSelectionRange(start, end);
  };
}

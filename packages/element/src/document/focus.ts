import type { FormField } from '#model';
import type { FormView } from '../contract/view.js';

const WAYS_IN = ['control', 'variant', 'add-property', 'add', 'toggle'];

/** Moves the focus to where the user goes on with a field: its first required one, its control, or its way to add. */
export function focusAdded(view: FormView, field: FormField): void {
  const first =
    field.kind === 'object' && field.children.find(({ required, value }) => required && value === undefined);
  if (first && field.variants.every(({ selected }) => selected >= 0)) return focusAdded(view, first);
  view.focus(field, WAYS_IN);
  // Typing replaces a default.
  view.elementOf(field)?.querySelector<HTMLInputElement>('input[part~="control"]:focus')?.select();
}

/** Focuses a field or, if it has gone, the nearest one around it. */
export function focusNear(view: FormView, { pointer }: { pointer: string }): void {
  const field = view.form.nearestField(pointer);
  if (field) view.focus(field, WAYS_IN);
}

/** The field that an element belongs to. */
export function fieldAround(view: FormView, target: EventTarget | null): FormField | undefined {
  const pointer = (target as Element | null)?.closest<HTMLElement>('[data-pointer]')?.dataset.pointer;
  return pointer === undefined ? undefined : view.form.nearestField(pointer);
}

import { isObject, member } from '#validator';
import type { Field } from '../fields/field.js';
import { layoutCode } from '../fields/layout-code.js';
import type { FieldView } from '../fields/view.js';
import type { FormState } from '../state/form-state.js';

/** The steps, tabs and folds that the user has changed, by the pointer of their group. */
export function viewsOf({ root, language }: FormState): Record<string, FieldView> | undefined {
  // A section's key means nothing to another form.
  const idOf = (field: Field, page: string | undefined) =>
    layoutCode?.sectionsOf(language, field).find(({ key }) => key === page)?.id ??
    field.children.find(({ id }) => `g${id}` === page)?.key?.toString() ??
    page;
  const changed = root.all().filter(({ view, shape }) => shape && (view.page ?? view.open));
  const views = changed.map((field) => [field.pointer, { ...field.view, page: idOf(field, field.view.page) }]);
  return views[0] && Object.fromEntries(views);
}

/** Call once the form has the draft's fields. What is damaged, or has no field, is left out. */
export function restoreViews(form: FormState, views: unknown): void {
  for (const field of isObject(views) ? form.root.all() : []) {
    const view = member(views, field.pointer);
    if (!isObject(view)) continue;
    const { page, index, open, returns } = view;
    const folds = Object.entries(isObject(open) ? open : {}).filter(([, isOpen]) => typeof isOpen === 'boolean');
    form.setView(field, {
      page: typeof page === 'string' ? page : undefined,
      index: Number.isInteger(index) ? Math.max(0, index as number) : 0,
      returns: returns === true || undefined,
      open: folds[0] && (Object.fromEntries(folds) as FieldView['open']),
    });
  }
}

import { str, type FormField } from '#model';
import type { TemplateContext } from './render-context.js';

// What the buttons of lists and rows do: the edit, the focus after it, and its announcement.

export function addTo(field: FormField, { view }: TemplateContext): void {
  const added = field.add();
  if (!added) return;
  const name = added.texts.label?.text ?? '';
  // In a document, many values may be of several types, and the first is the likely one.
  view.focus(added, added.document ? undefined : ['key', 'variant', 'control']);
  view.announce(view.form.i18n.msg(str`${name} added`, { id: 'added' }));
}

export function moveRow(row: FormField, by: -1 | 1, { view }: TemplateContext): void {
  row.move(by);
  const position = (row.current.name as number) + 1;
  const count = row.parent!.children.length;
  view.focus(row, [by < 0 ? 'move-up' : 'move-down', 'move-up', 'move-down']);
  view.announce(view.form.i18n.msg(str`Moved to position ${position} of ${count}`, { id: 'moved' }));
}

export function removeField(field: FormField, { view, undoBar }: TemplateContext): void {
  if (!view.takePress()) return;
  const name = field.label;
  const index = field.parent!.children.findIndex(({ key }) => key === field.key);
  // A document has undo in its toolbar.
  if (field.document) field.remove();
  else undoBar.remove(field.current);
  view.announce(view.form.i18n.msg(str`${name} removed`, { id: 'removed' }));
  if (view.form.problem) return;
  const parent = field.parent!;
  const neighbour = parent.children[index] ?? parent.children[index - 1];
  if (field.role === 'property' && !field.document) view.focus(field, ['add']);
  else if (neighbour?.can.remove) view.focus(neighbour, ['remove']);
  else view.focus(parent, ['add-property', 'add']);
}

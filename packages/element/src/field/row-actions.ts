import { add, move, remove } from '../../../model/src/edits/rows.js';
import { withFeedback } from '../feedback/with-feedback.js';
import { isRemovable } from '../model.js';
import type { Binding } from './binding.js';

function addTo(binding: Binding): void {
  const { view } = binding;
  const added = binding.edit(add);
  if (!added) return;
  view.focus(added, ['key', 'variant', 'control']);
  withFeedback(view, (feedback) => feedback.added(added));
}

function moveBy(binding: Binding, part: string, by: -1 | 1): void {
  const { view, field } = binding;
  binding.edit(move, by);
  view.focus(field, [part, 'move-up', 'move-down']);
  withFeedback(view, (feedback) => feedback.moved(field));
}

function takeOut(binding: Binding): void {
  const { view, field, name } = binding;
  const parent = field.parent!;
  const index = parent.children.indexOf(field);
  const holder = field.isSlot ? parent : field;
  const removal = { field, holder, held: holder.value, children: holder.children };
  const before = view.form.value;
  binding.edit(remove);
  const after = view.form.value;
  withFeedback(view, (feedback) => feedback.removed(name, removal, before, after));
  const neighbour = parent.children[index] ?? parent.children[index - 1];
  if (!field.isSlot) view.focus(field, ['add']);
  else if (neighbour && isRemovable(neighbour)) view.focus(neighbour, ['remove']);
  else view.focus(parent, ['add']);
}

/** What the button with this part does: the edit, the focus after it, and its announcement. */
export function act(binding: Binding, part: string): void {
  // A second press may have waited for this code while the first took the field away.
  if (!binding.field.isInForm) return;
  if (part === 'add') addTo(binding);
  else if (part === 'remove') takeOut(binding);
  else moveBy(binding, part, part === 'move-up' ? -1 : 1);
}

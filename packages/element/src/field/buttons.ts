import { str } from '@lit/localize';
import { html, nothing, type TemplateResult } from 'lit';
import { withFeedback } from '../feedback/with-feedback.js';
import { add, canMove, isExtensible, isFull, isRemovable, move, remove } from '../model.js';
import type { Binding } from './binding.js';
import { refinements } from './on-demand.js';

const ICONS = {
  'move-up': 'M4 10l4-4 4 4',
  'move-down': 'M4 6l4 4 4-4',
  remove: 'M4 4l8 8m0-8l-8 8',
  add: 'M8 3v10M3 8h10',
};

function drawButton(
  { language }: Binding,
  part: keyof typeof ICONS,
  name: string,
  disabled: boolean,
  press: () => void,
  text?: string,
) {
  return html`
    <button type="button" part=${part} lang=${language.mark(text ?? name).lang ?? nothing} aria-label=${name} title=${text ? nothing : name} ?disabled=${disabled} @click=${press}>
      <svg viewBox="0 0 16 16" width="16" height="16" fill="none" stroke="currentColor" stroke-width="1.5" aria-hidden="true">
        <path d=${ICONS[part]} /></svg>${text}
    </button>
  `;
}

export function drawAdd(binding: Binding): TemplateResult | typeof nothing {
  const { field, view, language, name } = binding;
  if (binding.readOnly || binding.control || !isExtensible(field)) return nothing;
  // The name of a new entry is typed at once.
  if (field.kind === 'object' && !field.collapsed) refinements(binding);
  const { msg } = language;
  const press = () => {
    const added = binding.edit(add);
    if (!added) return;
    view.focus(added, ['key', 'variant', 'control']);
    withFeedback(view, (feedback) => feedback.added(added));
  };
  const text = field.collapsed
    ? msg('Add', { id: 'add' })
    : field.kind === 'list'
      ? msg('Add item', { id: 'addItem' })
      : msg('Add entry', { id: 'addEntry' });
  return drawButton(
    binding,
    'add',
    binding.label ? `${text}: ${name}` : text,
    binding.disabled || isFull(field),
    press,
    text,
  );
}

export function drawRowButtons(binding: Binding): TemplateResult | typeof nothing {
  const { field, view, language, name, disabled } = binding;
  // A row that is read-only itself can still be taken out of a list that is not.
  if (!isRemovable(field) || (binding.readOnly && (view.readOnly || !field.isSlot || binding.parentReadOnly)))
    return nothing;
  const { msg } = language;
  const parent = field.parent!;
  const drawMove = (part: 'move-up' | 'move-down', by: -1 | 1, label: string) =>
    drawButton(binding, part, label, disabled || !canMove(field, by), () => {
      binding.edit(move, by);
      view.focus(field, [part, 'move-up', 'move-down']);
      withFeedback(view, (feedback) => feedback.moved(field));
    });
  const onRemove = () => {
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
  };
  const isKept = field.isSlot && parent.ui.removable === false;
  const moves = field.role === 'row' &&
    parent.ui.orderable !== false && [
      drawMove('move-up', -1, msg(str`Move ${name} up`, { id: 'moveUp' })),
      drawMove('move-down', 1, msg(str`Move ${name} down`, { id: 'moveDown' })),
    ];
  return html`
    <div class="sf-buttons">
      ${moves || nothing}${isKept ? nothing : drawButton(binding, 'remove', msg(str`Remove ${name}`, { id: 'remove' }), disabled, onRemove)}
    </div>
  `;
}

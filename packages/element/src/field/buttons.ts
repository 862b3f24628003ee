import { str } from '@lit/localize';
import { html, nothing, type TemplateResult } from 'lit';
import { canMove, isExtensible, isFull, isRemovable } from '../model.js';
import type { Binding } from './binding.js';
import { lazily, refinements } from './on-demand.js';

const ICONS = {
  'move-up': 'M4 10l4-4 4 4',
  'move-down': 'M4 6l4 4 4-4',
  remove: 'M4 4l8 8m0-8l-8 8',
  add: 'M8 3v10M3 8h10',
};

/** Loads with the first button, so it is there before a press. One that comes sooner waits for it. */
const actions = lazily(async () => (await import('./row-actions.js')).act);

function drawButton(binding: Binding, part: keyof typeof ICONS, name: string, isBarred?: boolean, text?: string) {
  const { view, language, disabled } = binding;
  const press = () => actions(view, (act) => act(binding, part))?.(binding, part);
  actions(view);
  // No white space, which would be more nodes in every row.
  return html`<button
    type="button"
    part=${part}
    lang=${language.mark(text ?? name).lang ?? nothing}
    aria-label=${name}
    title=${text ? nothing : name}
    ?disabled=${disabled || isBarred}
    @click=${press}
  ><svg class="sf-icon" viewBox="0 0 16 16" aria-hidden="true"><path d=${ICONS[part]} /></svg>${text}</button>`;
}

export function drawAdd(binding: Binding): TemplateResult | typeof nothing {
  const { field, language, name } = binding;
  if (binding.readOnly || binding.control || !isExtensible(field)) return nothing;
  // The name of a new entry is typed at once.
  if (field.kind === 'object' && !field.collapsed) refinements(binding);
  const { msg } = language;
  const text = field.collapsed
    ? msg('Add', { id: 'add' })
    : field.kind === 'list'
      ? msg('Add item', { id: 'addItem' })
      : msg('Add entry', { id: 'addEntry' });
  return drawButton(binding, 'add', binding.label ? `${text}: ${name}` : text, isFull(field), text);
}

export function drawRowButtons(binding: Binding): TemplateResult | typeof nothing {
  const { field, view, language, name } = binding;
  // A row that is read-only itself can still be taken out of a list that is not.
  if (!isRemovable(field) || (binding.readOnly && (view.readOnly || !field.isSlot || binding.parentReadOnly)))
    return nothing;
  const { msg } = language;
  const { orderable, removable } = field.parent!.ui;
  const moves = field.role === 'row' && orderable !== false;
  const up = moves
    ? drawButton(binding, 'move-up', msg(str`Move ${name} up`, { id: 'moveUp' }), !canMove(field, -1))
    : nothing;
  const down = moves
    ? drawButton(binding, 'move-down', msg(str`Move ${name} down`, { id: 'moveDown' }), !canMove(field, 1))
    : nothing;
  const isKept = field.isSlot && removable === false;
  const remove = isKept ? nothing : drawButton(binding, 'remove', msg(str`Remove ${name}`, { id: 'remove' }));
  return html`<div class="sf-buttons">${up}${down}${remove}</div>`;
}

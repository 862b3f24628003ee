import { equal, type Json } from '#validator';
import { NO_INPUT } from '../parts/input.js';
import { withHidden, withInput, type Part } from '../parts/part.js';
import { withValue } from '../parts/with-value.js';
import type { Shape } from '../schema/shape.js';
import { defaultOf } from './defaults.js';
import type { Field } from './field.js';
import type { Pass } from './pass.js';
import { emptyValue } from './values.js';

// What becomes of a value when an edit gives its field another schema.

/** A value whose type the new schema changes leaves, and returns with its type. */
export function withTypeFollowed(pass: Pass, field: Field, previous: Shape): Part {
  const { shape, value } = field;
  let { part } = field;
  if (field.role !== 'property' || pass.picked === field) return part;
  const shelved = Object.entries(part.input.hidden ?? {}).filter(([key]) => key.startsWith('type:'));
  const isUnentered = value === undefined || (part.preset !== undefined && !part.input.edited);
  const isRetyped = value !== undefined && previous.takes(value) && !shape.takes(value);
  if (isRetyped) {
    const key = `type:${Number(shelved.at(-1)?.[0].slice(5) ?? 0) + 1}`;
    if (!isUnentered) part = withHidden(part, key, { ...part, input: NO_INPUT });
    part = withInput({ ...withValue(part, undefined), preset: undefined }, { edited: undefined, typed: undefined });
  }
  if (shape.type !== previous.type && !field.pickers[0]) part = withInput(part, { typed: undefined });
  const [key, held] = ((isRetyped || isUnentered) && shelved.findLast(([, held]) => shape.takes(held.value!))) || [];
  if (!held) return part;
  part = { ...part, value: held.value, children: held.children, preset: undefined };
  return withInput(withHidden(part, key!, undefined), { edited: true });
}

/** Choices that an edit takes off the list leave the value. One that was never on it is the user's to change. */
export function withoutLostChoices(pass: Pass, field: Field, previous: Shape): Part {
  const { shape, value, part } = field;
  if (!shape.choices || value === undefined || (part.preset !== undefined && !part.input.edited)) return part;
  // A list that follows another field changes with each key typed there, which must not cost the choice.
  if (shape.applied.live || shape.kind !== previous.kind) return part;
  const offers = ({ choices }: Shape, item: Json) => choices?.some((choice) => equal(choice.value, item));
  const isLost = (item: Json) => offers(previous, item) && !offers(shape, item);
  const items = shape.kind === 'checkboxes' && Array.isArray(value) ? value : shape.kind === 'choice' ? [value] : [];
  if (!items.some(isLost)) return part;
  const kept = items.filter((item) => !isLost(item));
  if (kept.length === 0 && field.fills && !field.isSlot && defaultOf(pass, field) !== undefined)
    return withInput(withValue(part, undefined), { edited: undefined });
  return withValue(part, shape.kind === 'checkboxes' && (kept.length > 0 || field.required) ? kept : emptyValue(field));
}

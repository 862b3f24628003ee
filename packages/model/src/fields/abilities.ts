import { isObject, keysOf, type Json } from '#validator';
import { isBlank } from '../common/blank.js';
import { hasAny } from '../schema/closure.js';
import { hintIn } from '../schema/hints.js';
import { allowsNothing, itemSources } from '../schema/members.js';
import type { Field } from './field.js';
import { accepts, type Session } from './pass.js';

/** Whether an error of its own lifts `readOnly` and `ui:disabled`, until it is mended and the field is left. */
export function isUnlocked({ input, errors, children }: Field): boolean {
  return !!input.unlocked || errors.own === 'content' || (errors.own === 'field' && !children[0]);
}

export function isReadOnly(field: Field): boolean {
  if (isUnlocked(field)) return false;
  return field.ui.readonly ?? (field.shape.readOnly || (!!field.parent && isReadOnly(field.parent)));
}

export function isDisabled(field: Field): boolean {
  return !isUnlocked(field) && (field.ui.disabled ?? (!!field.parent && isDisabled(field.parent)));
}

/** Whether it has an `add` button at all: for a row, an entry, or to open it. */
export function isExtensible(field: Field): boolean {
  const { shape, kind } = field;
  const { nodes } = shape;
  if ((field.ui.addable ?? field.ui.expandable) === false && !field.collapsed) return false;
  if (field.collapsed) return true;
  if (kind === 'list')
    return shape.limit('maxItems') > shape.positions && !allowsNothing(itemSources(nodes, shape.positions));
  if (kind !== 'object') return false;
  if (hasAny(nodes, ['patternProperties'])) return true;
  const rest = nodes.flatMap((node) => node.one('additionalProperties') ?? node.one('unevaluatedProperties') ?? []);
  if (allowsNothing(rest) || field.pickers.some(({ selected }) => selected < 0)) return false;
  return (
    rest.length > 0 ||
    hintIn(nodes, 'open') === true ||
    shape.members.size === 0 ||
    shape.limit('minProperties') > shape.members.size
  );
}

export function isFull({ value, shape }: Field): boolean {
  if (Array.isArray(value)) return value.length >= shape.limit('maxItems');
  const limit = shape.limit('maxProperties');
  return isObject(value) && limit < Infinity && keysOf(value).length >= limit;
}

export function isRemovable(field: Field): boolean {
  const { role } = field;
  return role === 'row' || role === 'entry' || (role === 'property' && field.policy.isRemovable(field));
}

export function canMove(field: Field, by: number): boolean {
  return field.role === 'row' && field.parent!.children[(field.key as number) + by]?.role === 'row';
}

/** For a required field that has no value: the empty one that would do, which no control can be typed into. */
export function acceptedEmpty(session: Session, field: Field): Json | undefined {
  const { shape, kind, value, required } = field;
  if (!required || value !== undefined) return undefined;
  const empty = shape.nullable ? null : kind === 'object' ? {} : shape.type === 'array' ? [] : undefined;
  return empty !== undefined && accepts(session, field, empty) ? empty : undefined;
}

/** Whether a field must be answered as things stand: not while it is in an optional group that has no data. */
export function isRequiredNow({ required, parent }: Field): boolean {
  for (let above = parent; required && above && isBlank(above.value); above = above.parent) required = above.required;
  return required;
}

import { equal, type Json } from '#validator';
import { hasNoMembers, isBlank } from '../common/blank.js';
import { partsOf, type Part } from '../parts/part.js';
import { replaceValue, withMembers } from '../parts/with-value.js';
import { reachOf, reachOfMember } from '../schema/closure.js';
import { declaredTypes, hintedTypes } from '../schema/types.js';
import { fieldsByOrigin, type Field } from './field.js';

/** What a field holds when it is emptied; `undefined` takes it out of the value. */
export function emptyValue(field: Field): Json | undefined {
  return field.policy.emptyValue(field);
}

/** Whether a part holds something that was loaded or entered, as opposed to defaults and what emptying leaves. */
export function isEntered(part: Part): boolean {
  const { value, input, preset, loaded } = part;
  const field = fieldsByOrigin.get(part.origin);
  if (value === undefined || (preset !== undefined && !input.edited)) return false;
  if (!field || field.role === 'row' || field.role === 'entry' || !field.policy.tidies) return true;
  if (loaded !== undefined && (!input.edited || equal(value, loaded))) return true;
  // A `null` or `""` that was chosen from a list is an answer.
  if (input.chosen?.value === value || (value === null && input.picks && field.shape.kind === 'none')) return true;
  if (field.children.length > 0 || hasNoMembers(value)) return partsOf(part).some(isEntered);
  return !isBlank(value) && !(value === false && field.required && field.shape.kind === 'boolean');
}

/** A list's part with other items. Gaps before an item are filled, and emptied positions at the end go. */
export function withItems(list: Field, items: readonly Part[]): Part {
  const isSpare = ({ value, loaded, input }: Part, index: number) =>
    index < list.shape.positions && (value === undefined || (isBlank(value) && loaded !== value && !input.chosen));
  const length = items.findLastIndex((item, index) => !isSpare(item, index)) + 1;
  const children = items.map((item, index) => {
    if (index >= length) return replaceValue(item, undefined);
    return item.value === undefined ? replaceValue(item, emptyValue(list.children[index]!) ?? null) : item;
  });
  return { ...list.part, children, value: children.slice(0, length).map(({ value }) => value!) };
}

/** The part of a field's parent with another one for the field. */
export function withChild(field: Field, part: Part): Part {
  const parent = field.parent!;
  const children = partsOf(parent.part).with(parent.children.indexOf(field), part);
  if (part.value === field.value) return { ...parent.part, children };
  return typeof field.key === 'number'
    ? withItems(parent, children)
    : withMembers(parent.part, children, new Map([[field.key!, part.value]]));
}

/** Whether the schema has a list at some keys, where the value has nothing yet. */
export function isListAt(root: Field, keys: readonly string[]): boolean {
  const field = keys.reduce<Field | undefined>((parent, key) => parent?.child(key), root);
  if (field?.shape?.type) return field.shape.type === 'array';
  const nodes = keys.reduce(reachOfMember, reachOf(root.sources));
  return nodes.some((node) => (declaredTypes([node]) ?? hintedTypes([node]))?.includes('array'));
}

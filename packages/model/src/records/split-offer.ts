import { appendKey, equal, isObject, keysOf, member, type Json } from '#validator';
import type { Field } from '../fields/field.js';
import { matchRows } from '../parts/match-rows.js';
import { rowsOf } from '../parts/part.js';
import type { FormState } from '../state/form-state.js';
import type { Offer } from './offers.js';

type Place = Pick<Offer, 'anchor' | 'keys'>;

/**
 * An offer for each part of a partial value, also for those that are as the form has them. A list is given whole:
 * where it keeps the rows that are there, its rows are offered one by one.
 */
export function splitOffer({ root }: FormState, whole: Json, by: string): Offer[] {
  const offers: Offer[] = [];
  const visit = (value: Json, field: Field | undefined, { anchor, keys }: Place): void => {
    const offer = (item: Json, isRow: boolean) => void offers.push({ anchor, keys, isRow, value: item, by });
    const enter = (item: Json, key: string | number) => {
      const child = field?.child(key);
      const moves = child?.role === 'row' || child?.role === 'entry';
      visit(item, child, moves ? { anchor: child.part.origin, keys: [] } : { anchor, keys: [...keys, String(key)] });
    };
    if (isObject(value) && field?.kind === 'object')
      return keysOf(value).forEach((name) => value[name] === undefined || enter(value[name], name));
    if (!Array.isArray(value) || field?.kind !== 'list' || field.shape.positions > 0) return offer(value, false);
    const rows = rowsOf(field.part);
    const matches = matchRows(field.part, rows, value, (matching) => {
      // A row that nothing else tells is the one in its place.
      for (const index of matching.free)
        if (matching.matches[index]! < 0 && matching.free.delete(index)) matching.matches[index] = index;
    });
    if (rows.some((_, index) => matches[index] !== index)) return offer(value, false);
    value.forEach((item, index) => (index < rows.length ? enter(item, index) : offer(item, true)));
  };
  visit(whole, root, { anchor: undefined, keys: [] });
  return offers;
}

/**
 * A proposed value with what the user cannot edit in it as it was, by a form that has taken it.
 * @param dropped Gets the pointers of those parts.
 */
export function withoutFixed(
  value: Json,
  tried: Field,
  before: (field: Field) => Json | undefined,
  isFixed: (field: Field) => boolean,
  dropped: string[],
): Json {
  if (!value || typeof value !== 'object' || !tried.children[0]) return value;
  const inner = (item: Json, key: string | number) => {
    const child = tried.child(key);
    return child ? withoutFixed(item, child, before, isFixed, dropped) : item;
  };
  if (Array.isArray(value)) return value.map(inner);
  const members = new Map<string, Json | undefined>(keysOf(value).map((name) => [name, inner(value[name]!, name)]));
  for (const child of tried.children.filter((it) => !it.isTag && isFixed(it))) {
    const [name, old] = [String(child.key), before(child)];
    const given = member(value, name);
    if (given !== undefined && !equal(given, old)) dropped.push(appendKey(tried.pointer, name));
    members.set(name, old);
  }
  return Object.fromEntries([...members].filter(([, item]) => item !== undefined)) as Json;
}

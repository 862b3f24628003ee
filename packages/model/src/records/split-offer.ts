import { appendKey, equal, isObject, keysOf, member, type Json } from '#validator';
import type { Field } from '../fields/field.js';
import type { FormState } from '../state/form-state.js';
import { matchOffered } from './match-offered.js';
import { isOffLimits, type Offer } from './offers.js';

type Place = Pick<Offer, 'anchor' | 'keys' | 'source'>;

/** An offer as it was made, before what the user cannot edit is taken out of it. */
export interface Made {
  readonly offer: Offer;
  /** What the form has for each of its parts, in its own shape. */
  readonly before: Json | undefined;
  /** Whether it adds, removes or moves rows where the user could not. */
  readonly isBarred: boolean;
}

const hasRows = (field: Field | undefined): field is Field => field?.kind === 'list' && field.shape.positions === 0;

/**
 * An offer for each part of a partial value, also for those that are as the form has them. A list is given whole:
 * where it keeps the rows that are there, its rows are offered one by one.
 */
export function splitOffer(form: FormState, whole: Json, by: string): Made[] {
  const made: Made[] = [];
  const visit = (value: Json, field: Field | undefined, place: Place): void => {
    const enter = (item: Json, key: string | number) => {
      const child = field?.child(key);
      const moves = child?.role === 'row' || child?.role === 'entry';
      const [anchor, keys] = moves ? [child.part.origin, []] : [place.anchor, [...place.keys, String(key)]];
      visit(item, child, { anchor, keys, source: [...place.source, String(key)] });
    };
    if (isObject(value) && field?.kind === 'object')
      return keysOf(value).forEach((name) => value[name] === undefined || enter(value[name], name));
    if (!Array.isArray(value) || !hasRows(field))
      return void made.push({ offer: { ...place, value, by }, before: field?.value, isBarred: false });

    const { children: rows, ui } = field;
    const matches = matchOffered(field, value);
    const takesRows = (ui.addable ?? ui.expandable) !== false && !rows.some((row) => isOffLimits(form, row));
    if (rows.every((row, index) => matches[index] === row))
      return value.forEach((item, index) => {
        const offer = { ...place, source: [...place.source, String(index)], isRow: true, value: item, by };
        if (rows[index]) enter(item, index);
        else made.push({ offer, before: undefined, isBarred: !takesRows });
      });
    const removed = rows.filter((row) => !matches.includes(row));
    const isMoved = rows.filter((row) => matches.includes(row)).some((row, at) => row !== matches.filter(Boolean)[at]);
    const [completed, before] = complete(value, field);
    made.push({
      offer: { ...place, value: completed, by, removed: removed.map((row) => row.value!) },
      before,
      isBarred:
        (!takesRows && matches.includes(undefined)) ||
        (ui.removable === false && removed.length > 0) ||
        (ui.orderable === false && isMoved),
    });
  };
  visit(whole, form.root, { anchor: undefined, keys: [], source: [] });
  return made;
}

/** A partial value with what it leaves out, such as a row's id or password, and what its parts were before. */
function complete(value: Json, field: Field | undefined): [completed: Json, before: Json | undefined] {
  if (Array.isArray(value) && hasRows(field)) {
    const rows = matchOffered(field, value).map((row, index) => complete(value[index]!, row));
    return [rows.map(([row]) => row), rows.map(([, before]) => before!)];
  }
  if (!isObject(value) || !isObject(field?.value)) return [value, field?.value];
  const members = keysOf(value).map((name) => [name, complete(value[name]!, field!.child(name))] as const);
  const over = (side: 0 | 1) => ({
    ...(field!.value as object),
    ...Object.fromEntries(members.map(([name, both]) => [name, both[side]])),
  });
  return [over(0) as Json, over(1) as Json];
}

/**
 * A proposed value with what the user cannot edit in it as it was.
 * @param tried Its field in a form that has taken it.
 * @param dropped Gets the pointers of those parts.
 */
export function withoutFixed(
  value: Json,
  before: Json | undefined,
  tried: Field,
  isFixed: (field: Field) => boolean,
  dropped: string[],
): Json {
  if (!value || typeof value !== 'object' || !tried.children[0]) return value;
  const inner = (item: Json, key: string | number) => {
    const child = tried.child(key);
    return child && !isFixed(child) ? withoutFixed(item, member(before, key), child, isFixed, dropped) : item;
  };
  if (Array.isArray(value)) return value.map(inner);
  const members = new Map<string, Json | undefined>(keysOf(value).map((name) => [name, inner(value[name]!, name)]));
  for (const { key } of tried.children.filter((it) => !it.isTag && isFixed(it))) {
    const [given, old] = [member(value, key!), member(before, key!)];
    if (given !== undefined && !equal(given, old)) dropped.push(appendKey(tried.pointer, key!));
    members.set(String(key), old);
  }
  return Object.fromEntries([...members].filter(([, item]) => item !== undefined)) as Json;
}

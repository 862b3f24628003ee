import { equal, fingerprint, isObject, member, type Json } from '#validator';
import type { Part } from './part.js';

const ID_NAMES = ['id', '_id', 'uuid'];

function idOf(row: Json | undefined): Json | undefined {
  return ID_NAMES.map((name) => member(row, name)).find((id) => id || id === 0);
}

/** Each member of a row as a text, with how much it says: a number or a flag is often the same by chance. */
function traitsOf(row: Json | undefined): [trait: string, weight: number][] {
  return Object.entries(isObject(row) ? row : {})
    .filter(([, value]) => value)
    .map(([name, value]) => [name + fingerprint(value), typeof value === 'string' ? 1 : 0.5]);
}

/**
 * For each item of a list from outside, the index of the row that it is a version of, or -1. It goes by an id, then by
 * content, and only then by the place between two rows that are known.
 * @param takesLeftovers Whether what is left after that is the same too, in its order.
 */
export function matchRows(
  list: Part,
  rows: readonly Part[],
  items: readonly Json[],
  takesLeftovers: boolean,
): number[] {
  const { positions, isSet } = list.origin;
  const matches = items.map((_, index) => (index < positions && rows[index] ? index : -1));
  const free = new Set([...rows.keys()].slice(positions));
  const each = (find: (item: Json, index: number) => number | undefined) =>
    items.forEach((item, index) => {
      const found = matches[index]! < 0 && free.size > 0 ? find(item, index) : undefined;
      if (free.delete(found!)) matches[index] = found!;
    });
  const byKey = (keyOf: (value: Json) => Json | undefined) => {
    const textOf = (value: Json | undefined) => (keyOf(value!) === undefined ? '' : fingerprint(keyOf(value!)!));
    const queues = new Map<string, number[]>();
    for (const index of free) {
      const key = rows[index]!.value === undefined ? '' : textOf(rows[index]!.value);
      if (key && !queues.get(key)?.push(index)) queues.set(key, [index]);
    }
    each((item) => queues.get(textOf(item))?.shift());
  };
  const hasOtherId = (item: Json, row: Json | undefined) => idOf(item) !== undefined && idOf(row) !== undefined;

  each((item, index) => (equal(item, rows[index]?.value) ? index : undefined));
  byKey(idOf);
  byKey((value) => value);
  if (isSet || !matches.includes(-1) || free.size === 0) return matches;

  // What only one row had tells that row.
  const owners = new Map<string, number>();
  rows.forEach(({ value }, index) => {
    for (const [trait] of traitsOf(value)) owners.set(trait, owners.has(trait) ? -1 : index);
  });
  const votes = items.flatMap((item, index) => {
    const scores = new Map<number, number>();
    for (const [trait, weight] of matches[index]! < 0 ? traitsOf(item) : []) {
      const owner = owners.get(trait)!;
      if (free.has(owner) && !hasOtherId(item, rows[owner]!.value))
        scores.set(owner, (scores.get(owner) ?? 0) + weight);
    }
    return [...scores].filter(([, score]) => score >= 1).map(([row, score]) => ({ index, row, score }));
  });
  for (const { index, row } of votes.sort((a, b) => b.score - a.score))
    if (matches[index]! < 0 && free.delete(row)) matches[index] = row;

  const isAlike = (item: Json, { origin, value }: Part) => {
    const keys = Object.keys(isObject(item) ? item : {});
    const sharesAny = keys.some((key) => equal(member(item, key), member(value, key)));
    // A server may well give a row that the user has added another id, or rewrite all that is in it.
    const isNew = !!origin.from && origin.from !== 'host';
    return hasOtherId(item, value) ? isNew && sharesAny : isNew || sharesAny || keys.length < 2;
  };
  for (let start = 0, end; start < items.length; start = end + 1) {
    for (end = start; matches[end]! < 0;) end++;
    const first = (matches[start - 1] ?? -1) + 1;
    if ((matches[end] ?? rows.length) - first !== end - start) continue;
    for (let index = start, row = first; index < end; index++, row++)
      if (isAlike(items[index]!, rows[row]!) && free.delete(row)) matches[index] = row;
  }
  if (takesLeftovers) each(() => free.values().next().value);
  return matches;
}

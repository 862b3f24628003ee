import { equal, fingerprint, member, type Json } from '#validator';
import type { Part } from './part.js';

const ID_NAMES = ['id', '_id', 'uuid'];

export function idOf(row: Json | undefined): Json | undefined {
  return ID_NAMES.map((name) => member(row, name)).find((id) => id || id === 0);
}

export interface Matching {
  readonly rows: readonly Part[];
  readonly items: readonly Json[];
  /** For each item the index of its row, or -1. */
  readonly matches: number[];
  /** The rows that no item has yet. */
  readonly free: Set<number>;
}

/** Whoever gives a value that the form did not make. It matches the rows that neither an id nor equal content tells. */
export type Sender = (matching: Matching) => void;

/** A host passes the form's own value back, so a row that it has changed is still ours. */
export const HOST: Sender = (matching) => {
  const { matches, free } = matching;
  matchGaps(matching, () => true);
  const left = free.values();
  matches.forEach((match, index) => (matches[index] = match < 0 ? (left.next().value ?? -1) : match));
};

/** For each item of a list from outside, the index of the row that it is a version of, or -1. */
export function matchRows(list: Part, rows: readonly Part[], items: readonly Json[], sender: Sender): number[] {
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

  each((item, index) => (equal(item, rows[index]?.value) ? index : undefined));
  byKey(idOf);
  byKey((value) => value);
  if (!isSet && matches.includes(-1) && free.size > 0) sender({ rows, items, matches, free });
  return matches;
}

/** Matches by their places the items between two known rows, where as many rows were. */
export function matchGaps({ rows, items, matches, free }: Matching, isAlike: (item: Json, row: Part) => boolean): void {
  for (let start = 0, end; start < items.length; start = end + 1) {
    for (end = start; matches[end]! < 0;) end++;
    const first = (matches[start - 1] ?? -1) + 1;
    if ((matches[end] ?? rows.length) - first !== end - start) continue;
    for (let index = start, row = first; index < end; index++, row++)
      if (isAlike(items[index]!, rows[row]!) && free.delete(row)) matches[index] = row;
  }
}

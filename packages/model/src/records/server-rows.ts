import { equal, fingerprint, isObject, member, type Json } from '#validator';
import { idOf, matchGaps, type Matching, type Sender } from '../parts/match-rows.js';
import type { Part } from '../parts/part.js';

/** A row of a server's that is like none of ours may be one that somebody else has added. */
export const SERVER: Sender = (matching) => {
  matchByTraits(matching);
  matchGaps(matching, isAlike);
};

function hasOtherId(item: Json, row: Json | undefined): boolean {
  return idOf(item) !== undefined && idOf(row) !== undefined;
}

/** Each member of a row as a text, with how much it says: a number or a flag is often the same by chance. */
function traitsOf(row: Json | undefined): [trait: string, weight: number][] {
  return Object.entries(isObject(row) ? row : {})
    .filter(([, value]) => value)
    .map(([name, value]) => [name + fingerprint(value), typeof value === 'string' ? 1 : 0.5]);
}

/** What only one row had tells that row. */
function matchByTraits({ rows, items, matches, free }: Matching): void {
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
}

/** Whether two values are equal, or have an equal part in the same place. */
function overlap(a: Json | undefined, b: Json | undefined): boolean {
  const keys = a && typeof a === 'object' ? Object.keys(a) : [];
  return equal(a, b) || keys.some((key) => overlap(member(a, key), member(b, key)));
}

function isAlike(item: Json, { origin, value }: Part): boolean {
  const keys = Object.keys(isObject(item) ? item : {});
  const sharesAny = keys.some((key) => overlap(member(item, key), member(value, key)));
  // A server may well give a row that the user has added another id, or rewrite all that is in it.
  const isNew = !!origin.from && origin.from !== 'host';
  return hasOtherId(item, value) ? isNew && sharesAny : isNew || sharesAny || keys.length < 2;
}

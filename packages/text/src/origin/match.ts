// Guesses which old row or property each new one continues.
import { equal, fingerprint, isObject, keysOf, member, type Json, type JsonObject } from '#validator';
import type { Part } from './part.js';

/** Beyond so many pairs of changed rows, they are matched in their order. */
const COMPARISONS = 250_000;

/** JavaScript lists such names first, so their place in a value says nothing. */
export const isInteger = (name: string): boolean => /^\d+$/.test(name);

/** The share of their members that two objects or two arrays have in common. */
export function similarity(a: Json, b: Json): number {
  if (Array.isArray(a) && Array.isArray(b)) {
    const known = new Set(a.map(fingerprint));
    return b.filter((item) => known.has(fingerprint(item))).length / Math.max(a.length, b.length, 1);
  }
  if (!isObject(a) || !isObject(b)) return 0;
  const keys = keysOf(a);
  let shared = 0;
  for (const key of keys) {
    const [old, part] = [a[key]!, member(b, key)];
    if (part !== undefined)
      shared += isObject(old) && keysOf(old).length ? similarity(old, part) : Number(equal(old, part));
  }
  return shared / Math.max(keys.length, keysOf(b).length, 1);
}

/** The row that a new one is likely an edited copy of. In a long list, only its neighbours are looked at. */
export function mostSimilar(rows: Part[], index: number): Part | undefined {
  const reach = Math.ceil(COMPARISONS / 10 / rows.length);
  const near = rows.slice(Math.max(0, index - reach), index + reach).filter(({ node }) => node);
  const scored = near.map((row) => ({ row, score: similarity(row.value, rows[index]!.value) }));
  return scored.filter(({ score }) => score >= 0.5).sort((a, b) => b.score - a.score)[0]?.row;
}

/** For each new row, the old one that it is: the same object, an equal row, a similar one, or the one in its place. */
export function matchRows(olds: Part[], rows: Json[], sourceOf: (row: Json) => Part | undefined): (Part | undefined)[] {
  const matches = rows.map((): number | undefined => undefined);
  const free = new Set(olds.keys());
  const unmatched = () => [...rows.keys()].filter((row) => matches[row] === undefined);
  const pair = (row: number, old: number | undefined) => {
    if (matches[row] === undefined && old !== undefined && free.delete(old)) matches[row] = old;
  };

  const indexes = new Map<Part | undefined, number>(olds.map((old, index) => [old, index]));
  rows.forEach((row, index) => pair(index, indexes.get(sourceOf(row))));

  // Equal rows at both ends go first, so that one of several equal rows is not taken from its place.
  const [before, after] = [olds.map(({ value }) => fingerprint(value)), rows.map(fingerprint)];
  for (let i = 0; i < after.length && before[i] === after[i]; i++) pair(i, i);
  for (let i = 1; i <= after.length && before.at(-i) === after.at(-i); i++) pair(after.length - i, before.length - i);
  if (before.length === after.length) after.forEach((print, i) => print === before[i] && pair(i, i));
  const equals = new Map<string, number[]>(before.map((print) => [print, []]));
  for (const old of [...free].reverse()) equals.get(before[old]!)!.push(old);
  for (const row of unmatched()) pair(row, equals.get(after[row]!)?.pop());

  const changed = unmatched();
  if (changed.length * free.size <= COMPARISONS) {
    const pairs = changed.flatMap((row) =>
      [...free].map((old) => ({ row, old, score: similarity(olds[old]!.value, rows[row]!) })),
    );
    const alike = pairs.filter(({ score }) => score > 0);
    alike.sort((a, b) => b.score - a.score || Math.abs(a.row - a.old) - Math.abs(b.row - b.old));
    for (const { row, old } of alike) pair(row, old);
  }

  for (const row of unmatched()) {
    let old = row ? (matches[row - 1] ?? NaN) + 1 : 0;
    // A row with a tag more likely went than became another value, if rows went at all.
    while (rows.length < olds.length && free.has(old) && olds[old]!.tag) old++;
    pair(row, old);
  }
  if (before.length === after.length) for (const row of unmatched()) pair(row, row);
  // Equal scalars keep their order, since two long numbers may differ in digits that the value has lost.
  const groups = new Map<string, number[]>(before.map((print) => [print, []]));
  matches.forEach((old, row) => {
    if (typeof rows[row] !== 'object' && before[old ?? -1] === after[row]) groups.get(after[row]!)!.push(row);
  });
  for (const group of groups.values()) {
    const places = group.map((row) => matches[row]!).sort((a, b) => a - b);
    group.forEach((row, index) => (matches[row] = places[index]));
  }
  return matches.map((old) => olds[old ?? -1]);
}

/** For a new name, the property that is gone while the new one has its value. */
export function matchRenames({ members, value: old }: Part, value: JsonObject): Map<string, Part> {
  const renames = new Map<string, Part>();
  const gone = new Set(members.filter(({ name }) => member(value, name!) === undefined));
  const added = new Set(keysOf(value).filter((name) => member(old, name) === undefined));
  if (!gone.size || !added.size || gone.size * added.size > COMPARISONS) return renames;

  const [oldPlaces, newPlaces] = [placesOf(old as JsonObject, value), placesOf(value, old as JsonObject)];
  const inPlace = (part: Part, name: string) =>
    oldPlaces.get(part.name!) === newPlaces.get(name) || isInteger(name) || isInteger(part.name!);
  const tests: ((part: Part, name: string) => boolean)[] = [
    (part, name) => inPlace(part, name) && equal(part.value, value[name]),
    // Away from its place, a `true` or `null` is too common to show that it is the same property.
    (part, name) => part.value !== null && typeof part.value !== 'boolean' && equal(part.value, value[name]),
    (part, name) => inPlace(part, name) && similarity(part.value, value[name]!) >= 0.5,
  ];
  for (const test of tests) {
    for (const part of gone) {
      const name = [...added].find((each) => test(part, each));
      if (name !== undefined && added.delete(name) && gone.delete(part)) renames.set(name, part);
    }
  }
  return renames;
}

/** For each name, how many of the names before it are in both objects. */
function placesOf(object: JsonObject, other: JsonObject): Map<string, number> {
  let place = 0;
  return new Map(keysOf(object).map((name) => [name, member(other, name) === undefined ? place : place++]));
}

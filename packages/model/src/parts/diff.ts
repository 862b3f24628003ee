import { appendKey, equal, isObject, member, type Json } from '#validator';
import { movedAmong, pair, sourceOf } from './pair.js';
import { ABSENT, partsOf, type Part } from './part.js';

/** One operation of a JSON Patch (RFC 6902). */
export type PatchOperation =
  | { op: 'add' | 'replace' | 'test'; path: string; value: Json }
  | { op: 'remove'; path: string }
  | { op: 'move' | 'copy'; from: string; path: string };

export type JsonPatch = PatchOperation[];

/** The JSON Patch from one version of a part to another. It follows the origins, and guesses nothing. */
export function diff(before: Part, after: Part, path = '', patch: JsonPatch = [], isCopy = false): JsonPatch {
  const [from, to] = [before.value, after.value];
  if (from === to) return patch;
  // A form that has no value yet holds an empty object or list.
  const isStart = from === undefined && !path;
  const isList = Array.isArray(to) && (isStart || Array.isArray(from));
  if (isList || (isObject(to) && (isStart || isObject(from)))) {
    const earlier = partsOf(before);
    const parts = partsOf(after);
    // On a keystroke all children are in their places, and thousands of them must cost little.
    const isInPlace = (child: Part, old: Part) =>
      child === old ||
      (child.origin === old.origin && child.name === old.name && (!isList || (isPresent(child) && isPresent(old))));
    if (parts.length !== earlier.length || !parts.every((child, index) => isInPlace(child, earlier[index]!)))
      (isList ? diffRows : diffMembers)(before, after, path, patch, isCopy);
    else
      parts.forEach(
        (child, index) =>
          child !== earlier[index] && diff(earlier[index]!, child, appendKey(path, child.name ?? index), patch, isCopy),
      );
  } else if (to === undefined) patch.push({ op: 'remove', path });
  // Readers of a patch put its values into their document, and then change them in place.
  else patch.push({ op: from === undefined ? 'add' : 'replace', path, value: copyJson(to) });
  return patch;
}

export const copyJson = <T extends Json | undefined>(value: T): T =>
  typeof value === 'object' ? (JSON.parse(JSON.stringify(value)) as T) : value;
const isPresent = ({ value }: Part) => value !== undefined;

/** The children that have a value, each with its counterpart. In a copy, that is the child that it was copied from. */
function pairsOf(before: Part, after: Part, isCopy: boolean): [Part, Part][] {
  const earlier = pair(before, after);
  const taken = new Set(earlier);
  return partsOf(after).flatMap((child, index): [Part, Part][] => {
    let old = earlier[index]!;
    const source = isCopy && old === ABSENT && sourceOf(before, child);
    if (source && !taken.has(source)) taken.add((old = source));
    return isPresent(child) ? [[child, isPresent(old) ? old : ABSENT]] : [];
  });
}

function diffMembers(before: Part, after: Part, path: string, patch: JsonPatch, isCopy: boolean): void {
  const at = (name: string | undefined) => appendKey(path, name!);
  const pairs = pairsOf(before, after, isCopy);
  const kept = new Set(pairs.map(([, old]) => old));
  for (const old of partsOf(before))
    if (isPresent(old) && !kept.has(old)) patch.push({ op: 'remove', path: at(old.name) });
  const renames = new Map(
    pairs
      .filter(([child, old]) => old !== ABSENT && old.name !== child.name)
      .map(([to, from]) => [from.name!, to.name!]),
  );
  while (renames.size > 0) {
    const [from, to] = [...renames].find(([, to]) => !renames.has(to)) ?? [...renames][0]!;
    // Names that were swapped go by way of one that is free.
    let target = to;
    while (renames.has(target) || (target !== to && member(after.value, target) !== undefined)) target += '_';
    patch.push({ op: 'move', from: at(from), path: at(target) });
    renames.delete(from);
    if (target !== to) renames.set(target, to);
  }
  for (const [child, old] of pairs) diff(old, child, at(child.name), patch, isCopy);
}

function diffRows(before: Part, after: Part, path: string, patch: JsonPatch, isCopy: boolean): void {
  const at = (index: number) => appendKey(path, index);
  const pairs = pairsOf(before, after, isCopy);
  /** The rows as the operations so far have left them. */
  const rows = partsOf(before).filter(isPresent);
  const keepOnly = (some: readonly (Part | undefined)[]) => {
    const kept = new Set(some);
    for (let index = rows.length; index--;) {
      if (kept.has(rows[index])) continue;
      patch.push({ op: 'remove', path: at(index) });
      rows.splice(index, 1);
    }
  };
  // A removed row stays until it has been copied.
  keepOnly(pairs.map(([row, old]) => (old === ABSENT ? sourceOf(before, row) : old)));
  const staying = pairs.filter(([, old]) => old !== ABSENT);
  const moved = staying.every(([, old], index) => old === rows[index]) ? undefined : movedAmong(before, staying);
  const sources = new Map<Part, Part>();
  let previous: Part | undefined;
  for (const [row, old] of pairs) {
    const own = old === ABSENT ? row : old;
    if (old === ABSENT) {
      const source = sourceOf(before, row);
      const from = rows.indexOf(source!);
      const index = rows.lastIndexOf(previous!) + 1;
      if (from >= 0) sources.set(row, source!);
      patch.push(
        from < 0
          ? { op: 'add', path: at(index), value: copyJson(row.value!) }
          : { op: 'copy', from: at(from), path: at(index) },
      );
      rows.splice(index, 0, row);
    } else if (moved?.has(old)) {
      const from = rows.indexOf(old);
      rows.splice(from, 1);
      const index = rows.indexOf(previous!) + 1;
      patch.push({ op: 'move', from: at(from), path: at(index) });
      rows.splice(index, 0, old);
    }
    previous = own;
  }
  keepOnly(pairs.flat());
  pairs.forEach(([row, old], index) => {
    const source = sources.get(row);
    if (source ?? (old !== ABSENT && old !== row)) diff(source ?? old, row, at(index), patch, isCopy || !!source);
  });
}

/** The JSON Merge Patch (RFC 7396) from one value to another. @throws TypeError for a `null`, which would remove. */
export function mergePatch(from: Json | undefined, to: Json | undefined, path = ''): Json {
  if (to === null && path)
    throw new TypeError(`A JSON Merge Patch cannot set "${path}" to null. Use changes() for a JSON Patch`);
  if (!isObject(to)) return copyJson(to ?? null);
  const old = isObject(from) ? from : {};
  return Object.fromEntries(
    Object.keys({ ...old, ...to })
      .filter((name) => !equal(member(old, name), member(to, name)))
      .map((name) => [name, mergePatch(member(old, name), member(to, name), appendKey(path, name))]),
  );
}

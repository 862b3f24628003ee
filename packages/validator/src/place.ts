import { member, type Json, type Key } from './json.js';
import { parsePointer, valueAt } from './pointer.js';

/** A value with the way back to the root of its document. */
export interface Place {
  readonly value: Json | undefined;
  readonly key?: Key | undefined;
  readonly parent?: Place | undefined;
}

const RELATIVE = /^(0|[1-9]\d*)([+-](?:0|[1-9]\d*))?(#$|\/.*|$)/s;

export function isDataPointer(pointer: string): boolean {
  return pointer === '' || pointer.startsWith('/') || RELATIVE.test(pointer);
}

/** Where an absolute or relative JSON Pointer starts, and the rest of it: a pointer, or `#` for the key. */
export function startOf(from: Place, pointer: string): [start: Place | undefined, rest: string] {
  const [, up, offset, rest = pointer] = RELATIVE.exec(pointer) ?? [];
  let start: Place | undefined = from;
  if (up === undefined) while (start.parent) start = start.parent;
  else for (let left = Number(up); left > 0 && start; left--) start = start.parent;
  if (!offset || !start) return [start, rest];
  const { parent } = start;
  const key = Number(start.key) + Number(offset);
  const value = Array.isArray(parent?.value) ? member(parent.value, key) : undefined;
  return [value === undefined ? undefined : { parent, key, value }, rest];
}

export function readFrom(from: Place, pointer: string): Json | undefined {
  const [start, rest] = startOf(from, pointer);
  if (rest === '#') return start?.key;
  const keys = parsePointer(rest);
  return keys && valueAt(start?.value, keys);
}

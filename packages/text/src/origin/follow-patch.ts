import { appendKey, checkValue, equal, isObject, LIMITS, parsePointer, typeOf, type Json } from '#validator';
import { hasAliases, type Entry } from '../source/tree.js';
import { added, byName, closed, copyOf, inPlaceOf, membersOf, open, openAll, original, type Part } from './part.js';
import { replaced } from './replace.js';

/** One operation of a JSON Patch (RFC 6902). */
export type PatchOperation =
  | { op: 'add' | 'replace' | 'test'; path: string; value: unknown }
  | { op: 'remove'; path: string }
  | { op: 'move' | 'copy'; from: string; path: string };

const pointerOf = (keys: string[]) => JSON.stringify(keys.reduce(appendKey, ''));

function shown(value: Json | undefined): string {
  const text = value === undefined ? 'nothing' : JSON.stringify(value);
  return text.length > 60 ? `${text.slice(0, 59)}…` : text;
}

function keysIn(pointer: unknown, name: string): string[] {
  const keys = typeof pointer === 'string' && !/~(?![01])/.test(pointer) && parsePointer(pointer);
  if (!keys) throw new TypeError(`its "${name}" is not a JSON Pointer`);
  return keys;
}

/** Operations change only the members of an object or array. This brings its value up to date. */
export function refresh(part: Part): Json {
  if (part.isClosed) return part.value;
  if (Array.isArray(part.value)) part.value = part.members.map(refresh);
  else if (isObject(part.value))
    part.value = Object.fromEntries(part.members.map((each) => [each.name!, refresh(each)]));
  return part.value;
}

/** Where a key is among the members, or -1. */
function indexIn(part: Part, key: string): number {
  const { value, members } = open(part);
  if (!Array.isArray(value)) return members.findIndex(({ name }) => name === key);
  return /^(?:0|[1-9]\d*)$/.test(key) && Number(key) < members.length ? Number(key) : -1;
}

/** Applies operations to the parts of a file, so that each part takes its origin along. */
class Patcher {
  private copied = 0;

  constructor(public root: Part) {}

  apply(operation: PatchOperation): void {
    if (typeof operation !== 'object' || !operation) throw new TypeError('it is not an object');
    const path = keysIn(operation.path, 'path');
    switch (operation.op) {
      case 'remove':
        return void this.remove(path);
      case 'copy':
        return this.copy(this.get(keysIn(operation.from, 'from')), path);
      case 'move':
        return this.move(keysIn(operation.from, 'from'), path);
      case 'add':
      case 'replace':
      case 'test':
        if (operation.value === undefined) throw new TypeError('it has no "value"');
        checkValue(operation.value);
        return this[operation.op](path, operation.value as Json);
      default:
        throw new TypeError('its "op" is none of add, remove, replace, move, copy and test');
    }
  }

  private get(keys: string[]): Part {
    return keys.reduce((parent, key, depth) => {
      const part = open(parent).members[indexIn(parent, key)];
      if (!part) throw new TypeError(`there is nothing at ${pointerOf(keys.slice(0, depth + 1))}`);
      return part;
    }, this.root);
  }

  /** @param make Gives the part to put there, and gets the property that it takes the place of. */
  private put(keys: string[], make: (old?: Part) => Part): void {
    const key = keys.at(-1);
    if (key === undefined) return void (this.root = inPlaceOf(this.root, make(openAll(this.root))));
    const parent = this.get(keys.slice(0, -1));
    const { value, members } = open(parent);
    const index = indexIn(parent, key);
    if (isObject(value))
      members[index < 0 ? members.length : index] = { ...make(members[index] && openAll(members[index])), name: key };
    else if (!Array.isArray(value)) throw new TypeError(`${pointerOf(keys.slice(0, -1))} is no object or array`);
    else if (index >= 0) members.splice(index, 0, { ...make(), name: undefined });
    else if (key === '-' || key === String(members.length)) members.push({ ...make(), name: undefined });
    else throw new TypeError(`${pointerOf(keys)} is no place in an array of length ${members.length}`);
  }

  private add(keys: string[], value: Json): void {
    this.put(keys, (old) => (old ? (refresh(old), replaced(old, value)) : added(value)));
  }

  private replace(keys: string[], value: Json): void {
    const part = openAll(this.get(keys));
    refresh(part);
    Object.assign(part, { node: undefined, tag: undefined }, replaced(part, value));
  }

  private test(keys: string[], value: Json): void {
    const found = refresh(this.get(keys));
    if (!equal(found, value)) throw new TypeError(`${pointerOf(keys)} is ${shown(found)}, not ${shown(value)}`);
  }

  private remove(keys: string[]): Part {
    const part = this.get(keys);
    if (!keys.length) this.put(keys, () => added(null));
    else {
      const { members } = this.get(keys.slice(0, -1));
      members.splice(members.indexOf(part), 1);
    }
    return part;
  }

  private move(from: string[], to: string[]): void {
    this.get(from);
    if (from.every((key, depth) => key === to[depth])) {
      if (from.length < to.length) throw new TypeError(`${pointerOf(from)} cannot move into itself`);
    } else {
      const part = openAll(this.remove(from));
      this.put(to, () => part);
    }
  }

  private copy(source: Part, to: string[]): void {
    // Each copy can double the value.
    this.copied += checkValue(refresh(openAll(source)));
    if (this.copied > LIMITS.values) throw new TypeError(`the copies have more than ${LIMITS.values} parts`);
    this.put(to, (old) => (old ? inPlaceOf(old, copyOf(source)) : copyOf(source)));
  }
}

/** Makes sure that the parts hold the value, and gives their properties its order. */
function conform(part: Part | undefined, value: Json | undefined, keys: string[]): Part {
  const isCollection = typeof value === 'object' && value !== null;
  if (!part || value === undefined || (isCollection ? typeOf(part.value) !== typeOf(value) : part.value !== value)) {
    const difference = `it gives ${shown(part && refresh(part))} at ${pointerOf(keys)}, where the value has ${shown(value)}`;
    throw new TypeError(`The patch does not lead to the value: ${difference}`);
  }
  if (part.isClosed && equal(part.value, value)) return part;
  open(part);
  const left = isObject(value) ? byName(part) : new Map(part.members.map((row, index) => [String(index), row]));
  part.members = membersOf(value).map(([name, member], index) => {
    const key = name ?? String(index);
    const found = left.get(key);
    left.delete(key);
    return conform(found, member, [...keys, key]);
  });
  for (const [key, extra] of left) conform(extra, undefined, [...keys, key!]);
  return Object.assign(part, { value });
}

/**
 * Where each part of a value came from, by the patch that leads to it from the file's.
 * @throws TypeError if it does not.
 */
export function followPatch(root: Entry, patch: readonly PatchOperation[], value: Json): Part {
  if (!Array.isArray(patch)) throw new TypeError('The patch must be a JSON Patch, which is an array of operations');
  const patcher = new Patcher(hasAliases(root.node) ? original(root, true) : open(closed(root)));
  for (const [index, operation] of (patch as PatchOperation[]).entries()) {
    try {
      patcher.apply(operation);
    } catch (cause) {
      const reason = (cause as Error).message;
      throw new TypeError(`Operation ${index} of the patch does not apply to the file's value: ${reason}`, { cause });
    }
  }
  return conform(patcher.root, value, []);
}

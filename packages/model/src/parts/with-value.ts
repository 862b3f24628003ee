import { equal, isObject, keysOf, member, type Json, type JsonObject } from '#validator';
import { isBlank } from '../common/blank.js';
import { HOST, matchRows, type Sender } from './match-rows.js';
import { assemble, membersOf, newPart, partsOf, rowsOf, withInput, type Part } from './part.js';

/**
 * A part with another value. The parts in it keep their origins, as far as the new value shows which is which.
 * @param sender Where the value is from outside. What is equal in it then keeps its identity.
 */
export function withValue(part: Part, value: Json | undefined, sender?: Sender): Part {
  if (sender ? equal(part.value, value) : part.value === value) return part;
  const added = (item: Json, name?: string) => newPart(item, name, sender && 'host');
  const emptyPositions = (from: number) =>
    rowsOf(part)
      .slice(from, part.origin.positions)
      .map((row) => replaceValue(row, undefined, sender));
  let children: Part[];
  if (Array.isArray(value)) {
    const rows = rowsOf(part);
    children = matchRows(part, rows, value, sender ?? HOST)
      .map((match, index) => (rows[match] ? replaceValue(rows[match], value[index], sender) : added(value[index]!)))
      .concat(emptyPositions(value.length));
  } else {
    const object = isObject(value) ? value : {};
    children = membersOf(part).map((child) => replaceValue(child, member(object, child.name!), sender));
    const known = new Set(children.map(({ name }) => name));
    for (const name of keysOf(object)) if (!known.has(name)) children.push(added(object[name]!, name));
    if (object !== value) children.push(...emptyPositions(0));
  }
  return { ...part, children, value: sender && value && typeof value === 'object' ? assemble(children, value) : value };
}

/** Like `withValue`, for a value that comes from above: it is no default, and not what was typed. */
export function replaceValue(part: Part, value: Json | undefined, sender?: Sender): Part {
  const next = withValue(part, value, sender);
  if (next === part) return part;
  // Text that is no number has left the value already, and must outlive the group that this emptied.
  const keepsText = sender ?? (isBlank(value) && isBlank(part.value));
  return withInput({ ...next, preset: undefined }, keepsText ? undefined : { typed: undefined });
}

/** A list with other rows. */
export function withRows(list: Part, rows: readonly Part[]): Part {
  return { ...list, children: rows, value: rows.map(({ value }) => value).filter((value) => value !== undefined) };
}

/**
 * An object with other members. The only place that copies one on a keystroke.
 * @param changes The values that differ from the object's; `undefined` removes one.
 */
export function withMembers(part: Part, children: readonly Part[], changes: Map<string, Json | undefined>): Part {
  if (changes.size === 0) return children === partsOf(part) ? part : { ...part, children };
  let { keyOrder } = part.input;
  let value: JsonObject = isObject(part.value) ? { ...part.value } : {};
  let hasReturned = false;
  for (const [key, item] of changes) {
    const isPresent = Object.hasOwn(value, key);
    if (item === undefined) {
      if (isPresent) keyOrder = [...new Set([...(keyOrder ?? []), ...Object.keys(value)])];
      delete value[key];
    } else {
      hasReturned ||= !isPresent && !!keyOrder?.includes(key);
      // Assigning to `__proto__` would set the prototype.
      Object.defineProperty(value, key, { value: item, enumerable: true, writable: true, configurable: true });
    }
  }
  if (hasReturned) value = inOrder(value, keyOrder!);
  return withInput({ ...part, children, value }, { keyOrder });
}

/** An object with some keys first. */
export function inOrder(object: JsonObject, first: readonly string[]): JsonObject {
  const keys = [...new Set([...first, ...Object.keys(object)])].filter((key) => Object.hasOwn(object, key));
  return Object.fromEntries(keys.map((key) => [key, object[key]!]));
}

/** An object with one member added, replaced or, by `undefined`, removed. */
export function withMember(object: Part, name: string, child: Part | undefined): Part {
  const members = membersOf(object);
  const index = members.findIndex((other) => other.name === name);
  const children = members.toSpliced(index < 0 ? members.length : index, 1, ...(child ? [child] : []));
  const isSame = child?.value === (isObject(object.value) ? member(object.value, name) : undefined);
  return withMembers(object, children, new Map(isSame ? [] : [[name, child?.value]]));
}

/** An object with one member under another name, in the same place. */
export function withRenamed(object: Part, from: string, to: string): Part {
  const renamed = (name: string | undefined) => (name === from ? to : name!);
  const children = membersOf(object).flatMap((child) =>
    child.name === to ? [] : child.name === from ? { ...child, name: to } : child,
  );
  const value = assemble(children, Object.fromEntries(Object.keys(object.value!).map((key) => [renamed(key), null])));
  return withInput({ ...object, children, value }, { keyOrder: object.input.keyOrder?.map(renamed) });
}

/** A list with one row in another place. */
export function withMoved(list: Part, from: number, to: number): Part {
  const rows = rowsOf(list);
  const row = withInput(rows[from]!, { moves: (rows[from]!.input.moves ?? 0) + 1 });
  return withRows(list, rows.toSpliced(from, 1).toSpliced(to, 0, row));
}

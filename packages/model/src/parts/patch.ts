import { checkValue, equal, isObject, parsePointer, valueAt, type Json } from '#validator';
import type { PatchOperation } from './diff.js';
import { HOST } from './match-rows.js';
import { partAt } from './pair.js';
import { copyOf, newPart, rowsOf, type Part } from './part.js';
import { replaceValue, withMember, withMoved, withRenamed, withRows } from './with-value.js';

/** The keys of a JSON Pointer. @throws TypeError for a text that is none. */
export function keysIn(pointer: unknown): string[] {
  const keys = typeof pointer === 'string' && parsePointer(pointer);
  if (!keys) throw new TypeError(`"${pointer}" is no JSON Pointer. One is empty, or starts with a slash`);
  return keys;
}

/** @throws RangeError unless it is a row's position, or the one after the last. */
function positionIn({ value }: Part, key: string): number {
  const length = Array.isArray(value) ? value.length : 0;
  const index = key === '-' ? length : /^(0|[1-9]\d*)$/.test(key) ? Number(key) : NaN;
  if (!(index <= length)) throw new RangeError(`"${key}" is no position in a list of ${length}`);
  return index;
}

/**
 * Changes the part at some keys. A row that is left without a value goes.
 * @param isList Whether what is missing at some keys on the way is to be a list, and not an object.
 */
export function updateAt(
  whole: Part,
  keys: readonly string[],
  change: (part: Part) => Part,
  isList: (keys: readonly string[]) => boolean = () => false,
  depth = 0,
): Part {
  const key = keys[depth];
  if (key === undefined) return change(whole);
  const hasRows = Array.isArray(whole.value) || (!isObject(whole.value) && isList(keys.slice(0, depth)));
  const child = partAt(whole, key) ?? newPart(undefined, hasRows ? undefined : key, 'host');
  const next = updateAt(child, keys, change, isList, depth + 1);
  if (next === child) return whole;
  if (!hasRows) return withMember(whole, key, { ...next, name: key });
  const rows = next.value === undefined ? [] : [{ ...next, name: undefined }];
  return withRows(whole, rowsOf(whole).toSpliced(positionIn(whole, key), 1, ...rows));
}

/** Sets the value at some keys or, by `undefined`, removes it. Objects and lists on the way are made as needed. */
export function setAt(
  whole: Part,
  keys: readonly string[],
  value: Json | undefined,
  isList?: (keys: readonly string[]) => boolean,
): Part {
  return updateAt(whole, keys, (part) => replaceValue(part, value, HOST), isList);
}

/** Applies a JSON Patch (RFC 6902). @throws An error that names the operation that cannot be applied, and why. */
export function applyPatch(whole: Part, patch: readonly PatchOperation[]): Part {
  if (!Array.isArray(patch)) throw new TypeError('A JSON Patch is an array of operations');
  return patch.reduce((part: Part, operation: PatchOperation, index) => {
    try {
      return applyOperation(part, operation);
    } catch (cause) {
      throw new Error(`Operation ${index} of the JSON Patch failed. ${(cause as Error).message}`, { cause });
    }
  }, whole);
}

function applyOperation(whole: Part, operation: PatchOperation): Part {
  const keys = keysIn(operation?.path);
  const existing = (at: readonly string[]) => {
    if (valueAt(whole.value, at) === undefined) throw new Error(`There is nothing at "${['', ...at].join('/')}"`);
    return at.reduce((part, key) => partAt(part, key)!, whole);
  };
  switch (operation.op) {
    case 'add':
      checkValue(operation.value);
      return insert(whole, keys, newPart(operation.value, undefined, 'host'));
    case 'replace':
      checkValue(operation.value);
      return existing(keys) && setAt(whole, keys, operation.value);
    case 'remove':
      return existing(keys) && setAt(whole, keys, undefined);
    case 'test':
      if (!equal(existing(keys).value, operation.value)) throw new Error(`"${operation.path}" has another value`);
      return whole;
    case 'copy':
      return insert(whole, keys, copyOf(existing(keysIn(operation.from))));
    case 'move': {
      const from = keysIn(operation.from);
      const part = existing(from);
      if (operation.path.startsWith(`${operation.from}/`)) throw new Error('A part cannot move into itself');
      if (equal(from, keys)) return whole;
      const rest = setAt(whole, from, undefined);
      // A part keeps its origin only in its own object or list.
      if (!keys.length || !equal(from.slice(0, -1), keys.slice(0, -1))) return insert(rest, keys, copyOf(part));
      const [old, key] = [from.at(-1)!, keys.at(-1)!];
      return updateAt(whole, keys.slice(0, -1), (parent) =>
        Array.isArray(parent.value)
          ? withMoved(parent, Number(old), positionIn({ ...parent, value: parent.value.slice(1) }, key))
          : withRenamed(parent, old, key),
      );
    }
    default:
      throw new TypeError(`"${(operation as { op: unknown }).op}" is no operation`);
  }
}

function insert(whole: Part, keys: readonly string[], part: Part): Part {
  const around = keys.slice(0, -1);
  const container = keys.length > 0 ? valueAt(whole.value, around) : {};
  if (!container || typeof container !== 'object')
    throw new Error(`There is no object or list at "${['', ...around].join('/')}"`);
  if (!Array.isArray(container)) return setAt(whole, keys, part.value);
  return updateAt(whole, around, (list) =>
    withRows(list, rowsOf(list).toSpliced(positionIn(list, keys.at(-1)!), 0, { ...part, name: undefined })),
  );
}

import jsonPointer from 'json-pointer';
import { member, type Json, type Key } from './json.js';

// Only the library's functions for text are used: its `get`, `set` and `has` reach `Object.prototype`.

export function appendKey(pointer: string, key: Key): string {
  return `${pointer}/${typeof key === 'string' && /[~/]/.test(key) ? jsonPointer.escape(key) : key}`;
}

/** The keys of a JSON Pointer, or `undefined` for a text that is none. */
export function parsePointer(pointer: string): string[] | undefined {
  return !pointer || pointer[0] === '/' ? jsonPointer.parse(pointer) : undefined;
}

export function valueAt(root: Json | undefined, keys: readonly Key[]): Json | undefined {
  return keys.reduce<Json | undefined>(member, root);
}

import type { Json } from '#validator';
import { isStringList, type ReaderContext } from './server-error.js';
import type { ValueNode } from './value-node.js';

/** Whether a server repeats what it was sent. It may trim that, change its case, or write a number as text. */
export function isEcho(given: Json, field: ValueNode | undefined): boolean {
  const plain = (value: Json) =>
    [value].flat().flatMap((item) => (typeof item === 'object' ? [] : String(item).trim().toLowerCase()));
  if (field?.value === undefined || Array.isArray(given) !== Array.isArray(field.value)) return false;
  const held = new Set(plain(field.value));
  return plain(given).some((text) => held.has(text));
}

/** Whether a part of it has the type of its field: a text for a single value, or a list of texts for a list. */
export function looksLikeValue(given: Json, path: string[], context: ReaderContext): boolean {
  const node = context.at(path);
  if (!node || given === null) return false;
  if (typeof given !== 'object') return true;
  if (isStringList(given)) return given.length > 0 && (node.field?.kind === 'list' || Array.isArray(node.value));
  return Object.entries(given).some(([key, part]) => looksLikeValue(part, [...path, key], context));
}

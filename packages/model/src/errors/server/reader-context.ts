import { isObject, type Json, type JsonObject } from '#validator';
import { matchKeys } from './match-keys.js';
import { UNKNOWN, type ReaderContext, type ServerError } from './server-error.js';
import { readRow } from './shapes/field-map.js';
import { splitLocation } from './split-location.js';
import type { ValueNode } from './value-node.js';

/** What one set of readers knows. */
export interface Shapes extends Pick<ReaderContext, 'isEcho'> {
  readonly readText: (text: string) => ServerError[];
  readonly readObject: (entry: JsonObject, context: ReaderContext, isItem: boolean) => ServerError[] | undefined;
}

/** Each entry of a list is read by itself, so a server can add its own errors to a validator's. */
export function readerContext(root: ValueNode, { readText, readObject, isEcho }: Shapes): ReaderContext {
  // A reader may look into an object that it then leaves to the next. In a nest, that would double at each level.
  const known = new Map<JsonObject, ServerError[]>();
  function read(entry: Json = null, isItem = false): ServerError[] {
    if (entry === null) return [];
    if (typeof entry === 'string') return entry.trim() ? readText(entry) : [];
    if (Array.isArray(entry)) return entry.flatMap((item, index) => readRow(item, index, context) ?? read(item, true));
    if (!isObject(entry)) return [UNKNOWN];
    if (!known.has(entry)) known.set(entry, readObject(entry, context, isItem) ?? [UNKNOWN]);
    return known.get(entry)!;
  }

  const context: ReaderContext = {
    read: (entry) => read(entry),
    isEcho,
    split: (location) => splitLocation(root, location),
    has: (location) => !!context.at(location),
    at(location) {
      if (location === undefined) return undefined;
      const { path, found, node } = matchKeys(root, typeof location === 'string' ? context.split(location) : location);
      // A wrapper alone, such as `data`, names nothing.
      return found === path.length && (found > 0 || location.length === 0) ? node : undefined;
    },
  };
  return context;
}

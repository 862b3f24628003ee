import { isObject, type Json, type JsonObject } from '#validator';
import { isEcho } from './echo.js';
import { readEnvelope } from './envelopes.js';
import { matchKeys } from './match-keys.js';
import { UNKNOWN, type Reader, type ReaderContext, type ServerError } from './server-error.js';
import { readAjvError } from './shapes/ajv.js';
import { readClassValidator } from './shapes/class-validator.js';
import { readFieldError } from './shapes/field-error.js';
import { readRow } from './shapes/field-map.js';
import { readOutputUnit } from './shapes/output-unit.js';
import { readPydantic } from './shapes/pydantic.js';
import { readResponse } from './shapes/response.js';
import { readText } from './shapes/sentences.js';
import { readStandardSchema } from './shapes/standard-schema.js';
import { readSerializedZodError } from './shapes/zod.js';
import { splitLocation } from './split-location.js';
import type { ValueNode } from './value-node.js';

/** An object is an envelope, else what a validation library writes, else one error that names its field. */
const READERS: Reader[] = [
  readEnvelope,
  readAjvError,
  readStandardSchema,
  readSerializedZodError,
  readPydantic,
  readOutputUnit,
  readClassValidator,
  readFieldError,
];

/**
 * Each entry of a list is read by itself, so a server can add its own errors to a validator's.
 * @param result The whole of what is read, if a `validator` returned it.
 */
export function readerContext(root: ValueNode, result: Json | undefined): ReaderContext {
  // A reader may look into an object that it then leaves to the next. In a nest, that would double at each level.
  const known = new Map<JsonObject, ServerError[]>();
  function read(entry: Json = null, isItem = false): ServerError[] {
    if (entry === null) return [];
    if (typeof entry === 'string') return entry.trim() ? readText(entry) : [];
    if (Array.isArray(entry)) return entry.flatMap((item, index) => readRow(item, index, context) ?? read(item, true));
    if (!isObject(entry)) return [UNKNOWN];
    const errors = READERS.reduce((found, reader) => found ?? reader(entry, context), known.get(entry)) ??
      readResponse(entry, context, isItem ? 'item' : entry === result ? 'result' : undefined) ?? [UNKNOWN];
    known.set(entry, errors);
    return errors;
  }

  const context: ReaderContext = {
    read: (entry) => read(entry),
    isEcho: result === undefined ? isEcho : undefined,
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

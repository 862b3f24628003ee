import { isObject, member, SchemaError, type Json, type JsonObject } from '#validator';
import { memoize } from '../common/memoize.js';
import { warnOnce } from '../common/warn-once.js';
import { LIBRARY_OPTIONS } from './libraries/converters.js';
import { nativeTypeNotes, withBranchesMarked } from './libraries/native-types.js';
import type { StandardSchema } from './rule-types.js';

interface Converter {
  input?(options: { target: string; libraryOptions: object | undefined }): object;
}

const warn = warnOnce();

const NEEDED = 'It must be a JSON Schema, or a Standard JSON Schema such as that of Zod';

export function isStandardSchema(value: unknown): value is StandardSchema {
  return typeof (value as Partial<StandardSchema> | null | undefined)?.['~standard']?.validate === 'function';
}

/** The JSON Schema for a `schema` that is no plain one, or the error that says why it has none. */
export const toJsonSchema = memoize((schema: object): object | SchemaError => {
  const refuse = (reason: string) => new SchemaError(reason, '#');
  if (!('~standard' in schema)) {
    const fault = faultOf(schema);
    return fault ? refuse(`The schema is ${fault}. ${NEEDED}`) : schema;
  }
  const { vendor = 'unknown', jsonSchema } = Object(schema['~standard']) as { vendor?: string; jsonSchema?: Converter };
  if (!jsonSchema?.input) {
    const advice =
      vendor === 'valibot'
        ? 'Wrap it in toStandardJsonSchema of @valibot/to-json-schema'
        : 'Use a version that has it (Zod: 4.2 or later, not Zod Mini), or give a JSON Schema and this as `validator`';
    return refuse(`This ${vendor} schema is a Standard Schema without Standard JSON Schema. ${advice}`);
  }
  try {
    const converted = jsonSchema.input({ target: 'draft-2020-12', libraryOptions: LIBRARY_OPTIONS.get(vendor) });
    // A limit or a default may be a date or a BigInt, and Zod puts a hidden `~standard` on its result.
    const text = JSON.stringify(converted, (_, part: unknown) => (typeof part === 'bigint' ? Number(part) : part));
    const plain = JSON.parse(text, (_, part: Json) => (isObject(part) ? withBranchesMarked(part) : part)) as JsonObject;
    for (const note of nativeTypeNotes(plain)) warn(`in this ${vendor} schema, ${note}`);
    return plain;
  } catch (cause) {
    const reason = cause instanceof Error ? cause.message : String(cause);
    return Object.assign(refuse(`This ${vendor} schema has no JSON Schema: ${reason}`), { cause });
  }
});

/** What it is, unless it is a JSON Schema after all: one that a class holds as data, with no methods. */
function faultOf(schema: object): string | undefined {
  if (Array.isArray(schema)) return 'an array';
  if (typeof schema === 'function') return 'a function';
  if (typeof Reflect.get(schema, 'then') === 'function') return 'a promise, which has to be awaited first';
  const entries = Object.entries(schema);
  const inner = entries.find(([, part]) => isStandardSchema(part) && !(isObject(part) && member(part, '$schema')));
  if (inner) return `an object that holds a Standard Schema under "${inner[0]}", and is none itself`;
  const prototype = Object.getPrototypeOf(schema) as object | null;
  if (!prototype || !Object.getPrototypeOf(prototype)) return undefined;
  const isData =
    Object.getOwnPropertyNames(prototype).every((name) => name === 'constructor') &&
    entries.every(([, part]) => typeof part !== 'function') &&
    entries.some(([key]) => /^(\$schema|\$ref|type|properties|(all|any|one)Of)$/.test(key));
  return isData ? undefined : `an instance of ${schema.constructor?.name || 'a class'}`;
}

import { isObject, keysOf, member, type Json, type JsonObject } from '#validator';
import type { Field } from '../../fields/field.js';
import { toLocalText } from '../../i18n/dates.js';

// A library may want a value that JSON lacks. The form holds it as JSON, and converts it for the library.

/** In a converted schema: the name of the type that the library wants. */
const MARK = 'x-native-type';

interface NativeType {
  readonly schema: JsonObject;
  /** What the form's value holds in its place. */
  readonly heldAs: string;
  /** What it cannot convert stays as it is, for the library to refuse. */
  convert(value: Json): unknown;
}

const FILE: NativeType = {
  schema: { type: 'string', format: 'binary' },
  heldAs: 'a data URL',
  convert: (value) => (typeof value === 'string' && fileOf(value)) || value,
};

const TYPES = new Map<unknown, NativeType>([
  [
    'Date',
    {
      schema: { type: 'string', format: 'date' },
      heldAs: 'ISO text',
      convert: (value) =>
        typeof value === 'string' && toLocalText('date', value.slice(0, 10)) ? new Date(value) : value,
    },
  ],
  [
    'BigInt',
    {
      schema: { type: 'integer' },
      heldAs: 'a number',
      convert: (value) => (Number.isInteger(value) ? BigInt(value as number) : value),
    },
  ],
  ['File', FILE],
  ['Blob', FILE],
]);

/**
 * The JSON Schema that stands for a type, by the name of its class.
 * @param isCoerced Whether the library converts the JSON itself.
 */
export function nativeSchema(name: string, isCoerced = false): JsonObject {
  return { ...TYPES.get(name)?.schema, ...(!isCoerced && { [MARK]: name }) };
}

/** A schema whose library converts the JSON itself after all. */
export function unmark(schema: JsonObject): void {
  delete schema[MARK];
  for (const branch of branchesOf(schema)) unmark(branch);
}

const branchesOf = ({ anyOf }: JsonObject) => [anyOf].flat().filter(isObject);

/** A union of texts is one input, so that must know of a date or a file among them. */
export function withBranchesMarked(schema: JsonObject): JsonObject {
  const branches = branchesOf(schema).filter((branch) => branch.const !== '' && branch.type !== 'null');
  const marked = branches.find((branch) => branch.format === 'date' || branch.format === 'binary');
  if (!marked || branchesOf(schema).filter((it) => it.type === 'string' || it.const === '').length < 2) return schema;
  const widget = marked.format === 'date' ? 'date' : 'file';
  return { ...(marked[MARK] && { [MARK]: marked[MARK] }), ...(!branches[1] && { 'ui:widget': widget }), ...schema };
}

/** A file is read again on each key otherwise. */
const files = new Map<string, File>();

function fileOf(url: string): File | undefined {
  const [header, type = '', parameters = ''] = /^data:([^;,]*)((?:;[^;,]*)*);base64,/.exec(url) ?? [];
  if (!header || files.has(url)) return files.get(url);
  try {
    const bytes = Uint8Array.from(atob(url.slice(header.length)), (byte) => byte.charCodeAt(0));
    const name = decodeURIComponent(/;name=([^;]*)/.exec(parameters)?.[1] ?? 'file');
    if (files.size >= 8) files.delete(files.keys().next().value!);
    return files.set(url, new File([bytes], name, { type })).get(url);
  } catch {
    return undefined;
  }
}

/** A field's value with the dates and files that its library wants. The same one if it has none. */
export function nativeValue({ value, shape, children }: Field): unknown {
  const type = TYPES.get(shape.annotation(MARK));
  if (value === undefined || type) return type && value !== undefined ? type.convert(value) : value;
  const changed = children
    .map((child) => [child, nativeValue(child)] as const)
    .filter(([child, it]) => it !== child.value);
  if (!changed[0]) return value;
  const entries = Object.fromEntries(changed.map(([{ key }, native]) => [key, native]));
  return Array.isArray(value) ? Object.assign([...value], entries) : { ...(value as JsonObject), ...entries };
}

/** What the developer must know of each property whose type JSON lacks. */
export function nativeTypeNotes(schema: Json | undefined, path: readonly string[] = []): string[] {
  if (Array.isArray(schema)) return schema.flatMap((part) => nativeTypeNotes(part, path));
  if (!isObject(schema)) return [];
  const name = schema[MARK];
  const heldAs = TYPES.get(name)?.heldAs;
  const advice = heldAs
    ? `A submit gives it as one, but \`value\` and what is saved or posted hold ${heldAs}.`
    : 'The form cannot give it one. Take JSON there, and convert it with a transform.';
  const inner = keysOf(schema).flatMap((keyword) =>
    keyword === 'properties'
      ? Object.keys(Object(schema.properties)).flatMap((key) =>
          nativeTypeNotes(member(schema.properties, key), [...path, key]),
        )
      : nativeTypeNotes(schema[keyword], path),
  );
  const place = path[0] === undefined ? 'the value' : `"${path.join('.')}"`;
  return typeof name === 'string' ? [`${place} is a ${name}, which JSON lacks. ${advice}`, ...inner] : inner;
}

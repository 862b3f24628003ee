import { appendKey, isObject, keysOf, typeOf, type Json, type JsonObject } from '#validator';
import type { TextFile } from './parse-text.js';

type Example = Pick<TextFile, 'value' | 'commentOf'>;

/** A value, and where it stands. */
type Sample = readonly [value: Json, pointer: string, file: Example];

/** Lines that speak to a tool, and what the tools for Helm's docs put before a description. */
const FOR_TOOLS =
  /^(?:yaml-language-server:|yamllint |prettier-ignore|@schema|@default|\+docs:).*\n?|^(?:--|@param \S+) /gm;

/**
 * A schema for a file that has none: the types of its values, with its comments as descriptions. It requires and
 * forbids no property.
 * @param others More files of the same kind, such as the defaults that it overrides.
 */
export function inferSchema(file: Example, ...others: Example[]): JsonObject {
  return schemaOf([file, ...others].map((one) => [one.value, '', one]));
}

function schemaOf(samples: readonly Sample[]): JsonObject {
  const types = [...new Set(samples.map(([value]) => (typeof value === 'number' ? 'number' : typeOf(value))))];
  const members = new Map<string, Sample[]>();
  const rows: Sample[] = [];
  for (const [value, pointer, file] of samples) {
    if (Array.isArray(value)) value.forEach((row, index) => rows.push([row, appendKey(pointer, index), file]));
    for (const name of isObject(value) ? keysOf(value) : []) {
      if (!members.has(name)) members.set(name, []);
      members.get(name)!.push([(value as JsonObject)[name]!, appendKey(pointer, name), file]);
    }
  }
  const properties = [...members].map(([name, own]) => [name, { ...describe(own), ...schemaOf(own) }]);
  return {
    // An empty key says nothing of what may stand under it.
    ...(types.join() !== 'null' && { type: types.length > 1 ? types : types[0]! }),
    ...(properties[0] && { properties: Object.fromEntries(properties) }),
    ...(rows[0] && { items: schemaOf(rows) }),
  };
}

/** In the rows of a list, a comment on one property is about that row, unless they all have it. */
function describe(samples: readonly Sample[]): JsonObject {
  const comments = samples.map(([, pointer, file]) => file.commentOf(pointer)?.replace(FOR_TOOLS, '').trim());
  const isShared = ([, , file]: Sample, index: number) =>
    samples.every((other, at) => other[2] !== file || comments[at] === comments[index]);
  const description = comments.find((comment, index) => comment && isShared(samples[index]!, index));
  return description ? { description } : {};
}

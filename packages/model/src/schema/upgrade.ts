import {
  appendKey,
  isObject,
  keysOf,
  member,
  parsePointer,
  percentDecode,
  valueAt,
  type Json,
  type JsonObject,
  type SchemaNode,
} from '#validator';
import { namesIn } from './closure.js';

export const DRAFT_3 = /^https?:\/\/json-schema\.org\/draft-03\/(hyper-)?schema#?$/;

const BINARY_TYPE =
  /^(audio|font|video|image(?!\/svg))\/|^application\/(octet-stream|pdf|wasm|(x-)?(g?zip|bzip|tar|7z|rar|protobuf|parquet)|msword|vnd\.[^+]*$)/i;

const matches = (pattern: RegExp, value: Json | undefined) => typeof value === 'string' && pattern.test(value);

/** A schema with what draft 3, Swagger 2 and OpenAPI 3.1 spell their own way in one spelling. Else the same one. */
export function upgrade(schema: JsonObject, node: SchemaNode): JsonObject {
  const document = node.resource.root.schema;
  if (matches(DRAFT_3, member(document, '$schema'))) schema = fromDraft3(schema);
  const changes: JsonObject = {};
  if (schema.type === 'file') Object.assign(changes, { type: 'string', format: 'binary' });
  const isBinary = matches(BINARY_TYPE, schema.contentMediaType) && !(schema.contentEncoding ?? schema.format);
  if (isBinary) changes.format = 'binary';
  if (schema['x-nullable'] === true) changes.nullable = true;

  const { properties } = schema;
  const isRequired = (name: string) =>
    partsOf(member(properties, name), document).some(({ required }) => required === true);
  const required = isObject(properties) ? keysOf(properties).filter(isRequired) : [];
  if (required.length > 0) changes.required = [...new Set([...namesIn(schema.required), ...required])];

  const discriminator =
    typeof schema.discriminator === 'string' ? { propertyName: schema.discriminator } : schema.discriminator;
  if (isObject(discriminator) && !discriminator.isInherited) {
    const isListed = (discriminator.mapping ?? schema.oneOf ?? schema.anyOf) !== undefined;
    changes.discriminator = isListed ? discriminator : { ...discriminator, mapping: implicitMapping(node, document) };
  }
  return keysOf(changes).length > 0 ? { ...schema, ...changes } : schema;
}

/** These words mean nothing, or something else, where the document does not name that draft. */
function fromDraft3({ type, extends: bases, divisibleBy, dependencies, ...rest }: JsonObject): JsonObject {
  const types = [type ?? 'any'].flat();
  const asSchema = (option: Json) => (isObject(option) ? option : { type: option });
  const asList = ([name, needed]: [string, Json]) => [name, typeof needed === 'string' ? [needed] : needed];
  return {
    ...rest,
    ...(!types.includes('any') && (types.some(isObject) ? { anyOf: types.map(asSchema) } : { type: type! })),
    ...(bases !== undefined && { allOf: [bases].flat() }),
    ...(divisibleBy !== undefined && { multipleOf: divisibleBy }),
    ...(isObject(dependencies) && { dependencies: Object.fromEntries(Object.entries(dependencies).map(asList)) }),
  };
}

/** The keys that a reference within the document leads to. */
function keysIn(reference: Json | undefined): string[] | undefined {
  return typeof reference === 'string' && reference[0] === '#'
    ? parsePointer(percentDecode(reference.slice(1)))
    : undefined;
}

/** A schema as it is written, with all that it extends by `allOf` and by references within its document. */
function partsOf(schema: Json | undefined, document: Json): JsonObject[] {
  const parts = new Set([schema].filter(isObject));
  for (const { $ref, allOf } of parts) {
    const keys = keysIn($ref);
    for (const part of [keys && valueAt(document, keys), allOf].flat()) if (isObject(part)) parts.add(part);
  }
  return [...parts];
}

/** Without a `mapping`, the children of a parent are the schemas beside it that extend it, each tagged by its name. */
function implicitMapping({ pointer }: SchemaNode, document: Json): JsonObject {
  const keys = parsePointer(pointer)!;
  const isParent = ({ $ref }: JsonObject) => keysIn($ref)?.reduce(appendKey, '') === pointer;
  const referenceTo = (path: string[]) => `#${encodeURI(path.reduce(appendKey, ''))}`;
  const children = (keys[0] ? [keys.slice(0, -1)] : [['$defs'], ['definitions']]).flatMap((folder) =>
    Object.entries(Object(valueAt(document, folder)) as JsonObject)
      .filter(
        ([name, child]) => name !== keys.at(-1) && member(child, 'allOf') && partsOf(child, document).some(isParent),
      )
      .map(([name, child]) => [
        namesIn([
          member(child, 'x-discriminator-value') ?? null,
          member(child, 'x-ms-discriminator-value') ?? null,
          name,
        ])[0],
        referenceTo([...folder, name]),
      ]),
  );
  // An only child is one of two variants.
  return Object.fromEntries(
    children.length === 1 && keys[0] ? [...children, [keys.at(-1), referenceTo(keys)]] : children,
  );
}

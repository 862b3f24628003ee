import { compileNodes, NeedsExtras, type CompileOptions, type Registry, type SchemaNode } from '#validator';
import { askForExtras, formExtras } from './form-extras.js';
import { guardFormat } from './guard-checks.js';
import { OPENAPI_KEYWORDS } from './openapi-keywords.js';

/** A schema compiled the way a form needs it. It is immutable, so forms can share it. */
export type FormSchema = Registry;

const customKeywords = new WeakSet<object>();

/** Whether a keyword of a schema is one that the host gave. */
export function isCustomKeyword(node: SchemaNode, keyword: string): boolean {
  return customKeywords.has(node.resource.dialect.keywords.get(keyword)!);
}

function mapValues<T>(table: Readonly<Record<string, T>> | undefined, map: (item: T) => T): Record<string, T> {
  return Object.fromEntries(Object.entries(table ?? {}).map(([name, item]) => [name, map(item)]));
}

/**
 * @throws SchemaError when the schema is broken, or with `missing` when it refers to a document that is not there.
 * @throws NeedsExtras when it uses one of the extras, and those are not there yet.
 */
export function compileForm(schema: unknown, options: CompileOptions = {}): FormSchema {
  // A custom keyword may read other parts of the value.
  if (options.keywords && !formExtras) throw new NeedsExtras();
  const formats = mapValues(options.formats, guardFormat);
  const keywords = formExtras ? mapValues(options.keywords, formExtras.guardKeyword) : {};
  for (const keyword of Object.values(keywords)) customKeywords.add(Object(keyword));
  return compileNodes(schema, {
    ...options,
    formats,
    assertFormats: options.assertFormats ?? true,
    dataReferences: true,
    keywords: { ...OPENAPI_KEYWORDS, ...formExtras?.keywords, ...keywords },
    extras: formExtras?.validator,
    rewrite: formExtras?.rewrite ?? askForExtras,
  });
}

/** Names a subschema by a text that is the same in a translation, which a server may have under another URL. */
export function placeOf({ root }: FormSchema, node: SchemaNode): string {
  return node.resource === root.resource ? `#${node.pointer}` : node.location;
}

/** What each `PreparedSchema` holds. */
export const preparedSchemas = new WeakMap<object, FormSchema>();

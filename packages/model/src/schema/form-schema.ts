import { compileNodes, type CompileOptions, type Registry, type SchemaNode } from '#validator';
import { guardFormat, guardKeyword } from './guard-checks.js';
import { FORM_KEYWORDS } from './form-keywords.js';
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

/** @throws SchemaError when the schema is broken, or with `missing` when it refers to a document that is not there. */
export function compileForm(schema: unknown, options: CompileOptions = {}): FormSchema {
  const formats = mapValues(options.formats, guardFormat);
  const keywords = mapValues(options.keywords, guardKeyword);
  for (const keyword of Object.values(keywords)) customKeywords.add(Object(keyword));
  return compileNodes(schema, {
    ...options,
    formats,
    assertFormats: options.assertFormats ?? true,
    dataReferences: true,
    keywords: { ...FORM_KEYWORDS, ...OPENAPI_KEYWORDS, ...keywords },
  });
}

/** Names a subschema by a text that is the same in a translation, which a server may have under another URL. */
export function placeOf({ root }: FormSchema, node: SchemaNode): string {
  return node.resource === root.resource ? `#${node.pointer}` : node.location;
}

/** A compiled schema that any number of forms can take as their `schema`. */
export class PreparedSchema {
  /** @internal */
  readonly compiled: FormSchema;

  /** @throws SchemaError when the schema is broken, or refers to a document that is not in `options.schemas`. */
  constructor(schema: object | boolean, options?: CompileOptions) {
    this.compiled = compileForm(schema, options);
  }
}

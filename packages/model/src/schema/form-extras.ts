import {
  NeedsExtras,
  type BuiltInKeyword,
  type Extras,
  type JsonObject,
  type Keyword,
  type SchemaNode,
} from '#validator';
import type { Choice } from './choices.js';
import type { Flags } from './flags.js';
import type { Branch, Discriminator } from './union.js';

/** What few schemas use. `provideExtras` supplies it. */
interface FormExtras {
  readonly validator: Extras;
  readonly keywords: Record<string, BuiltInKeyword>;
  rewrite(schema: JsonObject, node: SchemaNode): JsonObject;
  guardKeyword(this: void, keyword: Keyword): Keyword;
  discriminatorOf(union: SchemaNode, objects: readonly Branch[]): Discriminator | undefined;
  flagsOf(node: SchemaNode): Flags | undefined;
  pairedChoices(node: SchemaNode): Choice[] | undefined;
}

export let formExtras: FormExtras | undefined;

/** Once they are there, every form has them at once. */
export function setExtras(extras: FormExtras): void {
  formExtras = extras;
}

const RARE_KEYWORD = /^(discriminator|x-nullable|flags|choices|(x-)?enumeration|value(Range|Define|UniqueKeys))$/;

/** Stands in for `rewrite`, and so sees each schema. @throws NeedsExtras where they would have work. */
export function askForExtras(schema: JsonObject): JsonObject {
  const mayBeFile = schema.type === 'file' || (schema.contentMediaType && !schema.contentEncoding);
  if (mayBeFile || schema.required === true || Object.keys(schema).some((key) => RARE_KEYWORD.test(key)))
    throw new NeedsExtras();
  return schema;
}

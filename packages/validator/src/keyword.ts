import type { Json, Key } from './json.js';
import type { Result } from './result.js';
import type { SchemaNode } from './schema-node.js';

/** A keyword digests its value once and returns the check to apply often. Built-in and custom ones share this shape. */
export interface Keyword {
  /** Where the value holds subschemas: itself or a list of them (`schemas`), or an object of them (`map`). */
  readonly holds?: 'schemas' | 'map';
  /** Keywords of one schema run from low to high; the default is 0. */
  readonly order?: number;
  /** The URI of the vocabulary that a custom keyword implements, so that a meta-schema may require it. */
  readonly vocabulary?: string;
  /** Its annotation where the schema passes, if any. `keys` are the members that passed its subschemas. */
  readonly annotate?: (value: Json, instance: Json, keys: Key[]) => Json | undefined;
  /** A keyword that checks nothing returns nothing. */
  compile?(value: Json, context: KeywordContext): Check | undefined;
}

export type Check = (instance: Json, run: Run) => void;
export type Format = (text: string) => boolean;
export type Params = Record<string, Json>;

export interface KeywordOptions {
  /** Checks by format name, over the built-in ones. */
  formats?: Record<string, Format | RegExp>;
  /** Whether `format` can fail a value. */
  assertFormats?: boolean;
  /** Whether `{ "$data": pointer }` can stand for a keyword's value. */
  dataReferences?: boolean;
}

/** What a keyword may ask while it compiles. */
export interface KeywordContext {
  readonly keyword: string;
  /** The schema that the keyword stands in. */
  readonly node: SchemaNode;
  readonly options: KeywordOptions;
  /** The keyword's value as one subschema, a list or an object of them. Each throws when it is something else. */
  one(): SchemaNode;
  list(): readonly SchemaNode[];
  map(): ReadonlyMap<string, SchemaNode>;
  /** The schema that a reference names. */
  resolve(reference: string): SchemaNode;
  /** Throws a `SchemaError` that says what the keyword's value must be. */
  reject(expected: string): never;
}

/** What a check may do while its schema is applied to one value. */
export interface Run {
  /** What the schema's keywords have found so far. */
  readonly result: Result;
  /** Whether the output wants every subschema applied, also those that cannot change the verdict. */
  readonly exhaustive: boolean;
  /** Applies a subschema to this value, or to its member `key`, and leaves the verdict to the caller. */
  apply(node: SchemaNode, key?: Key, instance?: Json): Result;
  /** Like `apply`, and fails the keyword when the subschema fails. */
  require(node: SchemaNode, key?: Key, instance?: Json): void;
  fail(message: string, params?: Params): void;
  /** Skips the schema's remaining keywords. */
  stop(): void;
  /** Reads another part of the document by an absolute or relative JSON Pointer. The cache follows what was read. */
  read(pointer: string): Json | undefined;
  /** The outermost schema in the dynamic scope with this dynamic anchor. */
  dynamicAnchor(name: string): SchemaNode | undefined;
}

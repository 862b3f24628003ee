import type { Json, JsonObject } from './json.js';

/** A keyword digests its value once and returns the check to apply often. */
export interface Keyword {
  /** Where the value holds subschemas: itself or a list of them (`schemas`), or an object of them (`map`). */
  readonly holds?: 'schemas' | 'map';
  /** Keywords of one schema run from low to high; the default is 0. */
  readonly order?: number;
  /** The URI of the vocabulary that a custom keyword implements, so that a meta-schema may require it. */
  readonly vocabulary?: string;
  /** Its annotation where the schema passes, if any. `keys` are the members that passed its subschemas. */
  readonly annotate?: (value: Json, instance: Json, keys: (string | number)[]) => Json | undefined;
  /** A keyword that checks nothing returns nothing. */
  compile?(value: Json, context: KeywordContext): Check | undefined;
}

export type Check = (instance: Json, run: Run) => void;
export type Format = (text: string) => boolean;
export type Params = Record<string, Json>;

/** A schema at one place. A run takes only those that a keyword's context gave out. */
export interface Subschema {
  /** As written. */
  readonly schema: JsonObject | boolean;
  /** A URI with a JSON Pointer fragment. */
  readonly location: string;
}

/** What a keyword may ask while it compiles, and no later. */
export interface KeywordContext {
  readonly keyword: string;
  /** The schema that the keyword stands in. */
  readonly node: Subschema;
  /** The keyword's value as one subschema, a list or an object of them. Each throws when it is something else. */
  one(): Subschema;
  list(): readonly Subschema[];
  map(): ReadonlyMap<string, Subschema>;
  /** The schema that a reference names. */
  resolve(reference: string): Subschema;
  /** Throws a `SchemaError` that says what the keyword's value must be. */
  reject(expected: string): never;
}

/** What a check may do while its schema is applied to one value. */
export interface Run {
  /** Applies a subschema to this value, or to its member `key`, and leaves the verdict to the caller. */
  apply(node: Subschema, key?: string | number): { readonly valid: boolean };
  /** Like `apply`, and fails the keyword when the subschema fails. */
  require(node: Subschema, key?: string | number): void;
  fail(message: string, params?: Params): void;
  /** Reads another part of the document by an absolute or relative JSON Pointer. The cache follows what was read. */
  read(pointer: string): Json | undefined;
}

// The built-in keywords have the shape of custom ones, and see the nodes and results behind the public views.
import type * as Custom from './custom-keyword.js';
import type { Format } from './custom-keyword.js';
import type { Json, JsonObject, Key } from './json.js';
import type { Extras } from './needs-extras.js';
import type { Place } from './place.js';
import type { Result } from './result.js';
import type { SchemaNode } from './schema-node.js';

export type { Format, Params } from './custom-keyword.js';

export interface Keyword extends Omit<Custom.Keyword, 'compile'> {
  compile?(value: Json, context: KeywordContext): Check | undefined;
}

export type Check = (instance: Json, run: Run) => void;

export interface KeywordOptions {
  /** Checks by format name, over the built-in ones. */
  formats?: Record<string, Format | RegExp>;
  /** Whether `format` can fail a value. */
  assertFormats?: boolean;
  /** Whether `{ "$data": pointer }` can stand for a keyword's value. */
  dataReferences?: boolean;
}

export interface KeywordContext extends Custom.KeywordContext {
  readonly node: SchemaNode;
  readonly options: KeywordOptions;
  one(): SchemaNode;
  list(): readonly SchemaNode[];
  map(): ReadonlyMap<string, SchemaNode>;
  resolve(reference: string): SchemaNode;
  /** Takes a node as this keyword's subschema. */
  include(node: SchemaNode): SchemaNode;
  readonly registry: {
    find(iri: string): SchemaNode | undefined;
    addBeside(node: SchemaNode, schema: JsonObject): SchemaNode;
  };
}

export interface Run extends Custom.Run {
  /** What the schema's keywords have found so far. */
  readonly result: Result;
  /** Whether the output wants every subschema applied, also those that cannot change the verdict. */
  readonly exhaustive: boolean;
  /** @param instance What stands for the member, where the caller has it at hand or it is the member's name. */
  apply(node: SchemaNode, key?: Key, instance?: Json): Result;
  require(node: SchemaNode, key?: Key, instance?: Json): void;
  /** What the evaluator's creator gave it for its own keywords. It keeps per-form state out of the compiled schema. */
  readonly context: unknown;
  /** Looks up anything outside the value. The cached result is reused only while `lookUp` gives the same answer. */
  watch<T>(lookUp: (place: Place) => T): T;
  /** Skips the schema's remaining keywords. */
  stop(): void;
  /** The outermost schema in the dynamic scope with this dynamic anchor. */
  dynamicAnchor(name: string): SchemaNode | undefined;
}

export interface Dialect {
  /** The URI of its meta-schema. */
  readonly uri: string;
  readonly keywords: ReadonlyMap<string, Keyword>;
  readonly idKeyword: string;
  /** Up to draft 7, the keywords beside a `$ref` have no effect. */
  readonly refStandsAlone: boolean;
  readonly extras?: Extras | undefined;
}

import type { Format, Params } from './custom-keyword.js';
import type { Json } from './json.js';
import type { Check, Dialect, Keyword, KeywordContext } from './keyword.js';
import type { Place } from './place.js';
import type { Result } from './result.js';
import type { Resource, SchemaNode } from './schema-node.js';
import type { Scope } from './scope.js';

export interface Pattern {
  readonly regexp: RegExp;
  /** Gives `undefined` when the answer would take too many steps. */
  test(text: string): boolean | undefined;
  /** The complaint for that case, where it can arise. @param source The pattern as the schema spells it. */
  tooComplex?(source: string): Complaint;
}

export type Complaint = [message: string, params: Params];

/** How a keyword compares an instance with its own value. */
export interface Comparison<T, I extends Json> {
  readonly expected: string;
  readonly digest: (value: Json, isLiteral: boolean, node: SchemaNode) => T | undefined;
  readonly test: (instance: I, operand: T) => Complaint | false;
  readonly applies: (instance: Json) => instance is I;
}

/** The parts of the validator that few schemas use. `compile` always has them, and the element loads them on demand. */
export interface Extras {
  readonly formats: Record<string, Format | RegExp>;
  readonly keywords: Record<string, Keyword>;
  dynamicTargets(node: SchemaNode, scope: Scope): SchemaNode[];
  isCurrent(result: Result, place: Place, spend: (node: SchemaNode) => void): boolean;
  enterScope(outer: Scope, resource: Resource): Scope;
  readFrom(from: Place, pointer: string): Json | undefined;
  bounded(regexp: RegExp): Pattern;
  /** Reads a pattern that is not valid with the `u` flag. */
  readPattern(source: string): RegExp | undefined;
  /** Whether a pattern that cannot be read is left unchecked. Otherwise the schema is refused. */
  skipPattern?(source: string): boolean;
  officialDialect(this: void, uri: string): Dialect | undefined;
  dialectOf(
    uri: string | undefined,
    documents: readonly (readonly [key: string, document: unknown])[],
    custom: Keyword[],
    location: string,
  ): Dialect;
  withDataOperand<T, I extends Json>(comparison: Comparison<T, I>, pointer: string, context: KeywordContext): Check;
}

/** A schema that was compiled without the extras has turned out to use one. */
export class NeedsExtras extends Error {}

export function needed(extras: Extras | undefined): Extras {
  if (!extras) throw new NeedsExtras();
  return extras;
}

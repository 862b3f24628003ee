import { member, type Json, type JsonObject, type Params } from '#validator';
import type { ValueNode } from './value-node.js';

/** A key in the value, or the member of a union that the rest of a path lies in. */
export type Segment = string | { readonly branch: string };

/** One error as the server gave it, in a form common to all formats. */
export interface ServerError {
  /** A pointer or path in any spelling, or its keys. Absent for a failure of the whole submission. */
  readonly location?: string | readonly Segment[] | undefined;
  /** Whether the path may name members of unions among its keys, with nothing to tell them apart. */
  readonly namesBranches?: boolean;
  /** The path through the schema to the keyword, with or without its `$ref` steps. */
  readonly evaluationPath?: string | undefined;
  /** Where the keyword is written. */
  readonly schemaLocation?: string | undefined;
  /** Empty for the schema `false`. */
  readonly keyword?: string | undefined;
  /** Named as our validator names them; `extra` lists the members that are not allowed. */
  readonly params?: Params | undefined;
  readonly text?: string | undefined;
  /** It is no error: the subschema passed, so that failures inside it do not count. */
  readonly passed?: boolean;
}

/** Stands for what no reader knows. It shows as a general error without a message. */
export const UNKNOWN: ServerError = {};

export interface ReaderContext {
  /** Reads nested errors, whichever shape they have. */
  readonly read: (inner: Json | undefined) => ServerError[];
  /** Whether the form has this location. It decides where a name can be a field's or part of a format. */
  readonly has: (location: ServerError['location']) => boolean;
  readonly at: (location: ServerError['location']) => ValueNode | undefined;
  /** Whether what a map gives for a field only repeats its value. */
  readonly isEcho?: ((given: Json, field: ValueNode | undefined) => boolean) | undefined;
  /** The keys of a pointer or path. */
  readonly split: (location: string) => string[];
}

/** Reads one shape, and gives `undefined` for any other. */
export type Reader = (entry: JsonObject, context: ReaderContext) => ServerError[] | undefined;

/** The first of these members that is a string. */
export function stringIn(entry: Json | undefined, ...names: string[]): string | undefined {
  return names.map((name) => member(entry, name)).find((value) => typeof value === 'string');
}

export function listIn(entry: Json | undefined, name: string): Json[] {
  const list = member(entry, name);
  return Array.isArray(list) ? list : [];
}

/** The parameters that are there, if any is. */
export function paramsOf(candidates: Record<string, Json | undefined>): Params | undefined {
  const present = Object.entries(candidates).filter(([, value]) => value !== undefined);
  return present.length > 0 ? (Object.fromEntries(present) as Params) : undefined;
}

/** The first of these members that is a string and not blank. */
export function textIn(entry: Json | undefined, ...names: string[]): string | undefined {
  return names.map((name) => stringIn(entry, name)).find((text) => text?.trim());
}

export function isStringList(value: Json | undefined): value is string[] {
  return Array.isArray(value) && value.every((item) => typeof item === 'string');
}

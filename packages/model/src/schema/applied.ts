import type { Json, SchemaNode } from '#validator';
import type { Choice } from './choices.js';
import type { Types } from './types.js';
import type { Branch, Tag } from './union.js';

/** One option of a variant picker: a branch of a union, or a type. */
export interface Option {
  readonly types: Types;
  readonly branch?: Branch;
  /** Its label in the UI schema. */
  readonly title?: Json | undefined;
}

export interface Picker {
  /** The same for this picker after every edit and in every language: the place of its union, or `type`. */
  readonly id: string;
  readonly options: readonly Option[];
  /** -1 while none is chosen. */
  readonly selected: number;
  readonly tag?: Tag | undefined;
  /** Whether the user can go back to none. */
  readonly clearable: boolean;
}

/** All that applies to one field for its current value. The schemas are listed, never merged. */
export interface Applied {
  /** In the order in which their annotations count. */
  nodes: readonly SchemaNode[];
  /** The same in the order in which they are written, which is that of their properties. */
  written: SchemaNode[];
  /** The unions that follow an answer or a tag and have no branch yet, each with the property that is to blame. */
  undecided: readonly (readonly [union: readonly SchemaNode[], name: string])[];
  /** The branches that apply because of the values of some properties, and not only because those are present. */
  answers: (readonly [branch: SchemaNode, names: readonly string[]])[];
  /** For each node that a condition or a union brought in: the properties that decide it, if any. */
  deciders: ReadonlyMap<SchemaNode, readonly string[]>;
  /** The branches of unions whose errors are the ones to show. */
  followed: readonly SchemaNode[];
  /** Schemas of a tag property inside the branch that it selects; they would narrow its control to one choice. */
  ignored: readonly SchemaNode[];
  /** Properties that are required because another is there. */
  dependents: readonly string[];
  /** Properties that some alternative requires, and so need a field. */
  mentioned: readonly string[];
  pickers: readonly Picker[];
  choices: readonly Choice[] | undefined;
  suggestions: readonly Choice[];
  types: Types;
  nullable: boolean;
  /** Whether a schema stands in for a meta-schema that was not supplied. */
  unchecked: boolean;
  /** Whether another value could make something else apply. */
  dynamic: boolean;
  /** For an object, the only properties that could; `undefined` where more counts than their values. */
  watches: string[] | undefined;
  /** Whether a value elsewhere in the document could. */
  live: boolean;
  /** What other parts of the value offer: for a list, as its items. The same array for as long as it holds. */
  offered?: readonly Choice[];
}

import type { Evaluator, Json, JsonObject, Result, SchemaNode } from '#validator';
import type { Part } from '../parts/part.js';
import type { Applied } from '../schema/applied.js';
import type { Control } from '../schema/control.js';
import type { FormSchema } from '../schema/form-schema.js';
import type { Shape } from '../schema/shape.js';
import type { UiOptions } from '../ui-schema/ui-options.js';
import type { Field } from './field.js';
import type { Policy } from './policy.js';

/** What belongs to one compiled schema from one load to the next. */
export interface Session {
  readonly schema: FormSchema;
  readonly evaluator: Evaluator;
  /** The shapes that no value can change, by the one schema that they come from. */
  readonly shapes: Map<SchemaNode, Shape>;
  /** The limit that the whole form is past. Its deep groups are then folded, and what needs all fields throws this. */
  excess?: Error | undefined;
}

/** What a UI schema makes of a field. */
export interface Presentation {
  readonly ui: Readonly<UiOptions>;
  /** The control for text that it asks for. */
  readonly asked: Control | undefined;
  /** Its pieces for the field, strongest first. The children look themselves up in them. */
  readonly pieces: readonly JsonObject[];
  /** With the choices that it changes. */
  readonly shape?: Shape;
}

/** Applies a UI schema. */
export interface Presenter {
  present(field: Field, shape: Shape): Presentation;
  /** An object's members in the order of its fields. */
  arrange(field: Field, members: readonly Part[]): readonly Part[];
}

/** All that fields are made from, beside their parts. A field that was synced under another one is synced again. */
export interface Context {
  readonly session: Session;
  readonly policy: Policy;
  readonly defaults: 'fill' | 'hint';
  readonly presenter?: Presenter | undefined;
  readonly showErrors: string;
  /** Whether a file field holds what a server has answered, in place of the bytes. */
  readonly uploads?: boolean;
  readonly plugins: readonly {
    /** Adds what comes from elsewhere to what applies to a field. */
    expand?(field: Field, applied: Applied): void;
  }[];
}

/** A load only adds defaults, an edit also removes what it hides, and a view changes no value. */
export type SyncMode = 'load' | 'edit' | 'view';

/** One walk that brings the field tree in line with the parts. */
export interface Pass extends Session {
  readonly context: Context;
  readonly mode: SyncMode;
  /** The field whose variant was just picked: it stays although it is empty. */
  readonly picked?: Field | undefined;
  /** Collects the fields that are no longer what they were. */
  readonly changed: Set<Field>;
  /** Collects the fields that it gave a default. */
  readonly filled: Set<Field>;
  /** Counts the fields that it made. */
  created: number;
  /** Counts the subschemas that it applied to fields, less the evaluator's count when it began. */
  work: number;
}

/** Asks the validator what a schema says of a value in a field's place. */
export function evaluateAt({ evaluator }: Session, field: Field, node: SchemaNode, value: Json): Result {
  return evaluator.evaluate(node, { value, key: field.key, parent: field.parent }, field.scope);
}

export function accepts(session: Session, field: Field, value: Json, sources = field.sources): boolean {
  return sources.every((source) => evaluateAt(session, field, source, value).valid);
}

import type { Json, JsonObject } from '#validator';
import type { StandardSchema } from '../checks/rule-types.js';
import type { FromSchema } from './from-schema.js';

type IsSame<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

/** Whether a schema was written `as const`. Any other has lost the names of its types. */
type IsConstant<Schema> = [keyof Schema] extends [never]
  ? false
  : string extends keyof Schema
    ? false
    : [Schema] extends [object]
      ? IsSame<Schema, Readonly<Schema>>
      : false;

/**
 * The type of a valid value: a Standard Schema's input, else `Given`, else what a JSON Schema `as const` accepts, else
 * any JSON.
 */
export type ValueOf<Schema, Given = Json> = [Schema] extends [StandardSchema<infer Input>]
  ? Input
  : IsConstant<Schema> extends false
    ? Given
    : unknown extends Given
      ? FromSchema<Schema>
      : IsSame<Given, Json> extends true
        ? FromSchema<Schema>
        : Given;

/** Like `ValueOf`, with `Json` in place of `unknown`. */
export type JsonValueOf<Schema> = [Schema] extends [StandardSchema<infer Input>]
  ? Input
  : IsConstant<Schema> extends true
    ? AsJson<FromSchema<Schema, Json>>
    : Json;

/** The checker does not see that every type is JSON, such as a tuple whose positions may be missing. */
type AsJson<T> = T extends Json ? T : T & (T extends readonly unknown[] ? Json[] : JsonObject);

/** A value while it is edited: any property may be missing. */
export type PartialValue<T> = unknown extends T
  ? T
  : T extends readonly unknown[]
    ? { [At in keyof T]: PartialValue<T[At]> }
    : T extends Date | Blob
      ? T
      : { [Name in keyof T]?: PartialValue<T[Name]> };

// These ask about the schema first, so that with a plain one they come to `T` also while that is a type parameter.

type HasTypes<Schema> = [Schema] extends [StandardSchema] ? true : IsConstant<Schema>;

/** What a component passes on after an edit. `T` is the type of its `value`, if it has one. */
export type EditedValue<Schema, T> =
  HasTypes<Schema> extends false ? T : unknown extends T ? PartialValue<ValueOf<Schema>> : T;

/** What a component submits. `T` may be that of a first value, so the schema adds the properties that it lacks. */
export type SubmittedValue<Schema, T> = [Schema] extends [StandardSchema<infer Input>]
  ? Input
  : IsConstant<Schema> extends false
    ? T
    : unknown extends T
      ? FromSchema<Schema>
      : Completed<T, FromSchema<Schema>>;

type Completed<T, Valid> = [PartialValue<Valid>] extends [T]
  ? T & Valid
  : [keyof Valid] extends [keyof T]
    ? T
    : T & Omit<Valid, keyof T>;

import type { Json } from '#validator';
import type { Pointer, Unchecked } from '../common/pointer-type.js';

/** What the form uses of a [Standard Schema](https://standardschema.dev), such as Zod's. */
export interface StandardSchema<Input = unknown> {
  readonly '~standard': {
    readonly vendor: string;
    readonly validate: (value: unknown) => unknown;
    readonly types?: { readonly input: Input } | undefined;
  };
}

export interface ValidatorContext {
  /** Aborted when the answer is no longer wanted. */
  readonly signal: AbortSignal;
}

/**
 * Gives errors in any shape that `errors` takes, or nothing; or a promise of that.
 * It also gets values that are not valid yet.
 */
// A method, so that a function may declare the type of its value.
export type Validator = { validate(value: unknown, context: ValidatorContext): unknown }['validate'] | StandardSchema;

export interface ComputedContext {
  /** The JSON Pointer of the value to compute. */
  readonly pointer: string;
  /** One part of the form's value, by absolute or relative pointer. The function runs again when that part changes. */
  read<T = Json | undefined>(pointer: string): T;
}

type Compute = (context: ComputedContext) => unknown;

/** A pattern of pointers becomes an index signature, which must not be optional. */
type ComputedAt<At extends string> = {
  [Key in At as Record<never, 0> extends Record<Key, 0> ? never : Key]?: Compute;
} & {
  [Key in At as Record<never, 0> extends Record<Key, 0> ? Key : never]: Compute;
};

/** Functions by the JSON Pointer of the field that each computes. `*` stands for every row or entry. */
export type Computed<T = unknown> =
  Unchecked<T, Record<string, Compute>> | (unknown extends T ? never : ComputedAt<Pointer<T, '*'>>);

import type { Json } from '#validator';

/** The host's handlers for the set that one `valueRange` URI names. */
export interface Source {
  /** The members that fit what the user has typed. */
  search?(query: string, context: SourceContext): Awaitable<readonly (SourceOption | string | number)[]>;
  /** Whether a value is a member. An option in place of `true` also gives its label. */
  has?(value: Json, context: SourceContext): Awaitable<boolean | SourceOption | null | undefined>;
}

type Awaitable<T> = T | PromiseLike<T>;

export interface SourceOption {
  readonly value: Json;
  readonly label?: string;
}

export interface SourceContext {
  /** Aborted when the answer is no longer wanted. */
  readonly signal: AbortSignal;
  /** The JSON Pointer of the value that is asked about. */
  readonly pointer: string;
  /** The form's whole value. A `has` that takes it is asked again after every edit. */
  readonly formValue: Json | undefined;
  /** One part of the form's value, by absolute or relative pointer. `has` is asked again only when that part changes. */
  read(pointer: string): Json | undefined;
}

/** An entry of the output's `unchecked`: a value whose range nobody has answered for. */
export interface UncheckedRange {
  readonly instanceLocation: string;
  readonly keywordLocation: string;
  readonly range: string;
  readonly reason: 'no-handler' | 'pending' | 'failed';
  readonly message: string;
}

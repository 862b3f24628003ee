import type { FlagOutput, Result } from '#validator';
import type { FieldError } from '../errors/field-error.js';
import type { ShowErrors } from '../errors/messages.js';
import type { Wording } from '../errors/wording.js';
import type { Field } from '../fields/field.js';
import type { Context } from '../fields/pass.js';
import type { DateFormat } from '../i18n/dates.js';
import type { RangeChecker } from '../schema/range-keywords.js';
import type { History } from './history.js';

/** The part of a plugin that takes part in settling a form. A hook that changes the form gets it another round. */
export interface SettleHooks extends RangeChecker, Pick<Context['plugins'][number], 'expand'> {
  /** Writes the values that follow from others, before the validation. */
  compute?(isByUser: boolean): void;
  /** Follows the validation, and gives the errors that count. */
  review?(errors: readonly FieldError[], result: Result | undefined): readonly FieldError[];
  /** Whether it computes a field's value, which is then read-only even with an error. */
  isComputed?(field: Field): boolean;
  /** Wraps the writing of the standard output. */
  output?<T extends FlagOutput>(write: () => T): T;
  /** Whether the verdict still lacks its answer. */
  readonly isPending?: boolean;
}

/** What the options come to. */
export interface Settings extends Omit<Context, 'session'>, Wording {
  readonly defaults: 'fill' | 'hint';
  readonly showErrors: ShowErrors;
  readonly plugins: readonly SettleHooks[];
  readonly respellDate?: (field: Field, format: DateFormat, value: string) => string | undefined;
  readonly idPrefix?: string | undefined;
  /** Its arrival changes what some fields show. */
  readonly layoutCode?: object | undefined;
  readonly history?: Pick<History, 'has'> | undefined;
  readonly markdown?: boolean;
  readonly disabled?: boolean;
  readonly readOnly?: boolean;
  readonly customError?: string | undefined;
}

import type { Key } from '#validator';
import type { Field } from '../fields/field.js';
import type { Text } from '../i18n/language.js';
import type { FieldError } from './field-error.js';
import type { Wording } from './wording.js';

/** An error on a field. `rest` leads from there to what it is about, when that has no field of its own. */
export interface Placed {
  readonly error: FieldError;
  readonly rest: readonly Key[];
}

/** The errors that the host has set, usually a server's. The code that reads and places them loads on demand. */
export interface ServerErrors {
  readonly byField: ReadonlyMap<Field, { errors: Placed[] }>;
  /** The messages of those that belong to no field. */
  general(wording: Wording): Text[];
  /** Drops those of the fields that have changed. */
  follow?(isByUser: boolean): void;
  /** Whether one of them reports the same failure as one of the form's own. */
  replaces?(field: Field, own: Placed): boolean;
}

export function generalFailure({ language }: Wording): Text {
  return language.mark(language.msg('The form could not be accepted', { id: 'generalFailure' }));
}

export const NO_ERRORS: ServerErrors = { byField: new Map(), general: () => [] };

/** Without the code that reads them, the user must still learn that the submit failed. */
export const UNREAD_ERRORS: ServerErrors = { ...NO_ERRORS, general: (wording) => [generalFailure(wording)] };

import type { Json, JsonObject } from '#validator';
import type { DateFormat } from '../i18n/dates.js';
import type { Part } from '../parts/part.js';
import type { Field } from './field.js';
import type { Pass } from './pass.js';

/** The rules in which editing a document differs from filling in a form. */
export interface Policy {
  /** The part of an object with a child for each member that is to have a field, in order. */
  members(pass: Pass, field: Field): Part;
  /** What a field holds when it is emptied; `undefined` takes it out of the value. */
  emptyValue(field: Field): Json | undefined;
  /** For a property. */
  isRemovable(field: Field): boolean;
  /** Whether the form tidies the value: an edit takes out what no longer applies, and a removed property is emptied. */
  readonly tidies: boolean;
  /** The formats that get a date control unasked. */
  readonly dateFormats: readonly DateFormat[];
  /** Whether rows can be copied, unless `ui:copyable` says. */
  readonly copyable: boolean;
  /** For the values that apply where the form's has none. It syncs the fields with both, and gives back the form's own. */
  readonly inheritance?:
    { readonly values: JsonObject; around(part: Part, sync: (shown: Part) => Part): Part } | undefined;
}

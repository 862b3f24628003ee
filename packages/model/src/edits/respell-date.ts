import type { Field } from '../fields/field.js';
import { accepts } from '../fields/pass.js';
import { fromLocalText, toLocalText, type DateFormat } from '../i18n/dates.js';
import { hasAny } from '../schema/closure.js';

/** A time as the field's pattern wants it: in UTC or without a zone, without seconds or with fractions of one. */
export function respellDate(field: Field, format: DateFormat, value: string): string | undefined {
  const text = hasAny(field.shape.nodes, ['pattern']) && toLocalText(format, value);
  if (!text) return undefined;
  const utc = format === 'date-time' ? new Date(value).toJSON().replace('.000', '') : value;
  const local = fromLocalText(format, text).replace(/[+-]\d\d:\d\d$/, '');
  return [value, utc, local]
    .flatMap((full) => [
      full,
      full.replace(/(\d:\d\d):00(?!\.)/, '$1'),
      ...[3, 6, 9, 1, 2].map((digits) => full.replace(/:\d\d:\d\d(?!\.)/, `$&.${'0'.repeat(digits)}`)),
    ])
    .find((spelling) => accepts(field.context!.session, field, spelling));
}

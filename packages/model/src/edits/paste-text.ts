import { controlOf, dateFormatOf } from '../fields/control.js';
import type { Field } from '../fields/field.js';
import { withLineBreaksOf } from '../fields/input-text.js';
import type { DateFormat } from '../i18n/dates.js';
import type { FormState } from '../state/form-state.js';
import { setValue, spelled, typeText } from './typing.js';

/** The formats whose values hold no spaces, so that those around a pasted one are no part of it. */
const UNSPACED = /^([ui]r[il](-reference)?|uuid|(idn-)?(email|hostname)|ipv[46])$/;

export type DateReader = (format: DateFormat, text: string, locale: string) => string | undefined;

/** Takes the whole text of an input that would itself drop a paste, or its line breaks. */
export function pasteText(form: FormState, field: Field, text: string, readDate?: DateReader): void {
  const date = dateFormatOf(field);
  // As spaces, the breaks would join several numbers into one.
  if (controlOf(field) === 'number') return typeText(form, field, text.trim().replace(/\r\n?|\n/g, '↵'));
  if (date) {
    const value = readDate?.(date, text, form.language.tag);
    // What is no date is kept as text, where its error can be mended.
    return value
      ? setValue(form, field, spelled(form, field, date, value))
      : typeText(form, field, text.trim(), false, 'text');
  }
  const isUnspaced = UNSPACED.test(String(field.asked ?? field.shape.annotation('format')));
  setValue(form, field, withLineBreaksOf(field.value, isUnspaced ? text.trim() : text.replace(/\r\n?/g, '\n')));
}

import type { I18n } from '../i18n/language.js';
import { str } from '../i18n/str.js';
import type { FormField } from './form-field.js';
import { marksOf } from './marks-of.js';

/** A checkbox is answered either way, and a group says nothing that its fields do not. */
export function markedLabel(field: FormField, i18n: I18n): string {
  const { role, kind, control, readOnly, required, label, parent, name } = field;
  const isAsked = role === 'property' && !readOnly && kind !== 'boolean' && (control ?? kind === 'list');
  // It would lose its mark as soon as its optional group had an answer.
  const isRequiredThen = [parent?.schema.required].flat().includes(name as string);
  const isMarked = marksOf(field) === 'optional' && isAsked && !required && !isRequiredThen;
  return isMarked ? i18n.msg(str`${label} (optional)`, { id: 'optional' }) : label;
}

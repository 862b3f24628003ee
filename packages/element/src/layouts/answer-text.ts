import { dateInWords, unitsOf, type FormField, type I18n } from '#model';
import { factsOf, factsOfReference } from '../widgets/file/stored-file.js';

/** The answer of a field with a control, in words; `undefined` if it has none. */
export function answerText(field: FormField, i18n: I18n): string | undefined {
  const { kind, value, text, choices, widget, options } = field;
  const { msg } = i18n;
  // The error says what became of a file that has failed.
  if (field.control === 'file' && field.unreadable) return field.errors[0];
  const facts = text.startsWith('data:') ? factsOf : factsOfReference;
  if (field.control === 'file' && (text || field.withheld))
    return facts(field, text).name || msg('Stored file', { id: 'fileStored' });
  if (field.withheld || (field.sensitive && text)) return '••••••••';
  if (kind === 'boolean')
    return value === true ? msg('Yes', { id: 'yes' }) : value === null ? undefined : msg('No', { id: 'no' });
  if (choices) return choices.flatMap(({ selected, label }) => (selected ? label : [])).join(', ') || undefined;
  if (!text) return undefined;
  const isDate = /^(date|time)/.test(widget ?? '') && !field.unreadable;
  const [prefix = '', suffix] = unitsOf(i18n, options);
  const sign = kind === 'number' && text.startsWith('-') ? '-' : '';
  return (
    (isDate && dateInWords(`${value}`, i18n.tag)) ||
    `${sign}${prefix}${text.slice(sign.length)}${suffix ? `\u00a0${suffix}` : ''}`
  );
}

import { DATE_FORMATS, toLocalText } from './dates.js';
import { hasLocaleData } from './numbers.js';

/** A date, a time or both as a language writes it in a sentence; `undefined` for a text that is none. */
export function dateInWords(text: string, tag: string): string | undefined {
  const format = DATE_FORMATS.find((name) => toLocalText(name, text, true));
  if (!format) return undefined;
  // The local text is read and written as UTC, so that no time zone shifts it twice.
  const local = toLocalText(format, text, true)!;
  if (!hasLocaleData(tag)) return local.replace('T', ' ');
  const moment = new Date({ date: `${local}T00:00Z`, time: `2000-01-01T${local}Z`, 'date-time': `${local}Z` }[format]);
  return moment.toLocaleString(tag, {
    timeZone: 'UTC',
    dateStyle: format === 'time' ? undefined : 'medium',
    timeStyle: format === 'date' ? undefined : /:.*:/.test(local) ? 'medium' : 'short',
  });
}

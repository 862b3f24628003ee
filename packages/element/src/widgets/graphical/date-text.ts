import { parseNumber } from '#model';

export type DatePart = 'day' | 'month' | 'year';

/** In the order in which a language writes them. Plain English has the day first, as most who write it do. */
export function datePartsOf(tag: string): DatePart[] {
  const parts = new Intl.DateTimeFormat(tag === 'en' ? 'en-GB' : tag, { calendar: 'gregory' }).formatToParts(0);
  return parts.map(({ type }) => type).filter((type) => type === 'day' || type === 'month' || type === 'year');
}

/** A field's text holds the three parts, also while they are no date. */
export function splitDate(text: string): Record<DatePart, string> {
  const [year = '', month = '', day = ''] = text.split('-');
  return { year, month, day };
}

const inLatinDigits = (text: string) => text.replace(/\p{Nd}/gu, (digit) => `${parseNumber(digit, 'en')}`);

/** @param texts In the language's order. @returns What `setText` takes. */
export function joinDate(tag: string, texts: readonly string[]): [text: string, isPartial: boolean] {
  const { year, month, day } = Object.fromEntries(
    datePartsOf(tag).map((part, index) => [part, inLatinDigits(texts[index] ?? '').replace(/[\s-]/g, '')]),
  ) as Record<DatePart, string>;
  const isWhole = /^\d{1,4}-\d\d?-\d\d?$/.test(`${year}-${month}-${day}`);
  const text = isWhole
    ? `${year.padStart(4, '0')}-${month.padStart(2, '0')}-${day.padStart(2, '0')}`
    : year + month + day && `${year}-${month}-${day}`;
  return [text, !!text && !isWhole];
}

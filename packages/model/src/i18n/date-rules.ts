import { fold } from './fold.js';
import { hasLocaleData, parseNumber } from './numbers.js';

/** The words of a locale's dates and times, spelled as `normalize` spells them. One word can have several meanings. */
export interface DateWords {
  /** From 1. */
  readonly month: Map<string, number[]>;
  /** From 0, which is Sunday. */
  readonly weekday: Map<string, number[]>;
  /** The hours of the day that a word such as "pm" covers. */
  readonly dayPeriod: Map<string, number[]>;
  /** Fillers, such as "de" and "at". */
  readonly literal: Map<string, number[]>;
  /** Words for "o'clock". They are no fillers, or the hour before one could pass for a day. */
  readonly hourUnit: Map<string, number[]>;
}

/** How a locale writes dates and times. */
export interface DateRules {
  readonly words: DateWords;
  /** Those of its dates in digits, such as `dmy`. A few locales have two. */
  readonly orders: readonly string[];
  /** As in the Finnish 14.30. */
  readonly hasDotInTime: boolean;
  readonly isGregorian: boolean;
}

/** Without case, accents and the dots of abbreviations, and with Latin digits. */
export function normalize(text: string): string {
  return fold(text.replace(/\p{Cf}/gu, '').replace(/(?<=[\p{L}\p{M}])\./gu, ' '))
    .replace(/\p{Nd}/gu, (digit) => `${parseNumber(digit, 'en')}`)
    .replace(/[−‐]/g, '-');
}

function formatter(locale: string, options?: Intl.DateTimeFormatOptions): Intl.DateTimeFormat {
  return new Intl.DateTimeFormat(locale, { ...options, calendar: 'gregory', timeZone: 'UTC' });
}

const STYLES: Intl.DateTimeFormatOptions[] = [
  { dateStyle: 'full', timeStyle: 'full' },
  { dateStyle: 'long', timeStyle: 'short', hour12: true },
  { dateStyle: 'medium', timeStyle: 'medium' },
  { weekday: 'short', year: 'numeric', month: 'short', day: 'numeric', hour: 'numeric', hour12: true },
  { weekday: 'long', year: 'numeric', month: 'long', day: 'numeric' },
  { hour: 'numeric' },
  // Many languages decline a name only within a date.
  { month: 'long' },
  { month: 'short' },
];

const cache = new Map<string, DateRules>();

export function dateRules(locale: string): DateRules {
  // With no order of its own, a date in digits is taken only if it can mean one day.
  if (!hasLocaleData(locale)) return { ...dateRules('en'), orders: [] };
  if (!cache.has(locale)) {
    const orderOf = (style: Intl.DateTimeFormatOptions) =>
      formatter(locale, style)
        .formatToParts(0)
        .map(({ type }) => (/^(year|month|day)$/.test(type) ? type[0] : ''))
        .join('');
    cache.set(locale, {
      words: collectWords(locale),
      orders: [orderOf({}), orderOf({ dateStyle: 'short' })],
      hasDotInTime: /\d\.\d/.test(normalize(formatter(locale, { timeStyle: 'short' }).format(0))),
      isGregorian: new Intl.DateTimeFormat(locale).resolvedOptions().calendar === 'gregory',
    });
  }
  return cache.get(locale)!;
}

function collectWords(locale: string): DateWords {
  const words: DateWords = {
    month: new Map(),
    weekday: new Map(),
    dayPeriod: new Map(),
    literal: new Map(),
    hourUnit: new Map(),
  };
  const add = (type: keyof DateWords, word: string, meaning = 0) =>
    /\p{L}/u.test(word) && words[type].set(word, [...(words[type].get(word) ?? []), meaning]);
  for (const style of STYLES) {
    const format = formatter(locale, style);
    // These 24 dates have every month, weekday and hour.
    for (let hour = 0; hour < 24; hour++) {
      const date = new Date(Date.UTC(2000, hour, 1, hour, 30));
      const meanings = { month: (hour % 12) + 1, weekday: date.getUTCDay(), dayPeriod: hour };
      format.formatToParts(date).forEach(({ type, value }, index, parts) => {
        const word = normalize(value);
        if (type === 'month' || type === 'weekday' || type === 'dayPeriod') add(type, word, meanings[type]);
        else if (type === 'era') add('literal', word);
        else if (type === 'literal') {
          const kind = parts[index - 1]?.type === 'hour' ? 'hourUnit' : type;
          for (const filler of word.split(/[^\p{L}\p{M}]+/u)) add(kind, filler);
        }
      });
    }
  }
  for (let hour = 0; hour < 24; hour++) {
    for (const word of hour < 12 ? ['am', 'a m'] : ['pm', 'p m']) add('dayPeriod', word, hour);
  }
  return words;
}

/** A pattern for any of the words, the longest first. Scripts without capitals often run words together. */
export function anyOf(...lists: Map<string, unknown>[]): string {
  const words = lists.flatMap((list) => [...list.keys()]).sort((a, b) => b.length - a.length);
  const escaped = words.map((word) => word.replace(/[^\p{L}\p{M}\d]/gu, '[$&]').replace(/\d$/, '$&(?!\\d)'));
  return `(?<!\\p{Ll})(?:${escaped.join('|') || '(?!)'})(?!\\p{Ll})`;
}

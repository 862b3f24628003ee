import type { Format } from '../custom-keyword.js';
import { NON_ASCII } from './ascii.js';
import { parseDate, parseDateTime, parseTime } from './date-time.js';
import { isMailbox } from './email.js';
import { isIriReference, SCHEME } from './uri.js';

export const ascii = (format: Format) => (text: string) => !NON_ASCII.test(text) && format(text);
export const isIri = (text: string): boolean => SCHEME.test(text) && isIriReference(text);

/** The formats that ordinary forms use. */
export const COMMON_FORMATS: Record<string, Format | RegExp> = {
  date: (text) => !isNaN(parseDate(text)),
  time: (text) => !isNaN(parseTime(text)),
  'date-time': (text) => !isNaN(parseDateTime(text)),
  email: ascii(isMailbox),
  uri: ascii(isIri),
  uuid: /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i,
};

/** The names of all other built-in formats. */
export const RARE_FORMAT = /^(duration|idn-|hostname|ipv|iri|uri-|regex)|json-pointer$/;

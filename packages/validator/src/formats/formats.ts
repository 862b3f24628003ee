import type { Format } from '../keyword.js';
import { toRegExp } from '../regexp.js';
import { parseDate, parseDateTime, parseTime } from './date-time.js';
import { isMailbox } from './email.js';
import { IPV4, isIpv6 } from './ip.js';
import { isIriReference, SCHEME } from './uri.js';

export type Formats = Record<string, Format | RegExp>;

export const NON_ASCII = /[^\0-\x7f]/;
/** Matches at least the names that `ALL_FORMATS` adds. */
export const RARE_FORMAT = /^idn-|hostname|duration|template|pointer/;

export const ascii = (format: Format) => (text: string) => !NON_ASCII.test(text) && format(text);
const isIri = (text: string) => SCHEME.test(text) && isIriReference(text);

export const COMMON_FORMATS: Formats = {
  date: (text) => !isNaN(parseDate(text)),
  time: (text) => !isNaN(parseTime(text)),
  'date-time': (text) => !isNaN(parseDateTime(text)),
  email: ascii(isMailbox),
  ipv4: IPV4,
  ipv6: isIpv6,
  uri: ascii(isIri),
  'uri-reference': ascii(isIriReference),
  iri: isIri,
  'iri-reference': isIriReference,
  regex: (text) => toRegExp(text) !== undefined,
  uuid: /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i,
};

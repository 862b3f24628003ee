import type { Format, KeywordOptions } from '../keyword.js';
import { isDataPointer } from '../place.js';
import { toRegExp } from '../regexp.js';
import { DURATION, parseDate, parseDateTime, parseTime } from './date-time.js';
import { isIdnEmail } from './email.js';
import { isIdnHostname, NON_ASCII } from './hostname.js';
import { IPV4, isIpv6 } from './ip.js';
import { isIriReference, isUriTemplate, SCHEME } from './uri.js';

const ascii = (format: Format) => (text: string) => !NON_ASCII.test(text) && format(text);
const isIri = (text: string) => SCHEME.test(text) && isIriReference(text);
const isPointer = (text: string) => isDataPointer(text) && !/~(?![01])/.test(text);

const BUILT_IN: Record<string, Format | RegExp> = {
  date: (text) => !isNaN(parseDate(text)),
  time: (text) => !isNaN(parseTime(text)),
  'date-time': (text) => !isNaN(parseDateTime(text)),
  duration: DURATION,
  email: ascii(isIdnEmail),
  'idn-email': isIdnEmail,
  hostname: ascii(isIdnHostname),
  'idn-hostname': isIdnHostname,
  ipv4: IPV4,
  ipv6: isIpv6,
  uri: ascii(isIri),
  'uri-reference': ascii(isIriReference),
  iri: isIri,
  'iri-reference': isIriReference,
  'uri-template': isUriTemplate,
  'json-pointer': (text) => !/^\d/.test(text) && isPointer(text),
  'relative-json-pointer': (text) => /^\d/.test(text) && isPointer(text),
  regex: (text) => toRegExp(text) !== undefined,
  uuid: /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i,
};

/** The check for a format name: a custom one if there is one, else the built-in one. */
export function formatCheck(name: string, custom: KeywordOptions['formats'] = {}): Format | undefined {
  const known = [custom, BUILT_IN].find((table) => Object.hasOwn(table, name))?.[name];
  // Unlike `test`, `search` keeps no state in an expression that has the `g` flag.
  return known instanceof RegExp ? (text) => text.search(known) >= 0 : known;
}

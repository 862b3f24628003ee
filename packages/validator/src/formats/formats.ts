import type { Format } from '../custom-keyword.js';
import { tryRegExp } from '../pattern/regexp.js';
import { isDataPointer } from '../place.js';
import { ascii, COMMON_FORMATS, isIri } from './common.js';
import { isMailbox } from './email.js';
import { isIdnHostname } from './hostname.js';
import { IPV4, isIpv6 } from './ip.js';
import { isIriReference } from './uri.js';
import { isUriTemplate } from './uri-template.js';

const isPointer = (text: string) => isDataPointer(text) && !/~(?![01])/.test(text);

export const FORMATS: Record<string, Format | RegExp> = {
  ...COMMON_FORMATS,
  duration: /^P(\d+W|(?!$)(\d+Y(?!\d+D))?(\d+M)?(\d+D)?(T(?!$)(\d+H(?!\d+S))?(\d+M)?(\d+S)?)?)$/,
  'idn-email': (text) => isMailbox(text, isIdnHostname),
  hostname: ascii(isIdnHostname),
  'idn-hostname': isIdnHostname,
  ipv4: IPV4,
  ipv6: isIpv6,
  'uri-reference': ascii(isIriReference),
  iri: isIri,
  'iri-reference': isIriReference,
  'uri-template': isUriTemplate,
  'json-pointer': (text) => !/^\d/.test(text) && isPointer(text),
  'relative-json-pointer': (text) => /^\d/.test(text) && isPointer(text),
  regex: (text) => !!(tryRegExp(text, 'u') ?? tryRegExp(text)),
};

import { IRI_PARTS } from '../iri.js';
import { isIpv6 } from './ip.js';

export const FORBIDDEN = /[^!-~\xa0-\ufffd]|["<>\\^`{|}]|%(?![\da-f]{2})/i;
const AUTHORITY = /^\/\/(?:[^@[\]]*@)?(?:\[(?:v[\da-f]+\.[^@[\]]+|([\da-f:.]+))\]|[^@:[\]]*)(?::\d*)?$/i;

export const SCHEME = /^[a-z][a-z\d+.-]*:/i;

/** RFC 3987, which is RFC 3986 with more characters. */
export function isIriReference(text: string): boolean {
  const [, scheme, authority = '//', path = '', query = '', fragment = ''] = IRI_PARTS.exec(text)!;
  const host = AUTHORITY.exec(authority);
  return (
    !FORBIDDEN.test(text) &&
    (scheme ? SCHEME.test(scheme) : !text.startsWith(':')) &&
    !!host &&
    (!host[1] || isIpv6(host[1])) &&
    !/[#[\]]/.test(path + query + fragment.slice(1))
  );
}

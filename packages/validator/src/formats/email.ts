import { isIdnHostname } from './hostname.js';
import { IPV4, isIpv6 } from './ip.js';

const MAILBOX =
  /^(?:(?!\.)(?:[\w!#-'*+/=?^`{-~\x80-\uffff-]|\.(?![.@]))+|"(?:[ !#-[\]-~\x80-\uffff]|\\[ -~])*")@(?:\[(IPv6:)?(.*)\]|(.*))$/i;

/** RFC 6531, which is RFC 5321 with more characters. */
export function isIdnEmail(text: string): boolean {
  const [, v6, address = '', host] = (text.length < 321 && MAILBOX.exec(text)) || [];
  return host ? isIdnHostname(host) : v6 ? isIpv6(address) : IPV4.test(address);
}

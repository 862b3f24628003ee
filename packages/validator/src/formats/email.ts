import { IPV4, isIpv6 } from './ip.js';

const MAILBOX =
  /^(?:(?!\.)(?:[\w!#-'*+/=?^`{-~\x80-\uffff-]|\.(?![.@]))+|"(?:[ !#-[\]-~\x80-\uffff]|\\[ -~])*")@(?:\[(IPv6:)?(.*)\]|(.*))$/i;

const DOMAIN = /^(?!.{254})((?!-)[a-z\d-]{1,63}(?<!-)(\.(?!$)|$))+$/i;

/** RFC 5321, with the further characters of RFC 6531 before the `@`. */
export function isMailbox(text: string, isDomain = (host: string) => DOMAIN.test(host)): boolean {
  const [, v6, address = '', host] = (text.length < 321 && MAILBOX.exec(text)) || [];
  return host ? isDomain(host) : v6 ? isIpv6(address) : IPV4.test(address);
}

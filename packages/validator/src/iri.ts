export const IRI_PARTS = /^([^:/?#]+:)?(\/\/[^/?#]*)?([^?#]*)(\?[^#]*)?(#.*)?$/s;

/** Resolves a reference as RFC 3986 does. `URL` will not do: it refuses relative bases and URNs. */
export function resolveIri(reference: string, base: string): string {
  const [, scheme, authority, path = '', query, fragment = ''] = IRI_PARTS.exec(reference)!;
  const [, baseScheme = '', baseAuthority = '', basePath = '', baseQuery = ''] = IRI_PARTS.exec(base)!;
  const tail = (query ?? '') + fragment;
  if (scheme || authority) return (scheme ?? baseScheme) + (authority ?? '') + withoutDots(path) + tail;
  const origin = baseScheme + baseAuthority;
  if (!path) return origin + basePath + (query ?? baseQuery) + fragment;
  const folder = basePath.slice(0, basePath.lastIndexOf('/') + 1) || (baseAuthority && '/');
  return origin + withoutDots(path.startsWith('/') ? path : folder + path) + tail;
}

function withoutDots(path: string): string {
  const segments = path.split('/');
  const kept: string[] = [];
  for (const segment of segments) {
    if (segment === '..' && (kept.length > 1 || kept[0])) kept.pop();
    else if (segment !== '.' && segment !== '..') kept.push(segment);
  }
  if (/^\.\.?$/.test(segments.at(-1)!)) kept.push('');
  return kept.join('/');
}

/** Splits an IRI into its document and its decoded fragment. */
export function splitFragment(iri: string): [document: string, fragment: string] {
  const at = iri.indexOf('#');
  return at < 0 ? [iri, ''] : [iri.slice(0, at), percentDecode(iri.slice(at + 1))];
}

/** Decodes what can be decoded: real schemas hold a bare `%`. */
export function percentDecode(text: string, decode: (encoded: string) => string = decodeURIComponent): string {
  return text.replace(/(%[\da-f]{2})+/gi, (encoded) => {
    try {
      return decode(encoded);
    } catch {
      return encoded;
    }
  });
}

/** The spelling under which two IRIs of one document compare equal. */
export function documentKey(iri: string): string {
  const lowered = splitFragment(iri)[0].replace(/^[^:/?#]+:(\/\/[^/?#]*)?/, (origin) => origin.toLowerCase());
  return percentDecode(lowered, decodeURI);
}

export function encodeFragment(pointer: string): string {
  return pointer.replace(/[^\w\-.~!$&'()*+,;=:@/?]/gu, (character) =>
    encodeURIComponent(/\p{Cs}/u.test(character) ? '\ufffd' : character),
  );
}

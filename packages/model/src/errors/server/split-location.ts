import jsonPointer from 'json-pointer';
import { percentDecode } from '#validator';
import { FORM_LIMITS } from '../../common/limits.js';
import { WRAPPER } from './match-keys.js';
import type { ValueNode } from './value-node.js';

/** How many separators a key may hold and still be found in a location that does not escape them. */
const MAX_SEPARATORS = 8;
const PATH_KEY = /\['((?:[^'\\]|\\.)*)'\]|\["((?:[^"\\]|\\.)*)"\]|[^.[\]]+/g;

export const unescapeKey = jsonPointer.unescape;

/** The keys of a JSON Pointer, a URI fragment, a JSONPath, or a path such as `lines[1].qty` or `lines.1.qty`. */
export function splitLocation(root: ValueNode, location: string): string[] {
  if (!/^([#/]|$)/.test(location) && root.has(location)) return [location];
  if (/^[^.[]*\/|#(\/|$)|^#|^$/.test(location)) return splitPointer(root, location);
  const tokens = Array.from(
    location.replace(/^\$(?=[.[]|$)/, '').matchAll(PATH_KEY),
    ([plain, single, double]) => (single ?? double)?.replace(/\\(.)/g, '$1') ?? plain,
  ).slice(0, FORM_LIMITS.depth + 1);
  return joinKnownKeys(root, tokens, tokens, (parts) => [parts.join('.')]);
}

/** Tools escape, encode and prefix pointers in different ways, so the form's own keys decide. */
function splitPointer(root: ValueNode, location: string): string[] {
  const hash = location.startsWith('/') ? -1 : location.indexOf('#');
  const pointer = location.slice(hash + 1);
  const tokens = pointer === '' ? [] : pointer.replace(/^\//, '').split('/', FORM_LIMITS.depth + 1);
  const strict = tokens.map((token) => unescapeKey(hash < 0 ? token : percentDecode(token)));
  // Several tools write the root as a slash.
  if (pointer === '/' && !root.has('')) return [];
  return joinKnownKeys(root, tokens, strict, (parts) => {
    const raw = parts.join('/');
    const decoded = percentDecode(raw);
    return [unescapeKey(decoded), unescapeKey(raw), decoded, raw];
  });
}

/**
 * Finds keys that contain the separator, unless the form has the standard reading.
 * @param spellings The keys that a run of tokens can stand for.
 */
function joinKnownKeys(
  root: ValueNode,
  tokens: string[],
  standard: string[],
  spellings: (parts: string[]) => string[],
): string[] {
  let node = root;
  if (standard.every((key) => node.has(key) && (node = node.child(key)))) return standard;
  const keys: string[] = [];
  node = root;
  for (let index = 0; index < tokens.length;) {
    let [key, length] = [standard[index]!, 1];
    for (let count = 1; count <= MAX_SEPARATORS + 1 && index + count <= tokens.length; count++) {
      if (node.value === undefined && !node.field) break;
      const candidates = [...(count === 1 ? [key] : []), ...spellings(tokens.slice(index, index + count))];
      const found = candidates.find((candidate) => node.has(candidate));
      if (found !== undefined) [key, length] = [found, count];
    }
    keys.push(key);
    if (node !== root || root.has(key) || !WRAPPER.test(key)) node = node.child(key);
    index += length;
  }
  return keys;
}

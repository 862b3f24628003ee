import type { Field } from '../fields/field.js';
import { accepts } from '../fields/pass.js';

/**
 * What the user has entered as a browser's address bar shows it, spelled as its format needs it.
 * @returns Nothing unless that mends it.
 */
export function encodedUrl(field: Field): string | undefined {
  const { value, input, context, part } = field;
  // With a space in it, only what starts like an address is one.
  const [, origin, rest] = /^(\w[\w+.-]*:\/\/[^/?#]*|(?=\/|\S*$))(.*)$/.exec(`${value}`.trim()) ?? [];
  // A Windows path or a placeholder is not meant as an address, although a browser would take it.
  if (origin === undefined || /\\|[${]\{/.test(`${value}`) || !input.edited || value === part.loaded) return undefined;
  try {
    const host = /[^!-~]/.test(origin) ? new URL(origin).href.replace(/\/$/, '') : origin;
    const path = rest!.replace(/[ "<>[-^`{-}]|%(?![\da-f]{2})|(?<=#.*)#/gi, encodeURIComponent);
    // An IRI may keep its letters.
    const spellings = [origin + path, host + path.replace(/[^!-~]+/g, encodeURIComponent)];
    return spellings.find((url) => url !== value && accepts(context!.session, field, url));
  } catch {
    return undefined;
  }
}

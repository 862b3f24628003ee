import { tryRegExp } from '#validator';

// Characters and sets of them as Go, Java, Python and Ruby write them, rewritten for JavaScript's `u` flag.

/** Takes a sticky expression from the front of what is left of a pattern. */
export type Take = (token: RegExp) => RegExpExecArray | null;

/** One character, or a set as it would stand between brackets. */
export type Atom = string | { readonly set: string; readonly isNegated?: boolean };

/** Says that a pattern has syntax which is not understood. */
export class Unreadable extends Error {}

/** In ASCII, as Go and Java have them. */
const POSIX = new Map(
  Object.entries({
    alnum: '0-9A-Za-z',
    alpha: 'A-Za-z',
    ascii: '\\0-\\x7f',
    blank: '\\t ',
    cntrl: '\\0-\\x1f\\x7f',
    digit: '0-9',
    graph: '!-~',
    lower: 'a-z',
    print: ' -~',
    punct: '!-\\/:-@\\[-`\\{-~',
    space: '\\t-\\r ',
    upper: 'A-Z',
    word: '\\w',
    xdigit: '0-9A-Fa-f',
  }),
);

const CONTROLS = new Map(
  Object.entries({ a: '\x07', b: '\b', e: '\x1b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v' }),
);

/** `\h` is a hex digit in Ruby and a space in Java. Taking both refuses nothing that either author meant. */
const HEX_OR_SPACE = '0-9A-Fa-f\\t\\p{Zs}';

const escaped = (character: string) => (/[$(-+./?[-^{-}]/.test(character) ? `\\${character}` : character);
const inBrackets = (character: string) => (character === '-' ? '\\-' : escaped(character));

function otherCase(character: string): string {
  const other = character === character.toLowerCase() ? character.toUpperCase() : character.toLowerCase();
  return other.length === character.length ? other : character;
}

function namedSet(name: string, ignoresCase: boolean): string {
  if (ignoresCase && /^(upper|lower)$/i.test(name)) return POSIX.get('alpha')!;
  if (ignoresCase && /^L[ul]$/.test(name)) return '\\p{LC}';
  const bare = name.replace(/^Is(?=[A-Z])/, '').replace(/^script=/, '');
  const isKnown = (property: string) => tryRegExp(property, 'u');
  const set = POSIX.get(name.toLowerCase()) ?? [`\\p{${bare}}`, `\\p{Script=${bare}}`].find(isKnown);
  if (!set) throw new Unreadable();
  return set;
}

/** Reads a character, an escape of one, or an escape that stands for a set. */
export function takeAtom(take: Take, ignoresCase: boolean): Atom {
  const plain = take(/[^\\]/uy);
  if (plain) return plain[0];
  if (!take(/\\/y)) throw new Unreadable();
  const code = take(/x\{([\da-f]+)\}|u\{([\da-f]+)\}/iy) ?? take(/x([\da-fA-F]{2})|U([\da-fA-F]{8})/y);
  if (code) return String.fromCodePoint(parseInt(code[1] ?? code[2]!, 16));
  const units = take(/u([dD][89abAB]..)\\u([dD][c-fC-F]..)/y) ?? take(/u([\da-fA-F]{4})/y);
  if (units) return String.fromCharCode(...units.slice(1).map((unit) => parseInt(unit, 16)));
  const octal = take(/[0-3]?[0-7]{1,2}/y);
  if (octal) return String.fromCharCode(parseInt(octal[0], 8));
  const control = take(/c([A-Za-z])/y);
  if (control) return String.fromCharCode(control[1]!.charCodeAt(0) % 32);
  const property = take(/([pP])(?:\{(\^?)(.+?)\}|([A-Z]))/y);
  if (property) {
    const [, letter, caret, name, short] = property;
    return { set: namedSet(name ?? short!, ignoresCase), isNegated: (letter === 'P') !== !!caret };
  }
  const [character] = take(/./suy) ?? [];
  if (character === 'h') return { set: HEX_OR_SPACE };
  if (/[dsw]/i.test(character ?? '')) return { set: `\\${character}` };
  // These have a meaning in some language, so they are no needless escapes.
  if (!character || /[ABCEGHIKNPQRUVXZcgikpuxz\d]/.test(character)) throw new Unreadable();
  return CONTROLS.get(character) ?? character;
}

/** What matches one atom. */
export function atomSource(atom: Atom, ignoresCase: boolean): string {
  if (typeof atom !== 'string') return `[${atom.isNegated ? '^' : ''}${atom.set}]`;
  return ignoresCase && otherCase(atom) !== atom ? `[${atom}${otherCase(atom)}]` : escaped(atom);
}

function rangeSource(from: string, to: string, ignoresCase: boolean): string {
  const range = from === to ? inBrackets(from) : `${inBrackets(from)}-${inBrackets(to)}`;
  const [first, last] = [from, to].map((end) => end.codePointAt(0)!) as [number, number];
  // A range of thousands has both cases of its letters anyway.
  if (!ignoresCase || last - first > 1000) return range;
  const others = Array.from({ length: last - first + 1 }, (_, index) => otherCase(String.fromCodePoint(first + index)));
  return range + others.filter((other) => other < from || other > to).join('');
}

/** Reads a class from after its `[`. Nested, negated and intersected parts become groups, which every engine has. */
export function takeClass(take: Take, ignoresCase: boolean): string {
  const isNegated = !!take(/\^/y);
  // At the start, `]` is a character if another one is there to close the class.
  let set = take(/\](?=(\\.|[^\\[])*\])/y) ? '\\]' : '';
  const nested: string[] = [];
  const required: string[] = [];
  while (!take(/\]/y)) {
    const posix = take(/\[:(\^?)([a-z]+):\]/y);
    if (!posix && take(/&&\[/y)) required.push(takeClass(take, ignoresCase));
    else if (!posix && take(/\[(?=(\\.|[^\\[\]])+\](\\.|\[(\\.|[^\\[\]])+\]|[^\\[\]])*\])/y))
      nested.push(takeClass(take, ignoresCase));
    else {
      const from = posix
        ? { set: namedSet(posix[2]!, ignoresCase), isNegated: !!posix[1] }
        : takeAtom(take, ignoresCase);
      // Beside a set, as in `[\w-.]`, a hyphen is a character.
      const isRange = typeof from === 'string' && take(/-(?!\]|\[:|\\[dDsSwWpPh])/y);
      if (typeof from === 'string')
        set += rangeSource(from, isRange ? `${takeAtom(take, ignoresCase)}` : from, ignoresCase);
      else if (from.isNegated) nested.push(atomSource(from, ignoresCase));
      else set += from.set;
    }
  }
  if (!nested[0] && !required[0]) return atomSource({ set, isNegated }, ignoresCase);
  const any = `${required.map((part) => `(?=${part})`).join('')}(?:${[`[${set}]`, ...nested].join('|')})`;
  return isNegated ? `(?:(?!${any})[^])` : `(?:${any})`;
}

import { tryRegExp } from '#validator';
import { atomSource, takeAtom, takeClass, Unreadable, type Take } from './character-class.js';

/** With the flag `m`, `^` and `$` also hold at a line break. */
const ANCHORS: Record<string, [plain: string, multiline?: string]> = {
  '^': ['^', '(?<![^\\n])'],
  $: ['$', '(?![^\\n])'],
  '\\A': ['^'],
  '\\z': ['$'],
  '\\Z': ['$'],
  '\\b': ['\\b'],
  '\\B': ['\\B'],
  '\\R': ['(?:\\r\\n|[\\n-\\r\\x85\\u2028\\u2029])'],
};

/** Far longer than any pattern that is written by hand. */
const MAX_LENGTH = 20_000;

/** Reads a pattern that is not valid with the `u` flag as its author meant it in Go, Java, Python or Ruby. */
export function readPattern(source: string): RegExp | undefined {
  // One that names surrogates, or ends a range with them, was written for JavaScript without the flag.
  if (/\\u(d[89ab]..[-\]]|ffff)/i.test(source)) return tryRegExp(source);
  let at = 0;
  const take: Take = (token) => {
    token.lastIndex = at;
    const match = token.exec(source);
    if (match) at = token.lastIndex;
    return match;
  };
  try {
    return source.length > MAX_LENGTH ? undefined : tryRegExp(translate(take), 'u');
  } catch (error) {
    // The second is for a code point that does not exist.
    if (error instanceof Unreadable || error instanceof RangeError) return undefined;
    throw error;
  }
}

/** Flags are worked into the pattern, since older engines have none for a part of one. */
function translate(take: Take): string {
  /** The flags of each open group. */
  const groups = [''];
  let result = '';
  while (!take(/$/y)) {
    const flags = groups.at(-1) ?? '';
    if (take(/\(\?#.*?\)/sy) || (flags.includes('x') && take(/\s+|#.*/y))) continue;
    const [, on, off = '', end] = take(/\(\?([imsxadUu]*)(?:-([imsxadUu]+))?([:)])/y) ?? [];
    const opening = end ? undefined : takeOpening(take);
    if (end) {
      if (end === ')') groups.pop();
      else result += '(?:';
      groups.push([...(flags + on)].filter((flag) => !off.includes(flag)).join(''));
    } else if (opening) {
      groups.push(flags);
      result += opening;
    } else if (take(/\)/y)) {
      groups.pop();
      result += ')';
    } else result += takeTerm(take, flags);
  }
  return result;
}

function takeOpening(take: Take): string | undefined {
  const name = take(/\(\?(?:P?<(\w+)>|'(\w+)')/y);
  if (name) return `(?<${name[1] ?? name[2]}>`;
  // An atomic group only spares the engine work, as nearly all authors use it.
  return take(/\(\?>/y) ? '(?:' : take(/\((?!\?P=)(\?<?[=!])?/y)?.[0];
}

/** Anything but the start or end of a group. */
function takeTerm(take: Take, flags: string): string {
  const ignoresCase = flags.includes('i');
  const quantifier = take(/([*+?]|\{(?:\d+,?\d*|,\d+)\})(?:(\?)|\+)?/y);
  if (quantifier) return quantifier[1]!.replace('{,', '{0,') + (quantifier[2] ?? '');
  const anchor = take(/[$^]|\\[AzZbBR]/y);
  if (anchor) return ANCHORS[anchor[0]]!.at(flags.includes('m') ? -1 : 0)!;
  const reference = take(/\(\?P=(\w+)\)|\\k[<'{](\w+)[>'}]/y);
  if (reference) return `\\k<${reference[1] ?? reference[2]}>`;
  const quoted = take(/\\Q(.*?)(?:\\E|$)/sy);
  if (quoted) return [...quoted[1]!].map((character) => atomSource(character, ignoresCase)).join('');
  if (take(/\[/y)) return takeClass(take, ignoresCase);
  if (take(/\./y)) return flags.includes('s') ? '[^]' : '.';
  return take(/\||\\(?![1-3][0-7]{2})[1-9]\d*/y)?.[0] ?? atomSource(takeAtom(take, ignoresCase), ignoresCase);
}

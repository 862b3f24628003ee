import { LIMITS } from '../limits.js';
import { needed, type Extras, type Pattern } from '../needs-extras.js';

/** Schemas repeat their patterns, and `$data` compiles one at each check. */
const recent = new Map<string, Pattern>();

/**
 * A pattern whose `test` takes a bounded number of steps, or `undefined` if the source is no regular expression.
 * @throws NeedsExtras unless it is a simple one.
 */
export function toRegExp(source: string, extras: Extras | undefined): Pattern | undefined {
  if (recent.size > 1000) recent.clear();
  if (!recent.has(source)) {
    const regexp = tryRegExp(source, 'u');
    if (!regexp) {
      const other = needed(extras).readPattern(source);
      return other && extras!.bounded(other);
    }
    recent.set(
      source,
      isSimple(source) ? { regexp, test: (text) => regexp.test(text) } : needed(extras).bounded(regexp),
    );
  }
  return recent.get(source);
}

export function tryRegExp(source: string, flags?: string): RegExp | undefined {
  try {
    return new RegExp(source, flags);
  } catch {
    return undefined;
  }
}

/** Whether its spelling alone shows that RegExp is quick on any text, as for `^[A-Z]{2}\d+$`. */
export function isSimple(source: string): boolean {
  if (source.length > 200) return false;
  const outline = source.replace(/\\[^\dk]|\[(\\.|[^\\\]])*]/gs, '.').replaceAll('(?:', '(');
  const count = (marks: RegExp) => outline.split(marks).length - 1;
  // A backreference, a lookaround or a repeated group.
  if (count(/\\|\(\?|\)[*+{]/)) return false;
  let [ways, { length }] = [2 ** count(/[?|]/), outline];
  for (const [, min, max = min] of outline.matchAll(/{(\d+)(?:,(\d+))?/g)) {
    ways *= +max! - +min! + 1;
    length += +max!;
  }
  // Without an anchor, each place in the text is tried as the start, which is a loop too.
  const loops = count(/[*+]|,}/) + (/^\^[^|]*$/.test(outline) ? 0 : 1);
  return loops < 2 && ways * length < (loops ? 8 * LIMITS.perCharacter : LIMITS.patternSteps);
}

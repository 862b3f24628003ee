import { bounded } from './bounded.js';
import { matchesAt, parse, type Term } from './parse.js';

const KINDS = ['abcdefghijklmnopqrstuvwxyz', 'ABCDEFGHIJKLMNOPQRSTUVWXYZ', '1234567890', '-_.!@#'];
const LONGEST = 80;

/** A short text that the pattern accepts, or `undefined` if none is found. */
export function exampleOf(
  regexp: RegExp,
  { minLength = 0, maxLength = LONGEST }: { minLength?: number | undefined; maxLength?: number | undefined } = {},
): string | undefined {
  const { source } = regexp;
  if (source.length >= 2000) return undefined;
  const pattern = bounded(regexp);
  const { root } = parse(regexp);
  const others = [...` ${source}éÉαя中あ`];

  /**
   * @param size How often a character repeats, where there is a choice.
   * @param variant Picks among alternatives. Above 0 it adds optional parts, above 1 it mixes kinds of characters.
   */
  function attempt(size: number, variant: number): string {
    const captures = new Map<string, string>();
    let written = 0;
    /** Letters and digits run on through the text, so that `[a-z][a-z]*` gives abcd and not aabc. */
    const used = new Map<string, number>();
    const write = (term: Term): string => {
      if (term.kind === 'reference') return (captures.get(term.key) ?? '').slice(0, LONGEST + 1);
      if (term.kind === 'character') {
        const kinds = [variant > 1 ? KINDS[written++ % 4]! : '', ...KINDS, ...others];
        const fits = kinds.map((kind) => [...kind].filter((one) => matchesAt(term, [one], 0))).find(([one]) => one);
        const kind = fits?.join('') ?? '';
        const index = used.get(kind) ?? 0;
        used.set(kind, index + 1);
        return fits?.[index % fits.length] ?? '';
      }
      let text = '';
      if (term.kind === 'repeat') {
        const { body, min, max } = term;
        const wanted = body.kind === 'character' && max > 1 ? size : variant && Math.ceil(size / 4);
        const count = Math.min(Math.max(wanted, min), max, LONGEST + 1);
        // An empty iteration ends it, so that nested repeats cannot multiply.
        for (let at = 0; at < count && at <= text.length && text.length <= LONGEST; at++) text += write(body);
      } else if (term.kind === 'group' && !term.look) {
        for (const part of term.options[variant % term.options.length]!) text += write(part);
        for (const key of term.keys) captures.set(key, text);
      }
      return text;
    };
    return write(root);
  }

  for (const size of [3, 2, 1, minLength, minLength - 1, 4, 6, 8, 12, 20]) {
    for (const variant of [0, 1, 2, 3]) {
      const text = attempt(size, variant);
      const { length } = [...text];
      if (text.trim() && length >= minLength && length <= Math.min(maxLength, LONGEST) && pattern.test(text))
        return text;
    }
  }
  return undefined;
}

import { indentOf, isBlank, splitLines, withoutFinalBreak } from '../source/lines.js';

/** An entry as it is to be written. */
export interface Item {
  text: string;
  /** Its index among the old entries, unless it is new. */
  index?: number;
  /** The comments that it brings from another parent. */
  comments?: Comments;
}

export interface Comments {
  /** Whole lines, without their indentation and breaks. */
  above: string[];
  /** What follows the entry on its line, with the space before it. */
  beside: string;
}

/** What comes before an entry and stays in its place when the entry moves. */
export interface Slot {
  /** The break that ends the line before, if the entry starts a line. */
  lineBreak: string;
  /** Empty lines, and the comments that these set apart. */
  gap: string;
  indent: string;
}

/** The slot of an old entry, and the comments directly above it, which move with it. */
export interface Spacing extends Slot {
  comments: string;
  /** The comments stay although the entry goes. */
  isPinned?: boolean;
}

const COMMENTED_OUT = /^\s*(?:#+|\/\/|\/\*)\s*(?:- |["{[]|(?![A-Z][a-z]*: \S+ |TODO|NOTE|FIXME)[\w./-]+:(?:\s|$))/m;

/** Whether the comments above an entry are about it alone: no heading of several, and nothing that is commented out. */
function ownsComments(old: Spacing[], index: number): boolean {
  const { gap, comments, isPinned } = old[index]!;
  const next = old[index + 1];
  const isHeading = (index === 0 || gap) && next && !next.gap && !next.comments;
  return !isPinned && !isHeading && !COMMENTED_OUT.test(comments);
}

/** The lines above an entry that go with it to another parent. */
export function commentsAbove(old: Spacing[], index: number): string[] {
  const lines = ownsComments(old, index) ? splitLines(old[index]!.comments) : [];
  const indent = indentOf(lines[0] ?? '');
  return lines.map((line) => withoutFinalBreak(line.startsWith(indent) ? line.slice(indent.length) : line.trimStart()));
}

/** The lines that an item brings along, at its new place. */
export const linesAbove = ({ comments }: Item, indent: string, lineBreak: string): string =>
  comments?.above.map((line) => (line && indent + line) + lineBreak).join('') ?? '';

/** The text between two entries, for a copy. A line that had nothing but a comment goes. */
export const withoutComments = (between: string, startsLine: boolean): string =>
  ((startsLine ? '\n' : '') + between)
    .replace(/\/\*[^]*?\*\/|(?:\/\/|#)[^\r\n]*/g, '\0')
    .replace(/(?<=[\r\n])[ \t]*\0[ \t\0]*(?:\r\n?|\n)|(?<=[\r\n][ \t]*)\0[ \t]*|(?<![\r\n][ \t]*)[ \t]*\0/g, '')
    .replaceAll('\0', '')
    .slice(Number(startsLine));

/** Splits whole lines at the last empty one. */
export function splitGap(text: string): { gap: string; comments: string } {
  const lines = splitLines(text);
  let inComment = false;
  let count = 0;
  lines.forEach((line, index) => {
    if (!inComment && isBlank(line)) count = index + 1;
    for (const [token] of line.matchAll(/\/\*|\*\/|\/\/|#/g)) {
      if (token === '/*' || token === '*/') inComment = token === '/*';
      else if (!inComment) break;
    }
  });
  return { gap: lines.slice(0, count).join(''), comments: lines.slice(count).join('') };
}

const trimLeadingLines = (gap: string) => gap.replace(/^\s*[\r\n]/, '');

/**
 * Gives each item its slot. The comments above an entry that has gone stay unless they are its own; `rest` has those
 * that no entry follows.
 * @param usual The slot of a new entry.
 */
export function arrange(old: Spacing[], items: Item[], usual: Slot): { slots: Slot[]; rest: string } {
  const kept = new Set(items.map(({ index }) => index));
  const slots: Slot[] = [];
  let vacant: Slot | undefined;
  for (const [index, spacing] of old.entries()) {
    let slot: Slot = spacing;
    if (vacant) {
      const isFirst = slots.length === 0;
      const hasSpace = vacant.gap ? isBlank(splitLines(vacant.gap).at(-1)!) : isFirst;
      const gap = vacant.gap + (hasSpace ? trimLeadingLines(slot.gap) : slot.gap);
      slot = { ...(isFirst || !slot.lineBreak ? vacant : slot), gap };
    }
    vacant = kept.has(index)
      ? undefined
      : { ...slot, gap: slot.gap + (ownsComments(old, index) ? '' : spacing.comments) };
    if (!vacant) slots.push(slot);
  }
  const lines = splitLines(vacant?.gap ?? '');
  let rest = lines.slice(0, lines.findLastIndex((line) => !isBlank(line)) + 1).join('');

  const isSpaced = old.length > 1 && old.slice(1).every(({ gap }) => gap);
  const fresh = { ...usual, gap: isSpaced ? usual.lineBreak : '' };
  let opening: Slot | undefined;
  if (old[0] && items[0] && items[0].index === undefined) {
    opening = old[0];
    if (slots[0]) slots[0] = { ...fresh, gap: fresh.gap + slots[0].gap.slice(opening.gap.length) };
    else [opening, rest] = [{ ...opening, gap: rest }, ''];
  }
  let next = 0;
  return {
    slots: items.map(({ index }, place) => (index !== undefined ? slots[next++]! : (!place && opening) || fresh)),
    rest,
  };
}

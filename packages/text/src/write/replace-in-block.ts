import { typeOf } from '#validator';
import type { Part } from '../origin/part.js';
import { columnOf, isBlank, lineEnd, spaces, splitLines, startsLine, withoutFinalBreak } from '../source/lines.js';
import type { Entry, Node } from '../source/tree.js';
import { layOutBlock } from './block-layout.js';
import type { Context } from './style.js';

/** A value in a YAML block: what goes on the line of its `:` or `-`, and the lines below. */
export interface BlockValue {
  /** Its anchor and tag. */
  properties: string;
  head: string;
  lines: string;
}

/** The text of an entry after its `:` or `-`. @param dash The column of a dash, whose line a block may start on. */
export function afterIndicator(
  { properties, head, lines }: BlockValue,
  lineBreak: string,
  comment: string,
  dash?: number,
): string {
  const words = [properties, head].filter(Boolean).join(' ');
  if (dash !== undefined && !words && !comment && /^ +[^\s#]/.test(lines)) return lines.slice(dash + 1);
  return (words && ` ${words}`) + comment + lineBreak + lines;
}

/** The text from `from` to `to`, without the node's anchor and tag. */
function withoutProperties(text: string, from: number, to: number, { anchor, tag }: Node): string {
  let result = '';
  for (const range of [anchor, tag].filter((each) => each !== undefined).sort((a, b) => a.start - b.start)) {
    result += text.slice(from, range.start).replace(/[ \t]+$/, '');
    from = range.end;
  }
  return result + text.slice(from, to);
}

/** Whether the entries of a block are gone, so that what stood between them has no other place than the part's. */
const isEmptied = (node: Node, part: Part) =>
  part.node === node && (node.kind !== typeOf(part.value) || !part.members.length);

/** The comments and line breaks around an entry's value, from `from` on. */
function surroundings(
  { source, style }: Context,
  { node, end }: Entry,
  part: Part,
  from: number,
): { before: string; after: string } {
  const { text } = source;
  if (node.block && node.kind !== 'scalar') {
    const emptied = layOutBlock(source, node, [], style.lineBreak);
    const between = isEmptied(node, part) ? emptied.text : '';
    const newLine = startsLine(text, node.start)
      ? ''
      : style.lineBreak + (between && spaces(columnOf(text, node.start)));
    const after = newLine + between + text.slice(node.entries.at(-1)!.end, end);
    return { before: withoutProperties(text, from, emptied.start, node), after };
  }
  // A block scalar's comment follows its header.
  const header = node.block ? text.slice(node.start, lineEnd(text, node.start)).replace(/^\S+/, '') : '';
  return { before: withoutProperties(text, from, node.start, node), after: header + text.slice(node.end, end) };
}

const trimSpaces = (text: string) => text.replace(/(?<![ \t])[ \t]+$/, '');

/** The comment on the line of a block's entry, with that line's break, and the other comments around its value. */
export function commentsAround(
  context: Context,
  entry: Entry,
  part: Part,
): { comment: string; lineBreak: string; others: string[] } {
  const { before, after } = surroundings(context, entry, part, entry.afterIndicator ?? entry.node.end);
  const [first = '', ...others] = splitLines(trimSpaces(before) + after);
  const line = withoutFinalBreak(first);
  return {
    comment: isBlank(line) ? '' : line,
    lineBreak: first.slice(line.length),
    others: others.filter((each) => !isBlank(each)),
  };
}

/**
 * The text of a YAML block's entry after its `:` or `-`, for a value of another shape. The comments around the old
 * value stay.
 * @param column That of the entry's key or dash.
 */
export function replaceInBlock(
  context: Context,
  entry: Entry,
  part: Part,
  printed: BlockValue,
  column: number,
): string {
  const { comment, lineBreak, others } = commentsAround(context, entry, part);
  const comments = others.join('');
  // Below a block scalar, a comment must be indented less than its text.
  const below = printed.head && printed.lines ? comments.replace(/^[ \t]+/gm, spaces(column)) : comments;
  const lines = printed.head ? printed.lines + below : comments + printed.lines;
  const written = afterIndicator({ ...printed, lines }, lineBreak, comment, entry.key ? undefined : column);
  // `? a` has no colon yet.
  return entry.afterIndicator === undefined ? `${lineBreak}${spaces(column)}:${written}` : written;
}

/** The same for the document itself, from the top of the file. The new value goes below the comments. */
export function replaceDocument(context: Context, part: Part, { properties, head, lines }: BlockValue): string {
  const { before, after } = surroundings(context, context.source.root, part, 0);
  const words = [properties, head].filter(Boolean).join(' ');
  const above = trimSpaces(before);
  const comments = startsLine(above, above.length) && isBlank(after) ? above : above + after;
  return comments + (words && words + context.style.lineBreak) + lines;
}

import { columnOf, lineEnd, lineStart, spaces, startsLine } from '../source/lines.js';
import type { Node, Source } from '../source/tree.js';
import { arrange, linesAbove, splitGap, withoutComments, type Item, type Spacing } from './arrange.js';

/** Comments that are meant for a tool, and only work at the top. */
const DIRECTIVE = /^#(?:!|cloud-config|\s*(?:yaml-language-server|\$schema|yamllint|SPDX-))/;

/** Where the comments directly above a block's first entry start. Those at the top of the file may be its header. */
function commentsStart({ text, root }: Source, node: Node, othersHaveComments: boolean): number {
  if (!startsLine(text, node.start)) return node.start;
  let start = lineStart(text, node.start);
  while (start > 0 && (node !== root.node || othersHaveComments)) {
    const above = lineStart(text, start - (text.startsWith('\r\n', start - 2) ? 2 : 1));
    const line = text.slice(above, start).trimStart();
    if (!line.startsWith('#') || (node === root.node && DIRECTIVE.test(line))) break;
    start = above;
  }
  return start;
}

/** What stands before each entry of a YAML block, and where that starts for the first. */
export function readBlock(
  source: Source,
  node: Node,
  lineBreak: string,
  keepsComments = true,
): { start: number; old: Spacing[] } {
  const { text } = source;
  const indent = spaces(columnOf(text, node.start));
  const spacing = (from: number, to: number): Spacing => {
    const between = text.slice(from, lineStart(text, to));
    return { lineBreak, indent, ...splitGap(keepsComments ? between : withoutComments(between, true)) };
  };
  const old = node.entries.slice(1).map((entry, index) => spacing(node.entries[index]!.end, entry.start));
  const othersHaveComments = old.some(({ comments }) => comments);
  const start = commentsStart(source, node, othersHaveComments);
  return { start, old: [spacing(start, node.start), ...old] };
}

/** The lines of a YAML block with other entries, which replace the text from `start` to the end of its last entry. */
export function layOutBlock(
  source: Source,
  node: Node,
  items: Item[],
  lineBreak: string,
  keepsComments = true,
): { start: number; text: string } {
  const { text } = source;
  const { start, old } = readBlock(source, node, lineBreak, keepsComments);
  const { indent } = old[0]!;

  // A merge key that gives way was not removed by the user, so its comments stay.
  node.entries.forEach((entry, index) => {
    if (!entry.merge || !keepsComments || items.some((item) => item.index === index)) return;
    const comment = /\s(#.*)/.exec(text.slice(entry.start, lineEnd(text, entry.start)));
    if (comment) old[index]!.comments += indent + comment[1] + lineBreak;
    old[index]!.isPinned = true;
  });

  const { slots, rest } = arrange(old, items, { lineBreak, indent, gap: '' });
  const lines = items.map((item, place) => {
    const comments = (old[item.index ?? -1]?.comments ?? '') + linesAbove(item, indent, lineBreak);
    return slots[place]!.gap + comments + indent + item.text;
  });
  const all = lines.join('') + rest;
  // After a dash, the first entry shares the dash's line.
  return { start, text: startsLine(text, node.start) ? all : all.replace(/^[ \t\r\n]+/, '') };
}

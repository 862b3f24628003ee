import { columnOf, lineEnd, lineStart, spaces, startsLine } from '../source/lines.js';
import type { Node, Source } from '../source/tree.js';
import { arrange, splitGap, type Item, type Spacing } from './arrange.js';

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

/** The lines of a YAML block with other entries, which replace the text from `start` to the end of its last entry. */
export function layOutBlock(
  source: Source,
  node: Node,
  items: Item[],
  lineBreak: string,
): { start: number; text: string } {
  const { text } = source;
  const indent = spaces(columnOf(text, node.start));
  const spacing = (between: string): Spacing => ({ lineBreak, indent, ...splitGap(between) });
  const old = node.entries
    .slice(1)
    .map((entry, index) => spacing(text.slice(node.entries[index]!.end, lineStart(text, entry.start))));
  const start = commentsStart(
    source,
    node,
    old.some(({ comments }) => comments),
  );
  old.unshift(spacing(text.slice(start, lineStart(text, node.start))));

  // A merge key that gives way was not removed by the user, so its comment stays.
  node.entries.forEach((entry, index) => {
    if (!entry.merge || items.some((item) => item.index === index)) return;
    const comment = /\s(#.*)/.exec(text.slice(entry.start, lineEnd(text, entry.start)));
    if (comment) old[index]!.comments += indent + comment[1] + lineBreak;
  });

  const { slots, rest } = arrange(old, items, { lineBreak, indent, gap: '' });
  const lines = items.map(
    (item, place) => slots[place]!.gap + (old[item.index ?? -1]?.comments ?? '') + indent + item.text,
  );
  const all = lines.join('') + rest;
  // After a dash, the first entry shares the dash's line.
  return { start, text: startsLine(text, node.start) ? all : all.replace(/^[ \t\r\n]+/, '') };
}

import { columnOf, hasBreak, indentAt, startsLine } from '../source/lines.js';
import { allNodes, type Source } from '../source/tree.js';

/** The habits of a file, which new text follows. */
export interface Style {
  lineBreak: string;
  /** One level of indentation. */
  indent: string;
  /** How far a YAML list is indented below its key; often not at all. */
  listIndent: number;
  quote: string;
  /** After a colon or comma in JSON; empty in a minified file. */
  space: string;
  /** Inside the braces of an object on one line. */
  padding: string;
}

/** What all steps of one write go by. */
export interface Context {
  source: Source;
  style: Style;
  /** Texts that must be written in double quotes. */
  quoted: ReadonlySet<string>;
}

function commonest<T>(votes: T[], fallback: T): T {
  const counts = new Map<T, number>();
  let best = fallback;
  for (const vote of votes) {
    counts.set(vote, (counts.get(vote) ?? 0) + 1);
    if (counts.get(vote)! > (counts.get(best) ?? 0)) best = vote;
  }
  return best;
}

export const lineBreakOf = (text: string): string => commonest(text.match(/\r\n?|\n/g) ?? [], '\n');

export function styleOf({ text, format, root }: Source): Style {
  const indents: string[] = [];
  const listIndents: number[] = [];
  const quotes: string[] = [];
  const spaces: string[] = [];
  const paddings: string[] = [];
  for (const parent of allNodes(root.node)) {
    const [first] = parent.entries;
    if (parent.kind === 'scalar' && /["']/.test(text.charAt(parent.start))) quotes.push(text[parent.start]!);
    if (first && !parent.block && !parent.bare) {
      if (first.key && !hasBreak(text.slice(parent.start, first.start))) {
        paddings.push(text[parent.start + 1] === ' ' ? ' ' : '');
      } else if (format === 'json' && startsLine(text, first.start)) {
        indents.push(indentAt(text, first.start).slice(indentAt(text, parent.start).length));
      }
    }
    for (const { key, node, start, afterIndicator } of parent.entries) {
      if (key && format === 'json') spaces.push(/\s/.test(text[afterIndicator!]!) ? ' ' : '');
      if (!key || !node.block || node.kind === 'scalar') continue;
      const step = columnOf(text, node.start) - columnOf(text, start);
      if (node.kind === 'array') listIndents.push(step);
      else indents.push(' '.repeat(step));
    }
  }
  const indent = commonest(indents, ' '.repeat(commonest(listIndents, 0) || 2));
  const space = commonest(spaces, ' ');
  return {
    lineBreak: lineBreakOf(text),
    indent,
    listIndent: commonest(listIndents, indent.length),
    quote: commonest(quotes, '"'),
    space,
    padding: commonest(paddings, space),
  };
}

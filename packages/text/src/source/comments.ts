import { lineEnd, lineStart, startsLine } from './lines.js';
import type { Entry, Source } from './tree.js';

const COMMENT = {
  yaml: { line: /^\s*#+ ?(.*)$/, beside: /^[ \t]*,?(?:[ \t]+[&!|>]\S*)*[ \t]+#+ ?(.*)$/ },
  json: {
    line: /^\s*(?:\/\/+|\/?\*+(?!\/)|(?=\*\/)) ?(.*?)(?:\*+\/)?\s*$/,
    beside: /^[ \t]*,?[ \t]*\/[/*]+ ?(.*?)(?:\*+\/.*)?$/,
  },
};

/** The lines of comment directly above an entry, and then the one beside it, without their marks. */
export function commentAt({ text, format }: Source, entry: Entry, before: Entry | undefined): string | undefined {
  const { line, beside } = COMMENT[format];
  const { node, afterIndicator, start } = entry;
  const lines: string[] = [];
  // The last lines of a block scalar may look like comments.
  for (let end = lineStart(text, start); startsLine(text, start) && end > (before?.end ?? 0);) {
    const from = lineStart(text, end - (text.startsWith('\r\n', end - 2) ? 2 : 1));
    const found = line.exec(text.slice(from, lineEnd(text, from)));
    if (!found) break;
    lines.unshift(found[1]!.trimEnd());
    end = from;
  }
  const opensLines = !node.block && node.entries[0] && lineEnd(text, node.start) < node.end;
  const after = node.block ? afterIndicator : opensLines ? node.start + 1 : node.end;
  const last = after === undefined ? '' : (beside.exec(text.slice(after, lineEnd(text, after)))?.[1] ?? '');
  return `${lines.join('\n').trim()}\n${last}`.trim() || undefined;
}

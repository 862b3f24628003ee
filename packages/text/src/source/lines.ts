const isBreak = (char: string | undefined) => char === '\n' || char === '\r';

/** A minified file is one line, whose start would be looked for again from each of its entries. */
let longLine = { text: '', start: 0, end: 0 };

export function lineStart(text: string, offset: number): number {
  if (offset >= longLine.start && offset <= longLine.end && text === longLine.text) return longLine.start;
  let start = offset;
  while (start > 0 && !isBreak(text[start - 1])) start--;
  if (offset - start > 1000) longLine = { text, start, end: lineEnd(text, offset) };
  return start;
}

/** Where the line's break begins. */
export function lineEnd(text: string, offset: number): number {
  while (offset < text.length && !isBreak(text[offset])) offset++;
  return offset;
}

export function nextLine(text: string, offset: number): number {
  const end = lineEnd(text, offset);
  return Math.min(text.length, end + (text.startsWith('\r\n', end) ? 2 : 1));
}

export const columnOf = (text: string, offset: number): number => offset - lineStart(text, offset);

/** Whether nothing but indentation comes before the offset on its line. */
export function startsLine(text: string, offset: number): boolean {
  while (text[offset - 1] === ' ' || text[offset - 1] === '\t') offset--;
  return offset === 0 || isBreak(text[offset - 1]);
}

export const indentOf = (line: string): string => /^[ \t]*/.exec(line)![0];

export const indentAt = (text: string, offset: number): string => indentOf(text.slice(lineStart(text, offset), offset));

/** The lines, each with its break. */
export const splitLines = (text: string): string[] => text.match(/[^\r\n]*(?:\r\n?|\n)|[^\r\n]+/g) ?? [];

export const hasBreak = (text: string): boolean => /[\r\n]/.test(text);

export const isBlank = (text: string): boolean => /^[ \t\r\n]*$/.test(text);

export const withoutFinalBreak = (text: string): string => text.replace(/(?:\r\n?|\n)$/, '');

export const spaces = (count: number): string => ' '.repeat(Math.max(0, count));

/** Moves all lines but the first from one indentation to another. One that is indented less stays left of the others. */
export function reindent(text: string, from: string, to: string): string {
  if (from === to) return text;
  return text.replace(/(?<=[\r\n])(?![\r\n]|$)[ \t]*/g, (indent) =>
    indent.startsWith(from) ? to + indent.slice(from.length) : indent.slice(0, to.length),
  );
}

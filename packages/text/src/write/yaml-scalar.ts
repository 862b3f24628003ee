import { indentOf, isBlank } from '../source/lines.js';
import { isMisread } from '../source/plain-text.js';

/** What only an escape can hold: control characters, lone surrogates, and what YAML 1.1 takes for a line break. */
const NEEDS_ESCAPE = /[\p{Cc}\p{Cs}\u2028\u2029\uFEFF\uFFFE\uFFFF]/u;
const NOT_PLAIN = /^(?:$|[\s,[\]{}#&*!|>'"%@`]|[-?:](?:\s|$)|---|\.\.\.|=$|<<$)|:\s|\s#|[\s:]$/;

/** Whether a text without quotes stays one between brackets. */
export const fitsFlow = (text: string): boolean => !/[,[\]{}?]|^:/.test(text);

export const doubleQuoted = (text: string): string =>
  JSON.stringify(text).replace(
    new RegExp(NEEDS_ESCAPE, 'gu'),
    (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );

/** Whether a name is within YAML's limit for a key without `?`, however it is quoted. */
export const fitsKey = (name: string): boolean => doubleQuoted(name.replaceAll("'", "''")).length < 1024;

/** Whether a text can do without quotes. @param mayBeTyped Whether it is meant to read as a date, say. */
export const canBePlain = (text: string, inFlow: boolean, mayBeTyped: boolean): boolean =>
  !NEEDS_ESCAPE.test(text) && !NOT_PLAIN.test(text) && (!inFlow || fitsFlow(text)) && (mayBeTyped || !isMisread(text));

export const inQuotes = (text: string, quote: string): string =>
  quote === "'" && !NEEDS_ESCAPE.test(text) ? `'${text.replaceAll("'", "''")}'` : doubleQuoted(text);

/**
 * A block scalar's header and lines, if one can hold the text.
 * @param header That of the scalar before it, with the digit to use if the first line is indented.
 * @param old The lines of that scalar, whose folds are kept.
 */
export function blockString(
  text: string,
  header: string,
  old: string[],
): { header: string; lines: string[] } | undefined {
  const isIndented = /^\n*[ \t]/.test(text);
  if (NEEDS_ESCAPE.test(text.replace(/[\n\t]/g, '')) || isBlank(text) || (isIndented && !/\d/.test(header)))
    return undefined;
  const chomping =
    text.endsWith('\n\n') || (text.endsWith('\n') && header.includes('+')) ? '+' : text.endsWith('\n') ? '' : '-';
  const lines = text.replace(/\n$/, '').split('\n');
  const written = /[-+]/.test(header) ? header.replace(/[-+]/, chomping) : header + chomping;
  if (header[0] === '|') return { header: written, lines };

  // A break between two lines that are not indented would be read as a space, so it takes one more.
  let afterText = false;
  const doubled = lines.flatMap((line) => {
    if (!line) return [line];
    const isText = !indentOf(line);
    const parts = isText ? [...(afterText ? [''] : []), ...refold(line, old)] : [line];
    afterText = isText;
    return parts;
  });
  return { header: written, lines: doubled };
}

/** Breaks a line of text where the old lines were broken, so that the lines which did not change stay as they are. */
export function refold(text: string, old: string[]): string[] {
  const lines: string[] = [];
  let start = 0;
  old.forEach((line, index) => {
    const next = old[index + 1];
    if (!line || !next) return;
    const at = text.startsWith(`${line} `, start) ? start + line.length : `${text} `.indexOf(` ${next} `, start);
    if (at <= start || !/^\S \S$/.test(text.slice(at - 1, at + 2))) return;
    lines.push(text.slice(start, at));
    start = at + 1;
  });
  return [...lines, text.slice(start)];
}

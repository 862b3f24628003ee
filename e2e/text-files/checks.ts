import { parseText, type TextFile, type TextFormat } from '../../packages/text/src/index.js';
import { equal, type Json } from '#validator';
import { parse as parseJsonc } from 'jsonc-parser';
import type { JsonPatch } from 'schema-form/core';
import { Lexer, parse as parseYaml } from 'yaml';
import { changedMeanings, meaningToLibrary } from './meanings.js';
import type { Edit } from './random-edit.js';

const withoutMark = (text: string) => text.replace(/^\uFEFF/, '');
const linesOf = (text: string) => withoutMark(text).split(/\r\n?|\n/);

/** How many lines lie between those that two texts share at their start and at their end. */
function changedLines(before: string, after: string): { removed: number; added: number } {
  const [a, b] = [linesOf(before), linesOf(after)];
  let same = 0;
  while (same < Math.min(a.length, b.length) && a[same] === b[same]) same++;
  for (let back = 1; same < Math.min(a.length, b.length) && a.at(-back) === b.at(-back); back++) same++;
  return { removed: a.length - same, added: b.length - same };
}

export function commentsOf(text: string, format: string): string[] {
  if (format === 'json') {
    return (text.match(/"(?:\\.|[^"\\])*"|\/\/.*|\/\*[^]*?\*\//g) ?? []).filter((token) => token.startsWith('/'));
  }
  const tokens = [...new Lexer().lex(withoutMark(text))];
  return tokens.filter((token, i) => token.startsWith('#') && tokens[i - 1] !== '\x1f').map((token) => token.trim());
}

/** Reads the text with the libraries alone, whose value does not come from the package's own tree. */
function readPlainly(marked: string, format: string): Json {
  const text = withoutMark(marked);
  if (format === 'yaml') return parseYaml(text, { merge: true, logLevel: 'error', maxAliasCount: -1 }) as Json;
  // The library would take `__proto__` for the prototype.
  const value: unknown = parseJsonc(text.replaceAll('"__proto__"', '"__proto__\\u0000"'));
  return JSON.parse(JSON.stringify(value ?? null).replaceAll('"__proto__\\u0000"', '"__proto__"')) as Json;
}

export function checkRoundTrip(text: string, file: TextFile): string[] {
  const faults = [];
  if (file.write(structuredClone(file.value)) !== text) faults.push('changes without an edit');
  if (!equal(readPlainly(text, file.format), file.value)) faults.push('is read otherwise by the library alone');
  return faults;
}

function checkValue(text: string, format: TextFormat, value: Json, written: string): string[] {
  const faults = [];
  if (!equal(parseText(written, { format }).value, value)) faults.push('reads back as another value');
  if (!equal(readPlainly(written, format), value)) faults.push('is read otherwise by the library alone');
  if (text.includes('\r\n') && !/(?<!\r)\n/.test(text) && /(?<!\r)\n/.test(written)) faults.push('mixes line ends');
  return faults;
}

/** What is wrong with the text that was written for a patch. */
export function checkPatch(text: string, format: TextFormat, value: Json, patch: JsonPatch, written: string): string[] {
  const faults = checkValue(text, format, value, written);
  const comments = commentsOf(text, format);
  for (const comment of commentsOf(written, format)) {
    const index = comments.indexOf(comment);
    if (index < 0) faults.push(`repeats the comment ${comment}`);
    else comments.splice(index, 1);
  }
  if (format === 'json') return faults;
  return [...faults, ...changedMeanings(meaningToLibrary(text), patch, meaningToLibrary(written))];
}

/** What is wrong with the text that was written for an edit. */
export function checkEdit(text: string, { format }: TextFile, edit: Edit, written: string): string[] {
  const faults = checkValue(text, format, edit.value, written);
  if (['change', 'add', 'rename', 'move'].includes(edit.kind)) {
    const [before, after] = [text, written].map((each) => commentsOf(each, format).sort().join('\n'));
    if (before !== after) faults.push('changes the comments');
  }
  if (format === 'yaml' && /(?:^|[\s[,])\*\w/.test(text)) return faults;
  // Without aliases, only a scalar that is written on several lines may take more than one to change.
  const { removed, added } = changedLines(text, written);
  if (edit.kind === 'rename' && (removed > 1 || added > 1)) faults.push(`renames in ${removed} lines`);
  if (edit.kind === 'change' && (removed > 1 || added > 1)) {
    const words = typeof edit.old === 'string' && format === 'yaml' ? edit.old.split(/\s/).length : 0;
    if (words < 2 || added > 2) faults.push(`changes ${removed} lines into ${added}`);
  }
  return faults;
}

import { visit } from 'jsonc-parser';
import { parseText, TextError as ParseError, type Json, type TextFormat } from 'schema-form/text';
import { toEditorText } from './editor-text.js';
import { TextError } from './text-error.js';

const BLANK = { json: /\/\/.*|\/\*[^]*?\*\//g, yaml: /^\s*(#.*|---\s*)$/gm };

/** YAML would read much broken JSON as something else, so it gets only what is named so, or starts as YAML does. */
export function formatOf(text: string, fileName = ''): TextFormat {
  if (/\.ya?ml$/i.test(fileName)) return 'yaml';
  const start = /^[ \t]*[^\s#].*/m.exec(text.replace(/^\ufeff/, ''))?.[0] ?? '';
  const isYaml = /^\s*(---|%YAML|- |[^\s{[/][^{[]*:(\s|$))/.test(start) && !/^\s*".*[,{]\s*$/.test(start);
  return isYaml ? 'yaml' : 'json';
}

/**
 * `parseText` for an editor, where a text may be empty and is often pasted from a web page.
 * @returns `undefined` if the text holds nothing but comments.
 * @throws TextError, with its offset in the editor's text.
 */
export function readText(text: string, format: TextFormat): Json | undefined {
  const shown = toEditorText(text);
  if (format === 'yaml') checkSpaces(shown);
  try {
    const file = parseText(text, { format });
    if (format === 'json') checkNumbers(shown);
    const isEmpty = file.value === null && !shown.replace(BLANK[format], '').trim();
    return isEmpty ? undefined : file.value;
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    const offset = shown.split('\n', error.line - 1).reduce((sum, line) => sum + line.length + 1, error.column - 1);
    const isSymbol = error.reason.startsWith('This is not JSON');
    throw new TextError(isSymbol ? explainSymbol(shown.slice(offset, offset + 30)) : `${error.reason}.`, shown, offset);
  }
}

/** YAML takes a no-break space for part of a key, which would silently change the structure. */
function checkSpaces(text: string): void {
  const found = /^([ -]*(?:[\w$]+:)?)\u00a0/m.exec(text);
  const reason = 'This is a no-break space, as copied from a web page. Use a plain space.';
  if (found) throw new TextError(reason, text, found.index + found[1]!.length);
}

function checkNumbers(text: string): void {
  visit(text, {
    onLiteralValue(value, offset) {
      if (value === Infinity || value === -Infinity) throw new TextError('This number is too large.', text, offset);
    },
  });
}

function explainSymbol(rest: string): string {
  const word = /^-?\p{L}+/u.exec(rest)?.[0] ?? '';
  if (/^-?(NaN|Infinity)$/.test(word)) return `JSON has no number ${word}.`;
  if (/^(true|false|null|none)$/i.test(word)) return `JSON has only true, false and null, not “${word}”.`;
  if (word || /^['‘“„]/.test(rest)) return 'Texts and property names need straight double quotes (").';
  const [character = ' '] = rest;
  const code = character.codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0');
  return `${/[\p{Z}\p{C}]/u.test(character) ? `The invisible character U+${code}` : `“${character}”`} does not belong here.`;
}

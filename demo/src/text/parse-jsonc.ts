import {
  findNodeAtLocation,
  getNodeValue,
  parseTree,
  printParseErrorCode,
  type Node,
  type ParseError,
} from 'jsonc-parser';
import type { Json } from 'schema-form';
import { TextError } from './text-error.js';

const OPTIONS = { allowTrailingComma: true, allowEmptyContent: true };

const REASONS: Partial<Record<ReturnType<typeof printParseErrorCode>, string>> = {
  InvalidNumberFormat: 'This is not a number.',
  PropertyNameExpected: 'Expected a property name in double quotes.',
  ValueExpected: 'Expected a value.',
  ColonExpected: 'Expected a colon.',
  CommaExpected: 'Expected a comma before this.',
  CloseBraceExpected: 'Expected a closing }.',
  CloseBracketExpected: 'Expected a closing ].',
  EndOfFileExpected: 'There is more text after the end of the document.',
  UnexpectedEndOfComment: 'This comment is not closed.',
  UnexpectedEndOfString: 'This text has no closing quote on its line.',
  UnexpectedEndOfNumber: 'This number is not complete.',
  InvalidUnicode: '\\u needs four hexadecimal digits.',
  InvalidEscapeCharacter: 'This text has an unknown escape. Write a backslash as \\\\.',
  InvalidCharacter: 'This text has a tab or another control character. Write it as an escape, such as \\t.',
};

/**
 * Reads JSON that may have comments and trailing commas. A text with no value gives `undefined`.
 * @throws TextError
 */
export function parseJsonc(text: string): Json | undefined {
  const errors: ParseError[] = [];
  const tree = parseTree(text, errors, OPTIONS);
  const [first] = errors;
  if (first) {
    const name = printParseErrorCode(first.error);
    const reason =
      name === 'InvalidSymbol' ? explainSymbol(text.slice(first.offset, first.offset + 30)) : REASONS[name];
    throw new TextError(reason ?? 'This is not JSON.', text, first.offset);
  }
  if (!tree) return undefined;
  checkNumbers(tree, text);
  // The library's objects have no prototype.
  return JSON.parse(JSON.stringify(getNodeValue(tree))) as Json;
}

/** Where the part at a JSON Pointer starts, or the nearest part above it. */
export function offsetOf(text: string, pointer: string): number {
  let node = parseTree(text, [], OPTIONS);
  for (const token of pointer.split('/').slice(1)) {
    const key = token.replaceAll('~1', '/').replaceAll('~0', '~');
    const child = node && findNodeAtLocation(node, [node.type === 'array' ? Number(key) : key]);
    if (!child) break;
    node = child;
  }
  return node?.offset ?? 0;
}

function explainSymbol(rest: string): string {
  const word = /^-?\p{L}+/u.exec(rest)?.[0] ?? '';
  if (/^-?(NaN|Infinity)$/.test(word)) return `JSON has no number ${word}.`;
  if (/^(true|false|null|none)$/i.test(word)) return `JSON has only true, false and null, not “${word}”.`;
  if (word || /^['‘“„]/.test(rest)) return 'Texts and property names need straight double quotes (").';
  const [character = ''] = rest;
  const code = character.codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0');
  return `${/[\p{Z}\p{C}]/u.test(character) ? `The invisible character U+${code}` : `“${character}”`} does not belong here.`;
}

function checkNumbers(node: Node, text: string): void {
  if (node.type === 'number' && !Number.isFinite(node.value)) {
    throw new TextError('This number is too large.', text, node.offset);
  }
  for (const child of node.children ?? []) checkNumbers(child, text);
}

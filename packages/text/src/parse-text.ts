import { checkValue, equal, parsePointer, type Json } from '#validator';
import { checkArguments, TextDocument, type ParseTextOptions } from './document/text-document.js';
import { followPatch, type PatchOperation } from './origin/follow-patch.js';
import { Guesser } from './origin/guess.js';
import type { TextFormat } from './source/tree.js';

export interface TextFile {
  /** As given, or as guessed. */
  readonly format: TextFormat;
  /** What the text holds, with aliases and merge keys resolved; `null` if it holds nothing. */
  readonly value: Json;
  /**
   * The original text, changed only where `value` differs from it. No call affects a later one.
   * @param patch The JSON Patch from the file's value to `value`. It tells which part went where, which is otherwise
   * guessed.
   * @throws ValueError if `value` is not JSON.
   * @throws TypeError if the patch does not apply, or does not lead to `value`.
   */
  write(value: unknown, patch?: readonly PatchOperation[]): string;
  /** Where the value at a JSON Pointer is written, without its key, tag and anchor. */
  rangeOf(pointer: string): { start: number; end: number } | undefined;
  /** The comment above or beside the part at a JSON Pointer, without its marks. */
  commentOf(pointer: string): string | undefined;
}

function keysIn(pointer: string): string[] {
  const keys = typeof pointer === 'string' && parsePointer(pointer);
  if (!keys) throw new TypeError(`${JSON.stringify(pointer)} is not a JSON Pointer`);
  return keys;
}

/**
 * Reads YAML, or JSON with comments, so that it can be written back with its comments and layout.
 * @throws TextError
 */
export function parseText(text: string, options: ParseTextOptions = {}): TextFile {
  checkArguments(text, options);
  const document = TextDocument.read(text, options);
  const { root, format } = document.source;
  const guesser = new Guesser(root);

  function write(input: unknown, patch?: readonly PatchOperation[]): string {
    checkValue(input);
    const value = input as Json;
    if (patch === undefined && equal(value, document.value)) return text;
    return document.write(patch === undefined ? guesser.guess(value) : followPatch(root, patch, value)).text;
  }

  return {
    format,
    value: guesser.value,
    write,
    rangeOf: (pointer) => document.rangeOf(keysIn(pointer)),
    commentOf: (pointer) => document.commentOf(keysIn(pointer)),
  };
}

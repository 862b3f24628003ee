import { checkValue, equal, isObject, keysOf, member, type Json } from '#validator';
import { followPatch, type PatchOperation } from './origin/follow-patch.js';
import { Guesser } from './origin/guess.js';
import { readSource } from './read/read-source.js';
import { isBlank, withoutFinalBreak } from './source/lines.js';
import { TextError } from './source/text-error.js';
import type { Node, TextFormat } from './source/tree.js';
import { lineBreakOf, styleOf, type Style } from './write/style.js';
import { Writer } from './write/writer.js';

export interface ParseTextOptions {
  /** `json` allows comments and trailing commas. Guessed from the text if left out. */
  format?: TextFormat;
}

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
}

/**
 * Reads YAML, or JSON with comments, so that it can be written back with its comments and layout.
 * @throws TextError
 */
export function parseText(text: string, { format }: ParseTextOptions = {}): TextFile {
  if (typeof text !== 'string') throw new TypeError('parseText takes a string; decode the file first');
  if (format !== undefined && format !== 'yaml' && format !== 'json') {
    throw new TypeError(`The format is "yaml" or "json", not ${JSON.stringify(format)}`);
  }
  const mark = text.startsWith('\uFEFF') ? '\uFEFF' : '';
  const body = text.slice(mark.length);
  // With a final line break the last line is like any other.
  const padding = /[^\r\n]/.test(body.slice(-1)) ? lineBreakOf(body) : '';
  const source = readSource(body + padding, format);
  const guesser = new Guesser(source.root);
  let style: Style | undefined;

  function read(written: string): Node | undefined {
    try {
      return readSource(written, source.format).root.node;
    } catch (error) {
      if (error instanceof TextError) return undefined;
      throw error;
    }
  }

  function write(input: unknown, patch?: readonly PatchOperation[]): string {
    checkValue(input);
    const value = input as Json;
    if (patch === undefined && equal(value, source.root.node.value)) return text;
    const part = patch === undefined ? guesser.guess(value) : followPatch(source.root, patch, value);
    style ??= styleOf(source);
    // A block scalar can take in the comment or empty line that an edit puts after it. It is then quoted instead.
    const quoted = new Set<string>();
    for (;;) {
      const written = new Writer({ source, style, quoted }).write(part);
      if (written === source.text && equal(value, source.root.node.value)) return text;
      const result = read(written);
      if (result && equal(result.value, value)) {
        const unpadded = padding ? withoutFinalBreak(written) : written;
        // The last line break of a new block scalar is part of its text.
        const [last, oldLast] = [lastLeaf(result), lastLeaf(source.root.node)];
        const needsBreak =
          last.block &&
          isBlank(written.slice(last.end)) &&
          String(last.value).endsWith('\n') &&
          !(oldLast.block && oldLast.value === last.value);
        return mark + (needsBreak || /[\r\n]$/.test(unpadded) ? written : unpadded);
      }
      const { size } = quoted;
      for (const misread of differingStrings(value, result?.value)) quoted.add(misread);
      if (quoted.size === size) throw new Error('The edit cannot be written so that the text reads back as the value');
    }
  }

  return { format: source.format, value: guesser.value, write };
}

const lastLeaf = (node: Node): Node => (node.entries.length ? lastLeaf(node.entries.at(-1)!.node) : node);

function differingStrings(value: Json, read: Json | undefined): string[] {
  if (typeof value === 'string') return value === read ? [] : [value];
  if (Array.isArray(value)) return value.flatMap((item, index) => differingStrings(item, member(read, index)));
  return isObject(value) ? keysOf(value).flatMap((key) => differingStrings(value[key]!, member(read, key))) : [];
}

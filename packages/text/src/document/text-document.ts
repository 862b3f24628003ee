import { equal, isObject, keysOf, member, type Json } from '#validator';
import { openAll, type Part } from '../origin/part.js';
import { readSource } from '../read/read-source.js';
import { reread } from '../read/reread.js';
import { commentAt } from '../source/comments.js';
import { isBlank, withoutFinalBreak } from '../source/lines.js';
import { TextError } from '../source/text-error.js';
import { entriesOf, type Entry, type Node, type Range, type Source } from '../source/tree.js';
import type { TextFormat, YamlVersion } from '../source/tree.js';
import { lineBreakOf, styleOf, type Style } from '../write/style.js';
import { Writer } from '../write/writer.js';

export interface ParseTextOptions {
  /** `json` allows comments and trailing commas. Guessed from the text if left out. */
  format?: TextFormat | undefined;
  /** `1.1` reads YAML as Helm, Ansible and PyYAML do, where `yes` is true and `0644` octal. A `%YAML` line wins. */
  version?: YamlVersion | undefined;
}

const markOf = (text: string) => (text.startsWith('\uFEFF') ? '\uFEFF' : '');

/** Without a byte order mark, and with a final line break, so that the first and last line are like any other. */
function bodyOf(text: string): string {
  const body = text.slice(markOf(text).length);
  return body + (/[^\r\n]/.test(body.slice(-1)) ? lineBreakOf(body) : '');
}

const lastLeaf = (node: Node): Node => (node.entries.length ? lastLeaf(node.entries.at(-1)!.node) : node);

/** The text of one value, with its tree. An edit gives another. */
export class TextDocument {
  #style: Style | undefined;
  readonly #members = new Map<Node, Map<string, [Entry, before: Entry | undefined]>>();

  private constructor(
    readonly text: string,
    readonly source: Source,
    private readonly options: ParseTextOptions,
  ) {}

  /** @throws TextError */
  static read(text: string, options: ParseTextOptions): TextDocument {
    return new TextDocument(text, readSource(bodyOf(text), options.format, options.version), options);
  }

  get value(): Json {
    return this.source.root.node.value;
  }

  /** Where the offsets of its tree start in its text. */
  get offset(): number {
    return markOf(this.text).length;
  }

  /** Another text in the same format, if reading the lines that differ is enough. */
  near(text: string): TextDocument | undefined {
    if (text === this.text) return this;
    const source = reread(this.source, bodyOf(text));
    return source && new TextDocument(text, source, this.options);
  }

  /** Another text in the same format. @throws TextError */
  edit(text: string): TextDocument {
    return this.near(text) ?? TextDocument.read(text, { ...this.options, format: this.source.format });
  }

  /** The entries on the way to some keys, through aliases and merge keys, as far as there are any. */
  pathTo(keys: readonly string[]): [Entry, before: Entry | undefined][] {
    const path: [Entry, Entry | undefined][] = [[this.source.root, undefined]];
    for (const key of keys) {
      const next = this.#membersOf(path.at(-1)![0].node).get(key);
      if (!next) break;
      path.push(next);
    }
    return path;
  }

  rangeOf(keys: readonly string[]): Range | undefined {
    const { start, end } = this.pathTo(keys)[keys.length]?.[0].node ?? {};
    const inText = (offset: number) => Math.min(offset + this.offset, this.text.length);
    return start === undefined ? undefined : { start: inText(start), end: inText(end!) };
  }

  commentOf(keys: readonly string[]): string | undefined {
    const [entry, before] = this.pathTo(keys)[keys.length] ?? [];
    // The comment above a file's first entry is that entry's.
    return entry && (entry.parent ?? !entry.node.block) ? commentAt(this.source, entry, before) : undefined;
  }

  /**
   * Writes some parts into its text, and makes sure that they read back as their value.
   * @param latest An earlier result, which is likely to differ less from this one.
   */
  write(part: Part, latest: TextDocument = this): TextDocument {
    // A block scalar can take in the comment or empty line that an edit puts after it. It is then quoted instead.
    const quoted = new Set<string>();
    for (;;) {
      const result = this.print(part, latest, quoted);
      if (result && equal(result.value, part.value)) return result;
      const { size } = quoted;
      openAll(part);
      for (const misread of differingStrings(part.value, result?.value)) quoted.add(misread);
      if (quoted.size === size) throw new Error('The edit cannot be written so that the text reads back as the value');
    }
  }

  /** Like `write`, whatever they read back as. @returns Nothing if they cannot be read at all. */
  print(part: Part, latest: TextDocument = this, quoted = new Set<string>()): TextDocument | undefined {
    const { source, text } = this;
    const written = new Writer({ source, style: (this.#style ??= styleOf(source)), quoted }).write(part);
    if (written === source.text) return this;
    let result: TextDocument;
    try {
      result = latest.edit(markOf(text) + written);
    } catch (error) {
      if (error instanceof TextError) return undefined;
      throw error;
    }
    const unpadded = source.text.length > text.length - this.offset ? withoutFinalBreak(written) : written;
    // The last line break of a new block scalar is part of its text.
    const [last, oldLast] = [lastLeaf(result.source.root.node), lastLeaf(source.root.node)];
    const needsBreak =
      last.block &&
      isBlank(written.slice(last.end)) &&
      String(last.value).endsWith('\n') &&
      !(oldLast.block && oldLast.value === last.value);
    const final = needsBreak || /[\r\n]$/.test(unpadded) ? written : unpadded;
    return new TextDocument(markOf(text) + final, result.source, this.options);
  }

  #membersOf(node: Node): Map<string, [Entry, Entry | undefined]> {
    if (!this.#members.has(node)) {
      const before = new Map((node.target ?? node).entries.map((entry, index, all) => [entry, all[index - 1]]));
      const members = entriesOf(node).map((entry, index) => [entry.name ?? `${index}`, [entry, before.get(entry)]]);
      this.#members.set(node, new Map(members as [string, [Entry, Entry | undefined]][]));
    }
    return this.#members.get(node)!;
  }
}

function differingStrings(value: Json, read: Json | undefined): string[] {
  if (typeof value === 'string') return value === read ? [] : [value];
  if (Array.isArray(value)) return value.flatMap((item, index) => differingStrings(item, member(read, index)));
  return isObject(value) ? keysOf(value).flatMap((key) => differingStrings(value[key]!, member(read, key))) : [];
}

/** @throws TypeError for what a caller without types may pass. */
export function checkArguments(text: unknown, { format, version }: ParseTextOptions): void {
  if (typeof text !== 'string') throw new TypeError('parseText takes a string; decode the file first');
  if (format !== undefined && format !== 'yaml' && format !== 'json')
    throw new TypeError(`The format is "yaml" or "json", not ${JSON.stringify(format)}`);
  if (version !== undefined && version !== '1.1' && version !== '1.2')
    throw new TypeError(`The version of YAML is "1.1" or "1.2", not ${JSON.stringify(version)}`);
}

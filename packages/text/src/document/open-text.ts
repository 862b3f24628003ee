import { appendKey, equal, member, parsePointer, type Json } from '#validator';
import { followAnchors } from '../origin/follow-anchors.js';
import { followPatch, type PatchOperation } from '../origin/follow-patch.js';
import { original } from '../origin/part.js';
import { MAY_BE_JSON } from '../read/read-source.js';
import { lineEnd, splitLines } from '../source/lines.js';
import { TextError } from '../source/text-error.js';
import { outerStart, type Entry, type Node, type Range, type TextFormat } from '../source/tree.js';
import { marksOf, type Marks } from './marks.js';
import { splitDocuments } from './split.js';
import { checkArguments, TextDocument, type ParseTextOptions } from './text-document.js';

/**
 * A file as an editor has it open. With several documents its value is the list of theirs. An edit gives another, and
 * in it aliases follow their anchors.
 */
export class OpenText {
  readonly text: string;
  readonly value: Json;
  #marks: Map<string, Marks> | undefined;

  private constructor(
    readonly documents: readonly TextDocument[],
    private readonly options: ParseTextOptions,
  ) {
    this.text = documents.map(({ text }) => text).join('');
    this.value = documents[1] ? documents.map(({ value }) => value) : documents[0]!.value;
  }

  /**
   * @param earlier The file before an edit. What is the same in it is not read again.
   * @param budget How many characters may be read afresh.
   * @returns Nothing if it takes more.
   * @throws TextError
   */
  static read(text: string, options: ParseTextOptions, earlier?: OpenText, budget = Infinity): OpenText | undefined {
    checkArguments(text, options);
    const isAlike = earlier && (options.format ?? MAY_BE_JSON.test(text) === MAY_BE_JSON.test(earlier.text));
    const texts = options.format === 'json' ? [text] : splitDocuments(text);
    const format = texts[1] ? 'yaml' : isAlike ? earlier.format : options.format;
    const before = isAlike && format === earlier.format ? earlier.documents : [];
    const known = new Map(before.map((document) => [document.text, document]));
    const documents: TextDocument[] = [];
    for (const [index, own] of texts.entries()) {
      const near = known.get(own) ?? before[index]?.near(own);
      if (!near && (budget -= own.length) < 0) return undefined;
      try {
        documents.push(near ?? TextDocument.read(own, { ...options, format }));
      } catch (error) {
        if (!(error instanceof TextError)) throw error;
        throw new TextError(error.reason, error.line + splitLines(texts.slice(0, index).join('')).length, error.column);
      }
    }
    return new OpenText(documents, options);
  }

  get format(): TextFormat {
    return this.documents[0]!.source.format;
  }

  /** Whether it holds nothing but comments. */
  get isEmpty(): boolean {
    const { start, end, tag } = this.documents[0]!.source.root.node;
    return start === end && !tag && !this.documents[1];
  }

  /** The parts that have a tag, an anchor in use or an alias, by pointer. */
  get marks(): ReadonlyMap<string, Marks> {
    return (this.#marks ??= new Map(
      this.documents.flatMap((document, index) => marksOf(document, this.#prefixOf(index))),
    ));
  }

  /** @param latest An earlier result, which is likely to differ less from this one. */
  write(value: Json, patch: readonly PatchOperation[], latest: OpenText): OpenText {
    const documents = this.documents.map((document, index) => {
      const own = this.documents[1] ? patchFor(this.#prefixOf(index), patch) : patch;
      if (!own[0]) return document;
      const part = followPatch(document.source.root, own, this.documents[1] ? (member(value, index) ?? null) : value);
      followAnchors(part);
      return document.write(part, latest.documents[index]);
    });
    return new OpenText(documents, this.options);
  }

  /** @returns Nothing if that is no tag, or the part cannot take one. */
  withTag(pointer: string, tag: string | undefined): OpenText | undefined {
    const [index, keys] = this.#place(pointer);
    const document = this.documents[index]!;
    const root = original(document.source.root, true);
    let part: typeof root | undefined = root;
    for (const key of keys) part = part?.members.find(({ name }, at) => (name ?? `${at}`) === key);
    if (!part || !/^![^\s,[\]{}]*$/.test(tag ?? '!')) return undefined;
    part.tag = tag;
    followAnchors(root);
    const tagged = document.print(root);
    return tagged && new OpenText(this.documents.with(index, tagged), this.options);
  }

  /** With a part in the text that another file has for it. @returns Nothing unless that differs, and means the same. */
  writtenAs(other: OpenText, pointer: string): OpenText | undefined {
    const [ours, list] = [this.#entryAt(pointer), other.#entryAt(pointer.replace(/\/\d+$/, ''))];
    const isSame = (entry: Entry | undefined) => !!entry && equal(entry.node.value, ours?.node.value);
    // A row may be back in another place.
    const theirs = [other.#entryAt(pointer), ...(list?.node.kind === 'array' ? list.node.entries : [])].find(isSame);
    if (!ours || !theirs) return undefined;
    const [here, there] = [this, other].map((file) => file.#startOf(file.#place(pointer)[0])) as [number, number];
    const source = other.text.slice(there + theirs.start, there + theirs.end);
    const text = this.text.slice(0, here + ours.start) + source + this.text.slice(here + ours.end);
    try {
      const file = text === this.text ? undefined : OpenText.read(text, this.options, this);
      return equal(file?.value, this.value) ? file : undefined;
    } catch {
      return undefined;
    }
  }

  /** The text of a scalar that has neither quotes nor a tag. */
  plainAt(pointer: string): string | undefined {
    const node = this.#entryAt(pointer)?.node;
    return node?.tag ? undefined : (node?.target ?? node)?.plain;
  }

  /** What stands for a part or, if it is not written there, for the nearest above it: its value, or a group's key. */
  lineOf(pointer: string): Range {
    const [index, keys] = this.#place(pointer);
    const document = this.documents[index]!;
    const path = document.pathTo(keys).map(([entry]) => entry);
    const written = path.findIndex((entry, depth) => depth > 0 && entry.parent !== path[depth - 1]!.node);
    const { key, node, start } = path.at(written < 0 ? -1 : written - 1)!;
    const isShort = !node.block && !node.entries[0] && node.start < node.end;
    const from = isShort ? outerStart(node) : start;
    const to = Math.min(isShort ? node.end : (key?.end ?? Infinity), lineEnd(document.source.text, from));
    const inText = (offset: number) => Math.min(offset + this.#startOf(index), this.text.length);
    return { start: inText(from), end: inText(to) };
  }

  /** The pointer of the innermost part at an offset, or of the last one before it. */
  pointerAt(offset: number): string {
    const index = this.documentAt(offset);
    const { root, text } = this.documents[index]!.source;
    let at = offset - this.#startOf(index);
    while (text[at] === ' ') at++;
    let pointer = this.#prefixOf(index);
    for (let node: Node = root.node; ;) {
      const place = node.entries.findLastIndex(({ start }) => start <= at);
      const entry: Entry | undefined = node.entries[place];
      if (!entry || entry.merge) return pointer;
      [pointer, node] = [appendKey(pointer, entry.name ?? place), entry.node];
    }
  }

  documentAt(offset: number): number {
    return this.documents.findLastIndex((_, index) => !index || this.#startOf(index) <= offset);
  }

  #entryAt(pointer: string): Entry | undefined {
    const [index, keys] = this.#place(pointer);
    return this.documents[index]!.pathTo(keys)[keys.length]?.[0];
  }

  #startOf(index: number): number {
    return this.documents.slice(0, index).reduce((sum, { text }) => sum + text.length, this.documents[index]!.offset);
  }

  #prefixOf(index: number): string {
    return this.documents[1] ? `/${index}` : '';
  }

  #place(pointer: string): [document: number, keys: string[]] {
    const keys = parsePointer(pointer) ?? [];
    if (!this.documents[1]) return [0, keys];
    return [Math.min(Number(keys[0]) || 0, this.documents.length - 1), keys.slice(1)];
  }
}

/** The operations on one document of several. Nothing moves from one to another. */
function patchFor(prefix: string, patch: readonly PatchOperation[]): PatchOperation[] {
  return patch
    .filter(({ path }) => `${path}/`.startsWith(`${prefix}/`))
    .map((operation) => ({
      ...operation,
      path: operation.path.slice(prefix.length),
      ...('from' in operation && { from: operation.from.slice(prefix.length) }),
    }));
}

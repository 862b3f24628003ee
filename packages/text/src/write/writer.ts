import { typeOf } from '#validator';
import { added, openAll, ownsSpelling, type Part } from '../origin/part.js';
import { columnOf, hasBreak, indentAt, spaces, startsLine } from '../source/lines.js';
import { outerStart, type Entry, type Node } from '../source/tree.js';
import { Anchors } from './anchors.js';
import type { Item } from './arrange.js';
import { layOutBlock, readBlock } from './block-layout.js';
import { FlowLayout } from './flow-layout.js';
import { membersToWrite } from './members.js';
import { Printer, type FlowPlace, type OldText } from './printer.js';
import { replaceDocument, replaceInBlock } from './replace-in-block.js';
import { Speller } from './speller.js';
import type { Context } from './style.js';
import { fitsKey } from './yaml-scalar.js';

/**
 * Writes one value into the old text, and leaves to the printer what has no place there. It goes through the new text
 * from top to bottom, because an alias depends on what is above it.
 */
export class Writer implements OldText {
  private readonly text: string;
  private readonly speller: Speller;
  private readonly printer: Printer;
  private readonly anchors = new Anchors();

  constructor(private readonly context: Context) {
    this.text = context.source.text;
    this.speller = new Speller(context);
    this.printer = new Printer(context, this.speller, this.anchors, this);
  }

  write(part: Part): string {
    const { text, context } = this;
    const { root, format } = context.source;
    if (format === 'json' && root.start === root.end && part.value !== null)
      return text + this.printer.flow(part, { indent: '', expands: true }) + context.style.lineBreak;
    // The comments above the first entry may move, so the document's text starts at the top.
    return this.value(root, part, 0, format === 'yaml' ? -1 : undefined) + text.slice(root.end);
  }

  /** @param column That of its key or dash, if it is in a block; -1 for a YAML document. */
  entry(entry: Entry, part: Part, column: number | undefined): string {
    const { key, start } = entry;
    if (!key) return this.value(entry, part, start, column);
    const name = part.name!;
    const isKept = name === entry.name && !(key.target && this.anchors.read(key)?.value !== key.value);
    this.anchors.define(
      { ...added(isKept ? key.value : name), node: key, ownsNode: true, tag: key.tag?.name },
      () => {},
    );
    if (isKept) return this.text.slice(start, key.end) + this.value(entry, part, key.end, column);

    const written = this.speller.key(name, key, entry.parent, column === undefined);
    // A tag such as `!!int` would not fit the new name.
    const before = this.text.slice(start, key.start).replace(/(?<!\S)!!\w+/, '!!str');
    const space = key.start === key.end && key.start > start ? ' ' : '';
    const rest = this.value(entry, part, key.end, column);
    if (fitsKey(name) || before.startsWith('?') || this.context.source.format === 'json')
      return before + space + written + rest;
    return `? ${before}${written}${column === undefined ? '' : this.context.style.lineBreak + spaces(column)}${rest.trimStart()}`;
  }

  whole(node: Node, part: Part): string {
    const { text, context } = this;
    const { start, written } = this.collection(node, part);
    if (!node.block) return written;
    if (!startsLine(text, node.start)) return spaces(columnOf(text, node.start)) + written;
    return text.slice(readBlock(context.source, node, '').start, start) + written;
  }

  /** The entry's text from an offset before its value. */
  private value(entry: Entry, part: Part, from: number, column: number | undefined): string {
    const { text, printer, context } = this;
    const { node } = entry;
    if (part.node === node && part.ownsNode) {
      if (part.isClosed || this.anchors.aliasFor(part)) return text.slice(from, entry.end);
      const edit = part.tag === node.tag?.name && this.editOf(node, part, column);
      if (edit) {
        const { start = node.start, end = node.end, written } = this.anchors.define(part, edit);
        return text.slice(from, start) + written + text.slice(end, entry.end);
      }
    }
    openAll(part);
    if (column === undefined) return this.replaceInFlow(entry, part, from);
    const printed = printer.block(part, column, !entry.key);
    if (column < 0) return replaceDocument(context, part, printed);
    return text.slice(from, entry.afterIndicator ?? node.end) + replaceInBlock(context, entry, part, printed, column);
  }

  /** How to write a part over its own node, if all around that can stay. */
  private editOf(
    node: Node,
    part: Part,
    column: number | undefined,
  ): (() => { start?: number; end?: number; written: string }) | undefined {
    const { value } = part;
    if (typeof value === 'object' && value) {
      const fits = node.kind === typeOf(value) && (column === undefined || !this.printer.changesStyle(node, part));
      return fits ? () => this.collection(node, part) : undefined;
    }
    if (node.kind !== 'scalar') return undefined;
    const mustQuote = node.block && typeof value === 'string' && this.context.quoted.has(value);
    if (node.value === value && !mustQuote) return () => ({ written: this.text.slice(node.start, node.end) });
    if (node.block || node.start === node.end) return undefined;
    if (column === undefined) return () => ({ written: this.speller.line(part, true) });
    return typeof value === 'string' && hasBreak(value) ? undefined : () => ({ written: this.speller.folded(part) });
  }

  private replaceInFlow(entry: Entry, part: Part, from: number): string {
    const { text } = this;
    const isYaml = this.context.source.format === 'yaml';
    const colon = entry.key && entry.afterIndicator === undefined ? ':' : '';
    const before = text.slice(from, outerStart(entry.node)) + colon;
    const space = isYaml && before.endsWith(':') ? ' ' : '';
    const indent = isYaml ? spaces(columnOf(text, entry.start)) : indentAt(text, entry.start);
    return before + space + this.printer.flow(part, { indent, expands: this.expands(entry) });
  }

  /** Whether a new object or array in this JSON entry gets a line for each member. */
  private expands({ start }: Entry): boolean {
    return this.context.source.format === 'json' && startsLine(this.text, start) && Boolean(this.context.style.space);
  }

  private collection(node: Node, part: Part): { start: number; end: number; written: string } {
    const { text, context } = this;
    const { entries } = node;
    const isOwner = ownsSpelling(part);
    const column = node.block ? columnOf(text, node.start) : undefined;
    let flow: FlowLayout | undefined;
    const layout = () => (flow ??= new FlowLayout(text, node, context.style, this.expands(node.entry!), isOwner));
    const items = Array.from(membersToWrite(node, part, this.anchors), ([member, index]): Item => {
      if (isOwner && index !== undefined) return { index, text: this.entry(entries[index]!, member, column) };
      openAll(member);
      return { index, ...this.printer.entry(member, column ?? this.placeIn(node, member, layout()), node) };
    });
    const last = entries.at(-1);
    const end = node.block ? last!.end : node.end;

    if (isOwner && items.length === entries.length && items.every((item, index) => item.index === index)) {
      const spliced = items.map(
        (item, i) => text.slice(entries[i - 1]?.end ?? node.start, entries[i]!.start) + item.text,
      );
      return { start: node.start, end, written: spliced.join('') + text.slice(last?.end ?? node.start, end) };
    }
    if (!node.block) return { start: node.start, end, written: layout().write(items) };
    const { start, text: written } = layOutBlock(context.source, node, items, context.style.lineBreak, isOwner);
    return { start, end, written };
  }

  /** The place of a member that is printed between the brackets of a node. */
  private placeIn(node: Node, { entry, value, members }: Part, layout: FlowLayout): FlowPlace {
    const { text } = this;
    const isJson = this.context.source.format === 'json';
    const last = node.entries.at(-1);
    // A new row looks like the one before: on one line, or on several, as in `[{ … }, { … }]`.
    const isModel = last && !last.key && last.node.entries.length > 0;
    const expands = isJson && (isModel ? hasBreak(text.slice(last.start, last.end)) : Boolean(layout.usual.lineBreak));
    const keepsLayout = isJson || !members.length || (entry?.node.kind === typeOf(value) && entry.node.entries.length);
    if (entry?.parent === node && keepsLayout) return { indent: indentAt(text, entry.start), expands };
    return {
      indent: isJson && !layout.usual.lineBreak ? indentAt(text, (last ?? node).end - 1) : layout.indent,
      expands,
    };
  }
}

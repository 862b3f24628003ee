import { typeOf } from '#validator';
import { ownsSpelling, spellingOf, type Part } from '../origin/part.js';
import { columnOf, indentAt, isBlank, reindent, spaces, withoutFinalBreak } from '../source/lines.js';
import { outerStart, type Entry, type Node } from '../source/tree.js';
import { propertiesOf, type Anchors } from './anchors.js';
import { commentsAbove, linesAbove, type Comments, type Item } from './arrange.js';
import { readBlock } from './block-layout.js';
import { FlowLayout, layOutNew } from './flow-layout.js';
import { membersToWrite } from './members.js';
import { afterIndicator, commentsAround, type BlockValue } from './replace-in-block.js';
import { baseIndent, type Speller } from './speller.js';
import type { Context } from './style.js';
import { fitsKey } from './yaml-scalar.js';

/** A place between brackets: the indentation of its line, and whether a new object or array takes several lines. */
export interface FlowPlace {
  indent: string;
  expands: boolean;
}

/** In a YAML block, the column of the entry's key or dash; -1 for the document. */
export type Place = number | FlowPlace;

/** Gives the old text of a part with its edits, indented for the place where it was. */
export interface OldText {
  entry(entry: Entry, part: Part, column: number | undefined): string;
  /** A block comes as whole lines. */
  whole(node: Node, part: Part): string;
}

/** Writes a part where the file does not have it: one that is new, has moved, is a copy, or stood behind an alias. */
export class Printer {
  private readonly comments = new Map<Node, Comments[]>();

  constructor(
    private readonly context: Context,
    private readonly speller: Speller,
    private readonly anchors: Anchors,
    private readonly oldText: OldText,
  ) {}

  /**
   * A property or row. In a block it ends with its last line's break.
   * @param parent The object or array whose entries a new one follows.
   */
  entry(part: Part, place: Place, parent: Node | undefined): Item {
    const { source, style } = this.context;
    const inBlock = typeof place === 'number';
    const isRow = part.name === undefined;
    const old = part.ownsEntry ? part.entry : undefined;
    let comments = old && this.commentsOf(old);
    if (old && Boolean(old.parent!.block) === inBlock && !old.key === isRow && !old.parent!.bare) {
      const column = inBlock ? columnOf(source.text, old.start) : undefined;
      const [from, to] = inBlock ? [spaces(column!), spaces(place)] : [indentAt(source.text, old.start), place.indent];
      return { text: reindent(this.oldText.entry(old, part, column), from, to), comments };
    }
    if (old?.parent!.block) {
      const { comment, others } = commentsAround(this.context, old, part);
      comments = {
        above: [...comments!.above, ...others.map((line) => withoutFinalBreak(line).trim())],
        beside: comment,
      };
    }

    const label = isRow ? '' : this.label(part, place, parent);
    const value = isRow ? this.likeNeighbours(part, parent) : part;
    const space = this.spaceAfterColon(part);
    if (!inBlock) return { text: (label && label + space) + this.flow(value, place), comments };
    const printed = this.block(value, place, isRow);
    const rest = afterIndicator(printed, style.lineBreak, comments?.beside ?? '', isRow ? place : undefined);
    return { text: isRow ? `-${rest}` : label + (printed.head ? space + rest.slice(1) : rest), comments };
  }

  /** A value in JSON, or in YAML's flow style. */
  flow(part: Part, { indent, expands }: FlowPlace): string {
    const { source, style } = this.context;
    const alias = this.anchors.aliasFor(part);
    if (alias) return alias;
    const written = this.anchors.define(part, () => {
      if (typeof part.value !== 'object' || !part.value) return this.speller.inFlow(part, indent);
      const like = this.modelOf(part);
      if (like && !like.block && !like.bare)
        return reindent(this.oldText.whole(like, part), baseIndent(source.text, like), indent);
      const items = this.items(part, like, { indent: indent + style.indent, expands });
      return layOutNew(items, Array.isArray(part.value) ? '[]' : '{}', style, indent, expands);
    });
    return [propertiesOf(part), written].filter(Boolean).join(' ');
  }

  /** A value in a YAML block. @param column That of the entry's key or dash; -1 for the document. */
  block(part: Part, column: number, isRow: boolean): BlockValue {
    const alias = this.anchors.aliasFor(part);
    if (alias) return { properties: '', head: alias, lines: '' };
    const isScalar = typeof part.value !== 'object' || !part.value;
    const print = () => (isScalar ? this.speller.inBlock(part, column) : this.blockCollection(part, column, isRow));
    return { properties: propertiesOf(part), ...this.anchors.define(part, print) };
  }

  /** A block cannot be empty, and a bare `{}` or `[]` in a block is no choice of the flow style. */
  changesStyle(node: Node, { members }: Part): boolean {
    if (node.block || !members.length) return Boolean(node.block) && !members.length;
    if (!this.isBlankInside(node)) return false;
    const wasInBlock = ({ entry, ownsEntry }: Part) => ownsEntry && entry!.parent!.block;
    return node.kind === 'object' || members.some((row) => row.members.length || wasInBlock(row));
  }

  private blockCollection(part: Part, column: number, isRow: boolean): Omit<BlockValue, 'properties'> {
    const { source, style } = this.context;
    const { text } = source;
    const like = this.modelOf(part);
    if (like && !like.block && !like.bare)
      return { head: reindent(this.oldText.whole(like, part), baseIndent(text, like), spaces(column)), lines: '' };
    if (!part.members.length) return { head: JSON.stringify(part.value), lines: '' };

    let step = isRow ? 2 : Array.isArray(part.value) ? style.listIndent : style.indent.length;
    const old = like?.block ? like.entry : undefined;
    if (old?.parent && !old.key === isRow)
      step = Math.max(columnOf(text, like!.start) - columnOf(text, old.start), isRow ? 2 : 0);
    const indent = spaces(column < 0 ? 0 : column + step);
    if (like?.block) {
      const lines = reindent(`\n${this.oldText.whole(like, part)}`, spaces(columnOf(text, like.start)), indent);
      return { head: '', lines: lines.slice(1) };
    }
    const items = this.items(part, like, indent.length);
    return {
      head: '',
      lines: items.map((item) => linesAbove(item, indent, style.lineBreak) + indent + item.text).join(''),
    };
  }

  /** The object or array whose layout a part keeps. An empty one has none, unless it holds comments. */
  private modelOf(part: Part): Node | undefined {
    const like = spellingOf(part);
    if (like?.kind !== typeOf(part.value)) return undefined;
    const keepsBrackets = ownsSpelling(part) && !like.block && !like.bare && !this.isBlankInside(like);
    return keepsBrackets || (like.entries.length && part.members.length) ? like : undefined;
  }

  private isBlankInside({ start, end }: Node): boolean {
    return isBlank(this.context.source.text.slice(start + 1, end - 1));
  }

  private items(part: Part, like: Node | undefined, place: Place): Item[] {
    return Array.from(membersToWrite(like, part, this.anchors), ([member]) => this.entry(member, place, like));
  }

  /** A property up to its colon. */
  private label(part: Part, place: Place, parent: Node | undefined): string {
    const inFlow = typeof place !== 'number';
    const key = this.speller.keptKey(part, inFlow) ?? this.speller.key(part.name!, part.entry?.key, parent, inFlow);
    return inFlow || fitsKey(part.name!) ? `${key}:` : `? ${key}${this.context.style.lineBreak}${spaces(place)}:`;
  }

  /** Values that were lined up stay so in a copy. */
  private spaceAfterColon({ entry, name }: Part): string {
    const { source, style } = this.context;
    const old = entry?.key && entry.name === name && source.text.slice(entry.key.end, outerStart(entry.node));
    return (old && /^:( +)$/.exec(old)?.[1]) || (source.format === 'json' ? style.space : ' ');
  }

  /** A new text is quoted if the other rows are. */
  private likeNeighbours(part: Part, parent: Node | undefined): Part {
    if (part.node || typeof part.value !== 'string' || !parent) return part;
    const areQuoted = parent.entries.every(({ node }) => !node.tag && this.speller.isQuoted(node));
    return areQuoted ? { ...part, node: parent.entries.at(-1)?.node } : part;
  }

  /** The comments that an entry takes to another parent, but for those within its own text. */
  private commentsOf(entry: Entry): Comments {
    const { source, style } = this.context;
    const parent = entry.parent!;
    if (!this.comments.has(parent)) {
      const old = parent.block && readBlock(source, parent, style.lineBreak).old;
      const inBlock = old && old.map((_, index) => ({ above: commentsAbove(old, index), beside: '' }));
      this.comments.set(parent, inBlock || new FlowLayout(source.text, parent, style, false).comments());
    }
    return this.comments.get(parent)![parent.entries.indexOf(entry)]!;
  }
}

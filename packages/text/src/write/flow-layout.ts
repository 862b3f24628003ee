import { columnOf, indentAt, isBlank, spaces } from '../source/lines.js';
import type { Node } from '../source/tree.js';
import {
  arrange,
  commentsAbove,
  linesAbove,
  splitGap,
  withoutComments,
  type Comments,
  type Item,
  type Slot,
  type Spacing,
} from './arrange.js';
import type { Style } from './style.js';

/** All that can stand between two entries, in JSON or YAML. */
const TOKEN = /\/\*[^]*?\*\/|(?:\/\/|#)[^\r\n]*|\r\n?|[^]/g;

/** The text between two entries, or between an entry and a bracket. */
interface Separator extends Spacing {
  /** The rest of the line of the entry before, on either side of its comma. */
  beforeComma: string;
  afterComma: string;
  hasComma: boolean;
  /** Comments before the next entry, on its line. */
  inline: string;
}

function readSeparator(between: string): Separator {
  const tokens: string[] = between.match(TOKEN) ?? [];
  const isBreak = (token: string) => /^[\r\n]/.test(token);
  const join = (from: number, to?: number) =>
    tokens
      .slice(from, to)
      .filter((token) => token !== ',')
      .join('');
  const [comma, first, last] = [tokens.indexOf(','), tokens.findIndex(isBreak), tokens.findLastIndex(isBreak)];
  const lineEnd = first < 0 ? comma + 1 : first;
  const cut = comma >= 0 && comma < lineEnd ? comma : 0;
  // A comma that starts the next entry's line counts as its indentation.
  const [, indent, inline] = /^([ \t,]*)([^]*)/.exec(tokens.slice(first < 0 ? lineEnd : last + 1).join(''))!;
  return {
    beforeComma: join(0, cut),
    afterComma: join(cut, lineEnd),
    hasComma: comma >= 0,
    lineBreak: tokens[first] ?? '',
    ...splitGap(first < 0 ? '' : join(first + 1, last + 1)),
    indent: indent!,
    inline: (inline!.match(TOKEN) ?? []).filter((token) => token !== ',').join(''),
  };
}

const hasComments = ({ comments }: Item) => Boolean(comments?.beside || comments?.above.length);
const endsInLineComment = (text: string) => /^(?:\/\/|#)/.test(text.match(TOKEN)?.at(-1) ?? '');

/** A new JSON or YAML flow collection. @param indent That of its line. @param expand Whether each item gets a line. */
export function layOutNew(items: Item[], brackets: string, style: Style, indent: string, expand: boolean): string {
  const [open, close] = brackets;
  if (!items.length) return brackets;
  if (!expand && !items.some(hasComments)) {
    const padding = open === '{' ? style.padding : '';
    return open + padding + items.map(({ text }) => text).join(`,${style.space}`) + padding + close;
  }
  const { lineBreak } = style;
  const inner = indent + style.indent;
  const lines = items.map((item, index) => {
    const end = (index < items.length - 1 ? ',' : '') + (item.comments?.beside ?? '');
    return linesAbove(item, inner, lineBreak) + inner + item.text + end + lineBreak;
  });
  return open + lineBreak + lines.join('') + indent + close;
}

/** The brackets and separators of a JSON or YAML flow collection, to be put around other entries. */
export class FlowLayout {
  /** The slot of a new entry. */
  readonly usual: Slot;
  private readonly separators: Separator[];
  /** The indentation of a line that a comment forces. */
  readonly indent: string;

  /** @param expand Whether an empty collection gets a line for each entry. */
  constructor(
    text: string,
    private readonly node: Node,
    private readonly style: Style,
    expand: boolean,
    keepsComments = true,
  ) {
    const { entries } = node;
    const bracket = node.bare ? 0 : 1;
    const starts = [...entries.map(({ start }) => start), node.end - bracket];
    const ends = [node.start + bracket, ...entries.map(({ end }) => end)];
    const all = (this.separators = starts.map((start, index) => {
      const between = text.slice(ends[index], start);
      return readSeparator(keepsComments ? between : withoutComments(between, false));
    }));

    const last = all.at(-1)!;
    this.usual = { lineBreak: '', gap: '', indent: style.space };
    if (entries.length > 1) this.usual = all.at(-2)!;
    else if (entries.length && all[0]!.lineBreak) this.usual = all[0]!;
    else if (!entries.length && (expand || last.lineBreak)) {
      const outer = indentAt(text, node.start);
      this.usual = {
        lineBreak: style.lineBreak,
        gap: '',
        indent: (last.lineBreak ? last.indent : outer) + style.indent,
      };
      if (!last.lineBreak) Object.assign(last, { lineBreak: style.lineBreak, indent: outer });
    }
    const broken = [this.usual, ...all.slice(0, -1)].find(({ lineBreak }) => lineBreak);
    this.indent = broken?.indent.replace(',', ' ') ?? spaces(columnOf(text, node.start) + 1);
  }

  /** The comments of each entry, which go with it to another parent. */
  comments(): Comments[] {
    const old = this.separators.slice(0, -1);
    return old.map(({ inline }, index) => {
      const after = this.separators[index + 1]!;
      const last = index === old.length - 1 && !after.lineBreak ? after.inline : '';
      const beside = [inline, after.beforeComma, after.afterComma, last].map((each) => each.trim()).filter(Boolean);
      return { above: commentsAbove(old, index), beside: beside.map((each) => ` ${each}`).join('') };
    });
  }

  write(items: Item[]): string {
    const { node, separators, style } = this;
    const [opening, closing] = [separators[0]!, separators.at(-1)!];
    const [open, close] = node.kind === 'array' ? '[]' : '{}';
    const { slots, rest } = arrange(separators.slice(0, -1), items, this.usual);
    const isEmpty = !node.entries.length;
    if (isEmpty && !this.usual.lineBreak && !items.some(hasComments)) {
      const padding = node.kind === 'object' ? style.padding : '';
      const comment = closing.inline && ` ${closing.inline.trim()}`;
      return `${open}${padding}${items.map(({ text }) => text).join(`,${style.space}`)}${comment}${padding}${close}`;
    }

    const parts = [open!];
    // The comments in an empty collection stay above what is added.
    let above = isEmpty ? closing.gap + closing.comments : '';
    let trailing = opening.afterComma;
    const startLine = (slot: Slot, lines: string, indent: string) => {
      const isForced = !slot.lineBreak && (lines || endsInLineComment(trailing));
      parts.push(trailing, isForced ? style.lineBreak : slot.lineBreak, lines, isForced ? indent : slot.indent);
    };
    items.forEach((item, place) => {
      const { text, index, comments } = item;
      const [own, after] = index === undefined ? [] : [separators[index], separators[index + 1]];
      const lines = (own?.comments ?? '') + linesAbove(item, this.indent, style.lineBreak);
      startLine(slots[place]!, above + slots[place]!.gap + lines, this.indent);
      const next = slots[place + 1];
      const hasComma = next
        ? !(next.lineBreak && next.indent.includes(','))
        : closing.hasComma && !closing.indent.includes(',');
      parts.push(own?.inline ?? '', text, after?.beforeComma ?? '');
      // A comment between the last entry and the bracket is that entry's.
      if (after === closing && !closing.lineBreak && closing.inline)
        parts.push(closing.indent, closing.inline.trimEnd());
      parts.push(hasComma ? ',' : '');
      [above, trailing] = ['', comments?.beside ?? after?.afterComma ?? ''];
    });

    const below = rest + (isEmpty ? '' : closing.gap + closing.comments);
    const end = closing.lineBreak ? closing.inline : '';
    if (!items.length && isBlank(trailing + below + end)) return open! + close!;
    let { indent } = closing;
    if (!closing.lineBreak && closing.inline) indent = /\s*$/.exec(closing.inline)![0];
    startLine({ ...closing, indent: items.length ? indent : indent.replace(',', '') }, below, this.indent);
    return parts.join('') + end + close;
  }
}

import { spellingOf, type Part } from '../origin/part.js';
import {
  columnOf,
  hasBreak,
  indentAt,
  indentOf,
  reindent,
  spaces,
  splitLines,
  withoutFinalBreak,
} from '../source/lines.js';
import { isSameKind, isSameKindOfName } from '../source/plain-text.js';
import type { Node } from '../source/tree.js';
import { spellNumber } from './numbers.js';
import type { BlockValue } from './replace-in-block.js';
import type { Context } from './style.js';
import { blockString, canBePlain, doubleQuoted, fitsFlow, inQuotes, refold } from './yaml-scalar.js';

type Scalar = Omit<BlockValue, 'properties'>;

/** False and true, as YAML 1.1 also spells them. */
const BOOLEANS = [
  ['false', 'true'],
  ['no', 'yes'],
  ['off', 'on'],
  ['n', 'y'],
];

function spellBoolean(value: boolean, like: Node | undefined): string {
  const old = (typeof like?.value === 'boolean' && like.plain) || 'true';
  const word = BOOLEANS.find((pair) => pair.includes(old.toLowerCase()))![Number(value)]!;
  if (old === old.toUpperCase()) return word.toUpperCase();
  return old === old.toLowerCase() ? word : word[0]!.toUpperCase() + word.slice(1);
}

/** The indentation that the further lines of a node are measured from. */
export function baseIndent(text: string, node: Node): string {
  return node.entry?.parent?.block ? spaces(columnOf(text, node.entry.start)) : indentAt(text, node.start);
}

/** Spells scalars and keys: as they were if they have not changed, else in the same kind of spelling. */
export class Speller {
  constructor(private readonly context: Context) {}

  /**
   * A key, without its anchor.
   * @param old The key that the property had.
   * @param parent The object whose keys a new one follows.
   */
  key(name: string, old: Node | undefined, parent: Node | undefined, inFlow: boolean): string {
    const entries = parent?.entries ?? [];
    const isKin = (key?: Node) => key && !key.tag && isSameKindOfName(key.plain ?? String(key.value), name);
    const hasKind = isSameKindOfName(name, name);
    const kin = isKin(old) ? old : hasKind ? entries.findLast(({ key }) => isKin(key))?.key : undefined;
    const areQuoted = !old && entries.every(({ key }) => this.isQuoted(key));
    const like = this.isQuoted(old) ? old : (kin ?? (areQuoted ? entries.at(-1)?.key : undefined));
    return this.string(name, like, inFlow, kin !== undefined);
  }

  /** The key of a property that has its name still, with its tag, if it can be written so in another place. */
  keptKey({ entry, name }: Part, inFlow: boolean): string | undefined {
    const key = entry?.name === name ? entry?.key : undefined;
    const raw = this.raw(key?.target ?? key);
    const fits =
      raw && !hasBreak(raw) && !key!.block && (!inFlow || !entry!.parent!.block || this.isQuoted(key) || fitsFlow(raw));
    return fits ? (key!.tag ? `${key!.tag.name} ` : '') + raw : undefined;
  }

  readonly isQuoted = (node: Node | undefined): boolean => /^["']/.test(this.raw(node));

  /** A scalar that has changed, on one line and without its tag. */
  line(part: Part, inFlow: boolean): string {
    const { value } = part;
    const like = spellingOf(part);
    if (typeof value === 'number') return spellNumber(value, like, this.context.source.format);
    if (typeof value === 'boolean') return spellBoolean(value, like);
    if (typeof value !== 'string') return 'null';
    const old = typeof like?.value === 'string' && like.tag?.name === part.tag ? like.plain : undefined;
    return this.string(value, like, inFlow, old !== undefined && isSameKind(old, value));
  }

  /** The same in a block, with the folds of a text that was written over several lines. */
  folded(part: Part): string {
    const text = this.line(part, false);
    const old = splitLines(this.raw(spellingOf(part)));
    const second = old.slice(1).find((line) => line.trim());
    if (!second || typeof part.value !== 'string' || this.context.quoted.has(part.value)) return text;
    const lineBreak = old[0]!.slice(withoutFinalBreak(old[0]!).length);
    const lines = old.map((line) => line.trim());
    return refold(text, lines).join(lineBreak + indentOf(second));
  }

  /** A scalar between brackets. @param indent That of its line. */
  inFlow(part: Part, indent: string): string {
    const like = this.unchanged(part);
    const fits = like && !like.block && like.start < like.end;
    const isSafe = fits && (like.plain === undefined || like.entry?.parent?.block === false || fitsFlow(like.plain));
    return isSafe ? this.shifted(this.raw(like), like, indent.length) : this.line(part, true);
  }

  /** A scalar in a YAML block. @param column That of the entry's key or dash; -1 for the document. */
  inBlock(part: Part, column: number): Scalar {
    const { source, style } = this.context;
    const like = this.unchanged(part);
    const raw = this.raw(like);
    if (like && !like.block && (raw || column >= 0)) return { head: this.shifted(raw, like, column), lines: '' };
    if (like?.block && like.entry?.parent && column >= 0) {
      const [header, ...lines] = splitLines(
        reindent(raw + style.lineBreak, baseIndent(source.text, like), spaces(column)),
      );
      return { head: /^\S+/.exec(header!)![0], lines: lines.join('') };
    }
    const old = spellingOf(part);
    const head = old && !old.block ? this.shifted(this.folded(part), old, column) : this.line(part, false);
    return this.blockScalar(part, column) ?? { head, lines: '' };
  }

  private unchanged(part: Part): Node | undefined {
    const { value, tag } = part;
    const like = spellingOf(part);
    const mustQuote = typeof value === 'string' && this.context.quoted.has(value);
    return like?.value === value && like.tag?.name === tag && !mustQuote ? like : undefined;
  }

  /** A scalar whose further lines were indented for the place of `like`, at another column. */
  private shifted(text: string, like: Node, column: number): string {
    if (!hasBreak(text)) return text;
    const { source, style } = this.context;
    return reindent(text, baseIndent(source.text, like), spaces(column)).replace(
      /(?<=[\r\n]) *(?=[^ \r\n])/g,
      (indent) => (indent.length > column ? indent : spaces(column) + style.indent),
    );
  }

  private blockScalar(part: Part, column: number): Scalar | undefined {
    const { source, style, quoted } = this.context;
    const { value } = part;
    const like = spellingOf(part);
    const raw = this.raw(like);
    const [first, ...old] = raw && like!.block ? splitLines(raw).map(withoutFinalBreak) : [];
    // A text that was written with \n in double quotes stays on its line.
    const isEscaped = raw.startsWith('"') && hasBreak(String(like!.value));
    if (typeof value !== 'string' || quoted.has(value) || isEscaped) return undefined;
    if (!old.length && (column < 0 || !value.includes('\n'))) return undefined;

    let header = /^\S+/.exec(first ?? '|')![0];
    const base = first ? baseIndent(source.text, like!).length : 0;
    const digit = Number(/\d/.exec(header)?.[0]);
    const oldIndent = digit ? base + digit : /^ */.exec(old.find((line) => line.trim()) ?? '')![0].length;
    const step = oldIndent > base ? oldIndent - base : style.indent.length;
    // Readers disagree on what the digit of a whole document counts from.
    if (column < 0) header = header.replace(/\d/, '');
    else if (first && !digit && step < 10 && /^\n*[ \t]/.test(value)) header = header[0]! + step + header.slice(1);
    const block = blockString(
      value,
      header,
      old.map((line) => line.slice(oldIndent)),
    );
    const breaks = first ? raw.match(/\r\n?|\n/g)?.slice(1) : undefined;
    const indent = spaces(column) + spaces(step);
    const lines = block?.lines.map((line, index) => (line && indent + line) + (breaks?.[index] ?? style.lineBreak));
    return block && { head: block.header, lines: lines!.join('') };
  }

  private string(text: string, like: Node | undefined, inFlow: boolean, mayBeTyped: boolean): string {
    const { source, style, quoted } = this.context;
    if (source.format === 'json') return JSON.stringify(text);
    if (quoted.has(text)) return doubleQuoted(text);
    if (this.isQuoted(like)) return inQuotes(text, source.text[like!.start]!);
    return canBePlain(text, inFlow, mayBeTyped) ? text : inQuotes(text, style.quote);
  }

  private raw(node: Node | undefined): string {
    return node?.kind === 'scalar' ? this.context.source.text.slice(node.start, node.end) : '';
  }
}

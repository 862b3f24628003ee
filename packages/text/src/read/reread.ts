// Reads only what an edit has touched, and takes the rest from the tree before.
import { changeBetween, type Change } from '../source/change.js';
import { columnOf, lineStart, nextLine, spaces } from '../source/lines.js';
import { TextError } from '../source/text-error.js';
import { allNodes, type Entry, type Node, type Range, type Source } from '../source/tree.js';
import { endBlock, objectOf } from './collections.js';
import { readSource } from './read-source.js';

/** Some neighbouring entries whose text holds the change, and can be read without the rest. */
interface Run extends Range {
  parent: Node;
  first: number;
  last: number;
}

/** What means more than its own lines: the markers of documents, directives, and a key whose value may follow. */
const REACHES_OUT = /^(?:---|\.\.\.|%|[ -]*\?(?:\s|$))/m;

/** @returns Nothing if only the whole text can tell: it has an error, or the change involves an anchor. */
export function reread(old: Source, text: string): Source | undefined {
  if (text === old.text) return old;
  const change = changeBetween(old.text, text);
  const runs = (old.format === 'json' ? runsInJson : runsInBlocks)(old, change);
  const run = runs.at(-1);
  try {
    const entries = run && (old.format === 'json' ? readValue : readEntries)(old, text, run, change.growth);
    return entries && spliced(old, text, runs, entries, change.growth);
  } catch (error) {
    if (error instanceof TextError) return undefined;
    throw error;
  }
}

/** From the outermost. Each starts with a character that has stayed, and goes up to the next entry's line. */
function runsInBlocks({ root, text }: Source, { from, to }: Change): Run[] {
  const runs: Run[] = [];
  for (let parent = root.node, limit = text.length; parent.block && parent.kind !== 'scalar' && !parent.anchor;) {
    const { entries } = parent;
    const endOf = (index: number) => (entries[index + 1] ? lineStart(text, entries[index + 1]!.start) : limit);
    const first = entries.findLastIndex(({ start }) => start < from);
    let last = first;
    while (entries[last + 1] && endOf(last) <= to) last++;
    const end = endOf(last);
    if (first < 0 || (end <= to && end < text.length)) break;
    runs.push({ parent, first, last, start: entries[first]!.start, end });
    if (last > first) break;
    [parent, limit] = [entries[first]!.node, end];
  }
  return runs;
}

/** Each is the value of one entry. */
function runsInJson({ root }: Source, { from, to }: Change): Run[] {
  const runs: Run[] = [];
  for (let parent = root.node; ;) {
    const first = parent.entries.findIndex(({ node }) => node.start <= from && to <= node.end);
    if (first < 0) return runs;
    const { node } = parent.entries[first]!;
    runs.push({ parent, first, last: first, start: node.start, end: node.end });
    parent = node;
  }
}

function readEntries(old: Source, text: string, run: Run, growth: number): Entry[] | undefined {
  const { parent, first, last, start, end } = run;
  const column = columnOf(text, start);
  const piece = spaces(column) + text.slice(start, end + growth);
  if (REACHES_OUT.test(piece) || hasAnchors(parent.entries.slice(first, last + 1))) return undefined;
  const { node } = readSource(piece, 'yaml', old.version).root;
  const fits = node.block && node.kind === parent.kind && node.start === column && !hasAnchors(node.entries);
  return fits ? new Copier((offset) => offset + start - column).node(node).entries : undefined;
}

function readValue(_: Source, text: string, { parent, first, start, end }: Run, growth: number): Entry[] | undefined {
  const piece = text.slice(start, end + growth);
  const { node } = readSource(`${piece}\n`, 'json').root;
  if (node.start !== 0 || node.end !== piece.length || !piece) return undefined;
  const entry = parent.entries[first]!;
  const key = entry.key && { ...entry.key };
  return [{ ...entry, key, end: end + growth, node: new Copier((offset) => offset + start).node(node) }];
}

function hasAnchors(entries: readonly Entry[]): boolean {
  const isLinked = (node: Node | undefined) => !!(node?.anchor ?? node?.target);
  return entries.some(
    ({ key, node }) =>
      isLinked(key) || [...allNodes(node)].some((inner) => isLinked(inner) || isLinked(inner.entry?.key)),
  );
}

/** @param runs From the outermost to the one that has the new entries. */
function spliced(old: Source, text: string, runs: readonly Run[], entries: Entry[], growth: number): Source {
  const { first, last, end } = runs.at(-1)!;
  const root = new Copier((offset) => (offset >= end ? offset + growth : offset)).entry(old.root);
  const path = [root];
  for (const run of runs.slice(0, -1)) path.push(path.at(-1)!.node.entries[run.first]!);
  const parent = path.at(-1)!.node;
  parent.entries = parent.entries.toSpliced(first, last - first + 1, ...entries);
  for (const entry of entries) [entry.parent, entry.node.entry] = [parent, entry];
  let changed = entries;
  for (const entry of path.reverse()) {
    const { node } = entry;
    if (node.block) node.end = endBlock(text, node.entries, changed);
    node.value = node.kind === 'object' ? objectOf(text, node.entries) : node.entries.map((row) => row.node.value);
    changed = [entry];
  }
  if (root.node.block) root.end = nextLine(text, root.node.end);
  return { ...old, text, root };
}

/** Copies a tree to other offsets. It does so for each key in a large file, and so names each member. */
class Copier {
  /** Those that an alias may refer to. */
  readonly #anchored = new Map<Node, Node>();

  constructor(private readonly move: (offset: number) => number) {}

  entry({ start, end, key, name, afterIndicator, node, merge, shadowed }: Entry, parent?: Node): Entry {
    const entry: Entry = {
      start: this.move(start),
      end: this.move(end),
      key: key && this.node(key),
      name,
      afterIndicator: afterIndicator && this.move(afterIndicator),
      node: this.node(node),
      parent,
      merge,
      shadowed,
    };
    return (entry.node.entry = entry);
  }

  node(old: Node): Node {
    const { kind, value, start, end, entries, block, bare, plain, anchor, tag, target } = old;
    const node: Node = {
      kind,
      value,
      start: this.move(start),
      end: this.move(end),
      entries,
      block,
      bare,
      plain,
      anchor: anchor && { ...anchor, start: this.move(anchor.start), end: this.move(anchor.end) },
      tag: tag && { ...tag, start: this.move(tag.start), end: this.move(tag.end) },
      target: target && this.#anchored.get(target),
      entry: undefined,
    };
    if (entries[0]) node.entries = entries.map((entry) => this.entry(entry, node));
    if (anchor) this.#anchored.set(old, node);
    return node;
  }
}

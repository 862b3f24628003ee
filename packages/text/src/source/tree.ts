import type { Json } from '#validator';

export type TextFormat = 'yaml' | 'json';

export type YamlVersion = '1.1' | '1.2';

export interface Range {
  start: number;
  end: number;
}

/** A value in the text. Its range leaves out the anchor, the tag and the last line's break. */
export interface Node extends Range {
  kind: 'scalar' | 'object' | 'array' | 'alias';
  value: Json;
  entries: Entry[];
  /** Laid out by indentation: a YAML block mapping, sequence or scalar. */
  block?: boolean;
  /** The pair in `[a: 1]`, an object without braces. */
  bare?: boolean;
  anchor?: Range & { name: string };
  tag?: Range & { name: string };
  /** What an alias refers to. */
  target?: Node;
  /** The text of a scalar without quotes. */
  plain?: string;
  /** The entry whose value it is. A key has none. */
  entry?: Entry;
}

/** A property or a row. In a block it ends after its last line, and takes in the deeper comments that follow. */
export interface Entry extends Range {
  key?: Node;
  name?: string;
  /** The offset after the `:` or `-`, which `{ a }` and `? a` lack. */
  afterIndicator?: number;
  node: Node;
  /** The object or array that it is in. The document has none. */
  parent?: Node;
  /** YAML's `<<`. */
  merge?: boolean;
  /** A JSON property that a later one of the same name overrides. */
  shadowed?: boolean;
}

export interface Source {
  /** Without a byte order mark, and with a final line break. */
  text: string;
  format: TextFormat;
  /** As the text declares it, else as it was asked for. */
  version?: YamlVersion | undefined;
  /** The document, as an entry without a key. A file with no value has an empty node where one would go. */
  root: Entry;
}

export const nameOf = (entry: Entry): string => entry.name!;

/** Where a node starts with its anchor and tag. */
export const outerStart = ({ start, anchor, tag }: Node): number =>
  Math.min(start, anchor?.start ?? start, tag?.start ?? start);

/** The objects that a merge key's value names, each an alias or written in place. */
export const mergedBy = (node: Node): Node[] =>
  Array.isArray(node.value) ? (node.target ?? node).entries.map((row) => row.node) : [node];

/** The entries that give an object or array its members, through aliases and merge keys. */
export function entriesOf(node: Node): Entry[] {
  const { entries, kind } = node.target ?? node;
  if (kind !== 'object') return entries;
  const members = new Map<string, Entry>();
  for (const entry of entries) {
    if (!entry.merge) members.set(nameOf(entry), entry);
    else
      for (const merged of mergedBy(entry.node).flatMap(entriesOf))
        if (!members.has(nameOf(merged))) members.set(nameOf(merged), merged);
  }
  return [...members.values()];
}

export const hasAliases = ({ target, entries }: Node): boolean =>
  !!target || entries.some(({ key, node }) => !!key?.target || hasAliases(node));

export function* allNodes(node: Node): Generator<Node> {
  const queue = [node];
  for (const next of queue) {
    yield next;
    for (const entry of next.entries) queue.push(entry.node);
  }
}

import { LIMITS, type Json } from '#validator';
import {
  isAlias,
  isMap,
  isScalar,
  type CST,
  type Pair,
  type ParsedNode,
  type Scalar,
  type YAMLMap,
  type YAMLSeq,
} from 'yaml';
import { lineEnd, nextLine, splitLines, withoutFinalBreak } from '../source/lines.js';
import { errorAt } from '../source/text-error.js';
import { outerStart, type Entry, type Node, type Source, type YamlVersion } from '../source/tree.js';
import { endBlock, objectOf } from './collections.js';
import { parseYaml } from './parse-yaml.js';

type Token = CST.SourceToken;

/** In characters. The library takes some hundred bytes of memory for each. */
const LONGEST_YAML = 5_000_000;
/** How many values aliases may repeat, plus one for each character of the file. */
const REPEATED_VALUES = 100_000;
/** A long text counts as one more value for each so many characters. */
const CHARACTERS_PER_VALUE = 100;

const find = (tokens: Token[], type: Token['type']) => tokens.find((token) => token.type === type);
const endOf = (token: Token) => token.offset + token.source.length;

/** Reads the one document of a YAML text. */
export function readYaml(text: string, version?: YamlVersion): Pick<Source, 'root' | 'version'> {
  if (text.length > LONGEST_YAML)
    throw errorAt(text, 0, `The file is too large: YAML is read up to ${LONGEST_YAML.toLocaleString('en')} characters`);
  const { document, token } = parseYaml(text, version);
  const before = token?.start ?? [];
  const marker = find(before, 'doc-start');
  const node = new Reader(text).node(document.contents, before, marker ? endOf(marker) : text.length, 0);
  let end = nextLine(text, node.end);
  // The value of an empty document will go below its comments.
  while (node.start === node.end && /^\s*#/.test(text.slice(end, lineEnd(text, end)))) end = nextLine(text, end);
  return { root: { start: node.start, end, node }, version: document.directives.yaml.version as YamlVersion };
}

class Reader {
  /** An anchor has no node while that is being read. */
  private readonly anchors = new Map<string, { node?: Node; size: number; depth: number }>();
  private size = 0;
  private repeated = 0;
  private deepest = 0;

  constructor(private readonly text: string) {}

  /**
   * @param before The tokens that hold its anchor and tag.
   * @param offset Where it stands if nothing is written.
   */
  node(parsed: ParsedNode | null, before: Token[], offset: number, depth: number): Node {
    const [anchor, tag] = [find(before, 'anchor'), find(before, 'tag')].map(
      (token) => token && { start: token.offset, end: endOf(token), name: token.source },
    );
    const { size, deepest } = this;
    const defined = { node: undefined as Node | undefined, size: 0, depth: 0 };
    if (anchor) this.anchors.set((anchor.name = anchor.name.slice(1)), defined);
    this.deepest = depth;
    this.size++;

    let node: Node;
    if (!parsed || (isScalar(parsed) && parsed.range[0] === parsed.range[1])) {
      const at = anchor || tag ? Math.max(anchor?.end ?? 0, tag?.end ?? 0) : offset;
      node = { kind: 'scalar', value: parsed?.value === '' ? '' : null, entries: [], start: at, end: at };
    } else if (isScalar(parsed)) node = this.scalar(parsed);
    else if (isAlias(parsed)) node = this.alias(parsed.source, parsed.range[0], depth);
    else node = this.collection(parsed, depth + 1);

    Object.assign(defined, { node, size: this.size - size, depth: this.deepest - depth });
    this.deepest = Math.max(deepest, this.deepest);
    return Object.assign(node, { anchor, tag });
  }

  private scalar({ range: [start, end], type, value, source }: Scalar.Parsed): Node {
    const block = type === 'BLOCK_LITERAL' || type === 'BLOCK_FOLDED';
    if (block) {
      // Empty lines at the end are part of the text only under the `+` indicator.
      const lines = splitLines(this.text.slice(start, end));
      if (!/^.\d?\+/.test(lines[0]!)) while (/^[\r\n]/.test(lines.at(-1)!)) lines.pop();
      end = start + withoutFinalBreak(lines.join('')).length;
    }
    this.size += Math.floor(source.length / CHARACTERS_PER_VALUE);
    const isJson = value === null || typeof value === 'boolean' || Number.isFinite(value);
    return {
      kind: 'scalar',
      value: isJson ? (value as Json) : source,
      entries: [],
      start,
      end,
      block,
      plain: type === 'PLAIN' ? source : undefined,
    };
  }

  private alias(name: string, start: number, depth: number): Node {
    const anchor = this.anchors.get(name);
    if (!anchor)
      throw errorAt(this.text, start, `The alias *${name} has no anchor before it; quote a text that starts with *`);
    if (!anchor.node) throw errorAt(this.text, start, `The alias *${name} makes a value contain itself`);
    const limit = REPEATED_VALUES + this.text.length;
    this.size += anchor.size;
    if ((this.repeated += anchor.size) > limit) {
      throw errorAt(this.text, start, `The aliases repeat more than ${limit} values, as an alias bomb does`);
    }
    this.reach(depth + anchor.depth, start);
    const target = anchor.node;
    return { kind: 'alias', value: target.value, entries: [], start, end: start + name.length + 1, target };
  }

  private reach(depth: number, offset: number): void {
    if (depth > LIMITS.valueDepth)
      throw errorAt(this.text, offset, `The value nests deeper than ${LIMITS.valueDepth} levels`);
    this.deepest = depth;
  }

  private collection(parsed: YAMLMap.Parsed | YAMLSeq.Parsed, depth: number): Node {
    let [start, end] = parsed.range;
    this.reach(depth, start);
    const block = !parsed.flow;
    const bare = !parsed.srcToken;
    const entries = isMap(parsed) ? parsed.items.map((pair) => this.property(pair, depth)) : this.rows(parsed, depth);
    if (block || bare) [start, end] = [entries[0]!.start, entries.at(-1)!.end];
    if (block) end = endBlock(this.text, entries, entries);
    const value = isMap(parsed) ? objectOf(this.text, entries) : entries.map(({ node }) => node.value);
    return { kind: isMap(parsed) ? 'object' : 'array', value, entries, start, end, block, bare };
  }

  private rows(parsed: YAMLSeq.Parsed, depth: number): Entry[] {
    const { items } = parsed.srcToken as { items: CST.CollectionItem[] };
    const tokens = parsed.flow ? items : items.filter(({ start }) => find(start, 'seq-item-ind'));
    return parsed.items.map((item, index) => {
      const before = tokens[index]!.start;
      const dash = find(before, 'seq-item-ind');
      // In `[&a b: 1]` the anchor is the key's.
      const isBare = isMap(item) && !item.srcToken;
      const node = this.node(item, isBare ? [] : before, dash ? endOf(dash) : item.range[0], depth);
      return { start: dash?.offset ?? outerStart(node), end: node.end, afterIndicator: dash && endOf(dash), node };
    });
  }

  private property(pair: Pair<ParsedNode, ParsedNode | null>, depth: number): Entry {
    const { start: before, sep = [] } = pair.srcToken!;
    const [mark, colon] = [find(before, 'explicit-key-ind'), find(sep, 'map-value-ind')];
    const key = this.node(pair.key, before, mark ? endOf(mark) : (colon?.offset ?? pair.key.range[0]), depth);
    if (typeof key.value === 'object' && key.value) {
      throw errorAt(this.text, key.start, 'An object or array cannot be a key; quote a text that starts with {{');
    }
    // A key is named as it is written, so that `1.10` and `1.1` stay apart.
    const name = isScalar(pair.key) ? (pair.key.source ?? '') : String(key.value);
    const node = this.node(pair.value, sep, colon ? endOf(colon) : key.end, depth);
    const merge = this.text.slice(key.start, key.end) === '<<' && key.tag?.name !== '!!str';
    return {
      start: mark?.offset ?? outerStart(key),
      end: node.end,
      afterIndicator: colon && endOf(colon),
      key,
      name,
      node,
      merge,
    };
  }
}

import { encodeFragment } from './iri.js';
import { member, type Json, type JsonObject, type Key } from './json.js';
import type { Check, Dialect } from './keyword.js';
import { appendKey } from './pointer.js';

/** A schema with an identifier of its own, and all below it that has none. */
export interface Resource {
  readonly uri: string;
  readonly dialect: Dialect;
  readonly anchors: Map<string, SchemaNode>;
  /** `$recursiveAnchor` is the one with the empty name. */
  readonly dynamicAnchors: Map<string, SchemaNode>;
  readonly root: SchemaNode;
}

export type Subschemas = SchemaNode | SchemaNode[] | Map<string, SchemaNode>;

export interface Rule {
  readonly keyword: string;
  readonly check: Check;
  readonly order: number;
}

const NO_NODES: readonly SchemaNode[] = [];
const NO_ENTRIES: ReadonlyMap<string, SchemaNode> = new Map();

/** One schema at one location. */
export class SchemaNode {
  resource!: Resource;
  /** By keyword; for a reference, its target. */
  subschemas: Record<string, Subschemas> | undefined = undefined;
  /** Set once the node is compiled, which only those are that the root can reach. */
  rules: readonly Rule[] | undefined = undefined;
  private cachedLocation: string | undefined = undefined;

  /** @param id Counts from 0 within one compiled schema. */
  constructor(
    readonly id: number,
    public schema: JsonObject | boolean,
    readonly parent?: SchemaNode,
    readonly keyword?: string,
    readonly key?: Key,
  ) {}

  get extras(): Dialect['extras'] {
    return this.resource.dialect.extras;
  }

  /** The pointer from the parent to this node. */
  get path(): string {
    const path = this.keyword === undefined ? '' : appendKey('', this.keyword);
    if (this.key === undefined) return path;
    // A schema that is only known through a reference has no keyword, and its whole path as its key.
    return this.keyword === undefined ? String(this.key) : appendKey(path, this.key);
  }

  /** The pointer from the root of its resource. */
  get pointer(): string {
    return this.resource.root === this ? '' : this.parent!.pointer + this.path;
  }

  get location(): string {
    return (this.cachedLocation ??= `${this.resource.uri}#${encodeFragment(this.pointer)}`);
  }

  /** A value as written, whether or not the dialect gives it an effect: for annotations and extensions. */
  annotation(name: string): Json | undefined {
    return member(this.schema, name);
  }

  /** A keyword's value, if it has an effect here. */
  get(keyword: string): Json | undefined {
    const value = member(this.schema, keyword);
    if (value === undefined) return undefined;
    const { keywords, refStandsAlone } = this.resource.dialect;
    const shadowed = refStandsAlone && keyword !== '$ref' && typeof this.annotation('$ref') === 'string';
    return !shadowed && keywords.has(keyword) ? value : undefined;
  }

  one(keyword: string): SchemaNode | undefined {
    const held = this.#held(keyword);
    return held instanceof SchemaNode ? held : undefined;
  }

  list(keyword: string): readonly SchemaNode[] {
    const held = this.#held(keyword);
    return Array.isArray(held) ? held : NO_NODES;
  }

  map(keyword: string): ReadonlyMap<string, SchemaNode> {
    const held = this.#held(keyword);
    return held instanceof Map ? held : NO_ENTRIES;
  }

  #held(keyword: string): Subschemas | undefined {
    const held = this.subschemas?.[keyword];
    return held && this.get(keyword) !== undefined ? held : undefined;
  }
}

import { checkLoops } from './check-loops.js';
import { percentDecode, resolveIri, splitFragment } from './iri.js';
import { isObject, keysOf } from './json.js';
import type { KeywordContext, KeywordOptions } from './keyword.js';
import { appendKey } from './pointer.js';
import type { Registry } from './registry.js';
import { SchemaError } from './schema-error.js';
import type { Resource, Rule, SchemaNode } from './schema-node.js';

const NO_RULES: readonly Rule[] = [];
const NOTHING_PASSES: readonly Rule[] = [{ keyword: '', check: (_, run) => run.fail('is not allowed'), order: 0 }];

const byOrder = (a: Rule, b: Rule) => a.order - b.order;

/** Gives each node that the root can reach its rules. A broken definition that nothing uses does no harm. */
export class Compiler implements KeywordContext {
  keyword = '';
  node: SchemaNode;
  readonly #waiting: SchemaNode[] = [];
  readonly #targets: SchemaNode[] = [];
  readonly #entered = new Set<Resource>();
  readonly #unsupplied: SchemaError[] = [];
  /** The latest list of one rule, which a run of like schemas shares. */
  #sole = NO_RULES;

  constructor(
    readonly registry: Registry,
    readonly options: KeywordOptions,
  ) {
    this.node = registry.root;
  }

  compile(root: SchemaNode): void {
    this.#waiting.push(root);
    for (const node of this.#waiting) if (!node.rules) this.#compileNode(node);
    this.#waiting.length = 0;
    const [first] = this.#unsupplied;
    // One error names every missing document, so that they can be loaded together.
    if (first)
      throw Object.assign(first, { missing: [...new Set(this.#unsupplied.flatMap((error) => error.missing))] });
    checkLoops(this.#targets.splice(0));
  }

  one(): SchemaNode {
    return this.include(this.node.one(this.keyword) ?? this.reject('a schema'));
  }

  list(): readonly SchemaNode[] {
    const nodes = this.node.subschemas?.[this.keyword];
    if (!Array.isArray(nodes)) this.reject('a list of schemas');
    for (const node of nodes) this.#waiting.push(node);
    return nodes;
  }

  map(): ReadonlyMap<string, SchemaNode> {
    const value = this.node.annotation(this.keyword);
    if (!isObject(value)) this.reject('an object of schemas');
    const nodes = this.node.map(this.keyword);
    const isNameList = (name: string) => this.keyword === 'dependencies' && Array.isArray(value[name]);
    const broken = keysOf(value).find((name) => !nodes.has(name) && !isNameList(name));
    if (broken !== undefined) {
      throw new SchemaError('A schema must be an object or a boolean', appendKey(this.#location, broken));
    }
    for (const node of nodes.values()) this.#waiting.push(node);
    return nodes;
  }

  resolve(reference: string): SchemaNode {
    const iri = resolveIri(reference, this.node.resource.uri);
    const target = this.registry.find(iri);
    if (!target) {
      const [uri] = splitFragment(iri);
      const reason = `The reference "${reference}" cannot be resolved`;
      if (this.registry.hasDocument(uri)) throw new SchemaError(`${reason}: no schema is there`, this.#location);
      this.#unsupplied.push(new SchemaError(`${reason}: the document "${uri}" is missing`, this.#location, [uri]));
      return this.node;
    }
    this.#targets.push(target);
    return this.include(target);
  }

  include(node: SchemaNode): SchemaNode {
    this.#waiting.push(node);
    return ((this.node.subschemas ??= {})[this.keyword] = node);
  }

  reject(expected: string): never {
    throw new SchemaError(`"${this.keyword}" must be ${expected}`, this.#location);
  }

  get #location(): string {
    return appendKey(percentDecode(this.node.location), this.keyword);
  }

  #compileNode(node: SchemaNode): void {
    const { schema, resource } = node;
    if (!this.#entered.has(resource)) {
      this.#entered.add(resource);
      this.#waiting.push(...resource.dynamicAnchors.values());
    }
    if (typeof schema === 'boolean') {
      node.rules = schema ? NO_RULES : NOTHING_PASSES;
      return;
    }
    const { keywords } = resource.dialect;
    let rules = NO_RULES;
    this.node = node;
    for (const keyword in schema) {
      const definition = keywords.get(keyword);
      const value = definition && node.get(keyword);
      this.keyword = keyword;
      const check = value !== undefined && definition!.compile?.(value, this);
      if (!check) continue;
      const rule = { keyword, check, order: definition!.order ?? 0 };
      const last = this.#sole[0];
      // An array that is pushed to takes more room than it needs.
      if (rules[0]) rules = rules.concat(rule).sort(byOrder);
      else rules = last?.check === check && last.keyword === keyword ? this.#sole : (this.#sole = [rule]);
    }
    node.rules = rules;
  }
}

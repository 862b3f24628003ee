import { LIMITS } from './limits.js';
import { ResultCache } from './result-cache.js';
import { SchemaError } from './schema-error.js';
import type { Resource, SchemaNode } from './schema-node.js';

/**
 * The dynamic anchors in force. Ways through a schema that bring the same anchors share one scope, and each scope has
 * its own cache, so a result is never reused where a `$dynamicRef` would lead elsewhere.
 */
export class Scope {
  readonly cache: ResultCache;
  readonly #inner = new Map<Resource, Scope>();

  /** @param family Counts the scopes that have grown from one root. */
  constructor(
    readonly anchors: ReadonlyMap<string, SchemaNode> = new Map(),
    private readonly family = { size: 0 },
  ) {
    this.cache = new ResultCache(family.size++ < 8);
  }

  enter(resource: Resource): Scope {
    if (resource.dynamicAnchors.size === 0) return this;
    let scope = this.#inner.get(resource);
    if (!scope) {
      if (this.family.size > LIMITS.scopes) {
        throw new SchemaError(`The dynamic anchors form more than ${LIMITS.scopes} scopes`, resource.root.location);
      }
      const anchors = new Map([...resource.dynamicAnchors, ...this.anchors]);
      scope = anchors.size === this.anchors.size ? this : new Scope(anchors, this.family);
      this.#inner.set(resource, scope);
    }
    return scope;
  }
}

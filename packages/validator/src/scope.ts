import { ResultCache } from './result-cache.js';
import type { Resource, SchemaNode } from './schema-node.js';

/**
 * The dynamic anchors in force. Ways through a schema that bring the same anchors share one scope, and each scope has
 * its own cache, so a result is never reused where a `$dynamicRef` would lead elsewhere.
 */
export class Scope {
  readonly cache = new ResultCache();
  readonly #inner = new Map<Resource, Scope>();

  constructor(readonly anchors: ReadonlyMap<string, SchemaNode> = new Map()) {}

  enter(resource: Resource): Scope {
    if (resource.dynamicAnchors.size === 0) return this;
    let scope = this.#inner.get(resource);
    if (!scope) {
      const anchors = new Map([...resource.dynamicAnchors, ...this.anchors]);
      scope = anchors.size === this.anchors.size ? this : new Scope(anchors);
      this.#inner.set(resource, scope);
    }
    return scope;
  }
}

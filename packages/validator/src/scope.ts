import { ResultCache } from './result-cache.js';
import type { Resource, SchemaNode } from './schema-node.js';

/**
 * The dynamic anchors in force. Ways through a schema that bring the same anchors share one scope, and each scope has
 * its own cache, so a result is never reused where a `$dynamicRef` would lead elsewhere.
 */
export class Scope {
  readonly cache: ResultCache;

  constructor(
    readonly anchors: ReadonlyMap<string, SchemaNode> = new Map(),
    isDense = true,
  ) {
    this.cache = new ResultCache(isDense);
  }

  /** Without the extras there is no dynamic reference, and so one scope. */
  enter(resource: Resource): Scope {
    return (resource.dynamicAnchors.size > 0 && resource.dialect.extras?.enterScope(this, resource)) || this;
  }
}

import { LIMITS } from './limits.js';
import { SchemaError } from './schema-error.js';
import type { SchemaNode } from './schema-node.js';

/** The keywords that apply their subschemas to the same value, whatever it is. */
const ALWAYS_APPLIED = ['$ref', 'allOf', 'anyOf', 'oneOf', 'not', 'if'];

/** Refuses a schema that would apply itself to one value for ever. A loop under a condition shows when it is met. */
export function checkLoops(targets: Iterable<SchemaNode>): void {
  const open = new Set<SchemaNode>();
  const done = new Set<SchemaNode>();
  const visit = (node: SchemaNode) => {
    if (done.has(node)) return;
    if (open.has(node)) throw new SchemaError('The references form a loop', node.location);
    if (open.add(node).size > LIMITS.evaluationDepth) {
      throw new SchemaError(`The references nest deeper than ${LIMITS.evaluationDepth} levels`, node.location);
    }
    for (const keyword of ALWAYS_APPLIED) {
      const single = node.one(keyword);
      for (const next of single ? [single] : node.list(keyword)) visit(next);
    }
    open.delete(node);
    done.add(node);
  };
  for (const target of targets) visit(target);
}

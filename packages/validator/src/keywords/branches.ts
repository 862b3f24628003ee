import { fingerprint, type Json } from '../json.js';
import type { Run } from '../keyword.js';
import type { SchemaNode } from '../schema-node.js';
import { dataPointer } from './operand.js';

/** The one value that a schema can accept, if it says so itself or through a reference. */
function constantOf(node: SchemaNode): Json | undefined {
  const target = node.one('$ref');
  for (const source of target ? [node, target] : [node]) {
    const constant = source.get('const');
    if (constant !== undefined && dataPointer(constant) === undefined) return constant;
    const listed = source.get('enum');
    if (Array.isArray(listed) && listed.length === 1) return listed[0];
  }
  return undefined;
}

function indexConstants(nodes: readonly SchemaNode[]): Map<string, SchemaNode[]> | false {
  const index = new Map<string, SchemaNode[]>();
  for (const node of nodes) {
    const constant = constantOf(node);
    if (constant === undefined) return false;
    const key = fingerprint(constant);
    if (!index.get(key)?.push(node)) index.set(key, [node]);
  }
  return index;
}

/** Counts the branches that a value passes. Among constants it looks the value up, and applies only those that match. */
export function branchCounter(nodes: readonly SchemaNode[]): (instance: Json, run: Run) => number {
  // Built on first use, when all references have their targets.
  let constants: Map<string, SchemaNode[]> | false | undefined;
  return (instance, run) => {
    constants ??= indexConstants(nodes);
    const candidates = constants && !run.exhaustive ? (constants.get(fingerprint(instance)) ?? []) : nodes;
    return candidates.filter((node) => run.apply(node).valid).length;
  };
}

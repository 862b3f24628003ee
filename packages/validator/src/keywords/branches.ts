import { isObject, member, type Json } from '../json.js';
import type { Run } from '../keyword.js';
import type { SchemaNode } from '../schema-node.js';

/** The one primitive value that a schema can accept, if it says so itself or through a reference. */
function constantOf(node: SchemaNode, follows = true): Json | undefined {
  const listed = node.get('enum');
  const constant = Array.isArray(listed) && listed.length === 1 ? listed[0] : node.get('const');
  if (constant !== undefined) return typeof constant === 'object' && constant ? undefined : constant;
  const target = follows ? node.one('$ref') : undefined;
  return target && constantOf(target, false);
}

/** The properties for which a branch accepts one value alone. */
function tagsOf(node: SchemaNode): (readonly [name: string, constant: Json | undefined])[] {
  const properties = [...(node.one('$ref') ?? node).map('properties')];
  return properties.map(([name, test]) => [name, constantOf(test)] as const).filter(([, tag]) => tag !== undefined);
}

/** Counts the branches that a value passes. It applies only those whose constant or tags the value does not contradict. */
export function branchCounter(nodes: readonly SchemaNode[]): (instance: Json, run: Run) => number {
  // Made on first use, when all references have their targets. A native search beats building a map for each union.
  let constants: (Json | undefined)[] | undefined;
  let tags: ReturnType<typeof tagsOf>[] | undefined;
  return (instance, run) => {
    if (!constants && (constants = nodes.map((node) => constantOf(node))).includes(undefined)) tags = nodes.map(tagsOf);
    let matches = 0;
    if (!run.exhaustive && !tags) {
      for (let at = -1; (at = constants.indexOf(instance, at + 1)) >= 0;)
        matches += Number(run.apply(nodes[at]!).valid);
      return matches;
    }
    const [only, other] =
      run.exhaustive || !isObject(instance)
        ? []
        : nodes.filter((_, at) => tags![at]!.every(([name, tag]) => (member(instance, name) ?? tag) === tag));
    if (only && !other) {
      if (run.apply(only).valid) return 1;
      (run.result.steps as unknown[]).pop();
    }
    // The errors tell of every branch. A callback would take two more stack frames at each level of nesting.
    for (const node of nodes) if (run.apply(node).valid) matches++;
    return matches;
  };
}

import { splitFragment } from '../iri.js';
import type { Keyword } from '../keyword.js';
import type { SchemaNode } from '../schema-node.js';

/** Where a dynamic reference leads: to its static target, unless that is a dynamic anchor and `outermost` has one too. */
export function dynamicTarget(
  reference: string,
  target: SchemaNode,
  outermost: (anchor: string) => SchemaNode | undefined,
): SchemaNode {
  const [, anchor] = splitFragment(reference);
  return (target.resource.dynamicAnchors.get(anchor) === target && outermost(anchor)) || target;
}

/** `$dynamicRef`, and `$recursiveRef`, which is one to the anchor with the empty name. */
export const dynamicRef: Keyword = {
  compile(reference, context) {
    if (typeof reference !== 'string') return context.reject('a URI reference');
    const target = context.resolve(reference);
    return (_, run) => run.require(dynamicTarget(reference, target, (anchor) => run.dynamicAnchor(anchor)));
  },
};

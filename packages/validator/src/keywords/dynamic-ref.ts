import { splitFragment } from '../iri.js';
import type { Keyword } from '../keyword.js';
import { SchemaError } from '../schema-error.js';
import type { SchemaNode } from '../schema-node.js';

const ANCHOR_NAME = /^#?([a-z_][\w.-]*)$/i;

/** In v1 the reference is the name of a dynamic anchor, with or without `#`. */
function nameIn(reference: string, { resource }: SchemaNode): string | undefined {
  return 'isByName' in (resource.dialect.keywords.get('$dynamicRef') ?? {})
    ? ANCHOR_NAME.exec(reference)?.[1]
    : undefined;
}

/**
 * Where a dynamic reference leads: to its static target, unless `outermost` has its anchor. Before v1, the static
 * target has to be such an anchor too.
 */
export function dynamicTarget(
  reference: string,
  target: SchemaNode,
  outermost: (anchor: string) => SchemaNode | undefined,
): SchemaNode {
  const name = nameIn(reference, target);
  const anchor = name ?? splitFragment(reference)[1];
  return ((name || target.resource.dynamicAnchors.get(anchor) === target) && outermost(anchor)) || target;
}

/** `$dynamicRef`, and `$recursiveRef`, which is one to the anchor with the empty name. */
export const dynamicRef: Keyword = {
  compile(reference, context) {
    if (typeof reference !== 'string') return context.reject('a URI reference');
    const { node } = context;
    const name = nameIn(reference, node);
    // Where only the dynamic scope can tell, the node stands in as its own static target.
    const isOpen = name && !node.resource.anchors.has(name);
    const target = isOpen
      ? ((node.subschemas ??= {}).$dynamicRef = node)
      : context.resolve(name ? `#${name}` : reference);
    return (_, run) => {
      const found = dynamicTarget(reference, target, (anchor) => run.dynamicAnchor(anchor));
      if (isOpen && found === node) throw new SchemaError(`No "$dynamicAnchor" in scope is "${name}"`, node.location);
      run.require(found);
    };
  },
};

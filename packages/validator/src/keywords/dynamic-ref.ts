import { splitFragment } from '../iri.js';
import type { Keyword } from '../keyword.js';
import { LIMITS } from '../limits.js';
import { SchemaError } from '../schema-error.js';
import type { Resource, SchemaNode } from '../schema-node.js';
import { Scope } from '../scope.js';

const ANCHOR_NAME = /^#?([a-z_][\w.-]*)$/i;

/** In v1 the reference is the name of a dynamic anchor, with or without `#`. */
function nameIn(reference: string, { resource }: SchemaNode): string | undefined {
  return resource.dialect.keywords.get('$dynamicRef') === dynamicRefByName
    ? ANCHOR_NAME.exec(reference)?.[1]
    : undefined;
}

/**
 * Where a dynamic reference leads: to its static target, unless `outermost` has its anchor. Before v1, the static
 * target has to be such an anchor too.
 */
function dynamicTarget(
  reference: string,
  target: SchemaNode,
  outermost: (anchor: string) => SchemaNode | undefined,
): SchemaNode {
  const name = nameIn(reference, target);
  const anchor = name ?? splitFragment(reference)[1];
  return ((name || target.resource.dynamicAnchors.get(anchor) === target) && outermost(anchor)) || target;
}

/** Where a node's dynamic references lead in a scope. */
export function dynamicTargets(node: SchemaNode, { anchors }: Scope): SchemaNode[] {
  return ['$dynamicRef', '$recursiveRef'].flatMap((keyword) => {
    const target = node.one(keyword);
    return target ? dynamicTarget(node.get(keyword) as string, target, (anchor) => anchors.get(anchor)) : [];
  });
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

/** The same in v1, where it is told from the other by its identity. */
export const dynamicRefByName: Keyword = { ...dynamicRef };

/** For each scope: those inside it, and the count of all that have grown from its root. */
const relatives = new WeakMap<Scope, { inner: Map<Resource, Scope>; family: { size: number } }>();
/** So many scopes of a family get a dense cache. */
const DENSE_SCOPES = 8;

/** The scope inside a resource that has dynamic anchors. */
export function enterScope(outer: Scope, resource: Resource): Scope {
  if (!relatives.has(outer)) relatives.set(outer, { inner: new Map(), family: { size: 1 } });
  const { inner, family } = relatives.get(outer)!;
  let scope = inner.get(resource);
  if (!scope) {
    if (family.size > LIMITS.scopes) {
      throw new SchemaError(`The dynamic anchors form more than ${LIMITS.scopes} scopes`, resource.root.location);
    }
    const anchors = new Map([...resource.dynamicAnchors, ...outer.anchors]);
    scope = anchors.size === outer.anchors.size ? outer : new Scope(anchors, family.size++ < DENSE_SCOPES);
    if (scope !== outer) relatives.set(scope, { inner: new Map(), family });
    inner.set(resource, scope);
  }
  return scope;
}

import {
  anyOf,
  isObject,
  member,
  oneOf,
  resolveIri,
  type BuiltInKeyword,
  type Json,
  type JsonObject,
  type SchemaNode,
} from '#validator';
import { branchesIn, hasAny, lastSegment, namesIn } from './closure.js';
import { discriminatedBranch, hasTag, unionOf, type Union } from './union.js';

/** The references to the children that a parent lists, in its union or else in its discriminator's `mapping`. */
function childrenOf(parent: SchemaNode): string[] {
  const mapping = member(parent.annotation('discriminator'), 'mapping');
  const listed = [
    ...branchesIn(parent).map((branch) => branch.get('$ref')),
    ...Object.values(isObject(mapping) ? mapping : {}),
  ];
  return parent.annotation('discriminator') ? namesIn(listed as Json) : [];
}

/** Whether a reference to a parent is that of a child which extends it, and so must not offer the children again. */
function extendsParent(reference: SchemaNode, parent: SchemaNode): boolean {
  const children = childrenOf(parent);
  if (children.length === 0) return false;
  if (reference.parent?.parent === parent && reference.parent.key === '') return true;
  let child = reference;
  while (child.keyword === 'allOf') child = child.parent!;
  if (children.some((uri) => lastSegment(uri) === lastSegment(child.pointer))) return child.keyword !== 'properties';
  return branchesIn(parent).length === 0 && hasAny([child, ...child.list('allOf')], ['properties']);
}

function hasUnknownTag({ tag, branches }: Union, value: Json): boolean {
  const isTagged = !!tag?.isDiscriminator && member(value, tag.name) !== undefined;
  return isTagged && !branches.some((branch) => hasTag(tag, branch, value));
}

const NO_MATCH = 'must match one of the alternatives';

/** The discriminator decides which branch a value has to match. */
function discriminated(standard: BuiltInKeyword): BuiltInKeyword {
  return {
    ...standard,
    compile(value, context) {
      const check = standard.compile!(value, context)!;
      const listed = context.node.list(context.keyword);
      return (instance, run) => {
        const union = isObject(instance) && listed[1] && unionOf(listed);
        const branch = union && discriminatedBranch(union, instance);
        if (branch) {
          if (!run.apply(branch.via[0] ?? branch.node).valid) run.fail(NO_MATCH, { matches: 0 });
        } else if (union && hasUnknownTag(union, instance)) run.fail(NO_MATCH, { matches: 0, tag: union.tag!.name });
        else check(instance, run);
      };
    },
  };
}

/** OpenAPI's `discriminator`, and the keywords whose verdict it changes. */
export const DISCRIMINATOR_KEYWORDS: Record<string, BuiltInKeyword> = {
  oneOf: discriminated(oneOf),
  anyOf: discriminated(anyOf),
  $ref: {
    compile(reference, context) {
      let target = typeof reference === 'string' ? context.resolve(reference) : context.reject('a URI reference');
      if (extendsParent(context.node, target)) {
        const discriminator = { ...(target.annotation('discriminator') as JsonObject), isInherited: true };
        const own = Object.entries(target.schema).filter(
          ([keyword]) => !/^(\$?id|\$\w*(anchor|defs)|definitions|oneOf|anyOf)$/i.test(keyword),
        );
        target = context.include(context.registry.addBeside(target, { ...Object.fromEntries(own), discriminator }));
      }
      return (_, run) => run.require(target);
    },
  },
  discriminator: {
    annotate: (discriminator) => discriminator,
    // A parent with a mapping alone stands for a union of its children.
    compile(discriminator, context) {
      const { node, registry } = context;
      if (member(discriminator, 'isInherited') || hasAny([node], ['oneOf', 'anyOf'])) return undefined;
      const references = childrenOf(node).map((uri) =>
        /[/#.]/.test(uri) ? uri : `#${node.pointer.replace(/[^/]*$/, uri)}`,
      );
      const branches = [...new Set(references)]
        .filter((uri) => registry.find(resolveIri(uri, node.resource.uri)))
        .map(($ref) => ({ $ref }));
      const union =
        branches.length > 1 && context.include(registry.addBeside(node, { anyOf: branches, discriminator }));
      if (!union) return undefined;
      // The parent's own name is a tag too, of a value that is none of its children.
      const [tag = ''] = namesIn([member(discriminator, 'propertyName') ?? null]);
      return (instance, run) => void (member(instance, tag) === lastSegment(node.pointer) || run.require(union));
    },
  },
};

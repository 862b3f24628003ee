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
import { narrow, type Choice } from './choices.js';
import { annotationIn, branchesIn, hasAny, namesIn } from './closure.js';
import { hasTag, unionOf, type Branch, type Discriminator, type Union } from './union.js';

const lastSegment = (reference: string) => reference.slice(reference.lastIndexOf('/') + 1);

export function discriminatorOf(union: SchemaNode, objects: readonly Branch[]): Discriminator | undefined {
  // A parent that the branches extend may hold it.
  const discriminator = annotationIn([union, ...objects[0]!.nodes], 'discriminator');
  const name = member(discriminator, 'propertyName');
  if (typeof name !== 'string') return undefined;
  const fallback = objects.find((branch) => refersTo(branch, member(discriminator, 'defaultMapping')));
  return {
    name,
    tagsOf(branch, constants) {
      const told = narrow(mappedTags(branch, member(discriminator, 'mapping')), constants);
      return constants?.length === 1 || !told?.length ? constants : told;
    },
    branchFor(tag, branches, value) {
      const tagged = branches.filter((branch) => hasTag(tag, branch, value));
      return tagged.length > 1 ? undefined : (tagged[0] ?? branches.find(({ node }) => node === fallback?.node));
    },
  };
}

/** OpenAPI tags a branch through `mapping`, or else with the name of the schema that it refers to. */
function mappedTags(branch: Branch, mapping: Json | undefined): Choice[] | undefined {
  const reference = branch.node.get('$ref');
  if (typeof reference !== 'string') return undefined;
  const tags = Object.entries(isObject(mapping) ? mapping : {}).filter(([, to]) => refersTo(branch, to));
  return tags.length > 0 ? tags.map(([value]) => ({ value })) : [{ value: lastSegment(reference) }];
}

/** A mapping names a schema by a reference, which may be relative to another document, or by its bare name. */
function refersTo({ node }: Branch, target: Json | undefined): boolean {
  const reference = node.get('$ref');
  return typeof reference === 'string' && typeof target === 'string' && lastSegment(reference) === lastSegment(target);
}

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
  const isTagged = !!tag?.discriminator && member(value, tag.name) !== undefined;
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
        const branch = union && union.tag?.discriminator?.branchFor(union.tag, union.branches, instance);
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

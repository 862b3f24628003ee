import { equal, fingerprint, isObject, member, typeOf, type Json, type SchemaNode } from '#validator';
import { isRounded } from '../common/is-rounded.js';
import { FORM_LIMITS } from '../common/limits.js';
import { memoize } from '../common/memoize.js';
import { constantsOf, narrow, type Choice } from './choices.js';
import {
  annotationIn,
  branchesIn,
  byPrecedence,
  closure,
  declaredIn,
  hasAny,
  propertyIn,
  reachOf,
  requiredIn,
} from './closure.js';
import { formExtras } from './form-extras.js';
import { declaredTypes, hintedTypes, intersect, unite, widen, withoutNull, type Types } from './types.js';

/** One way to fill in a union. Unions directly inside a union are flattened, so one picker serves them all. */
export interface Branch {
  readonly node: SchemaNode;
  /** The outer branches that lead to it. */
  readonly via: readonly SchemaNode[];
  /** Empty for one that stands for several, which have only their type in common. */
  readonly nodes: readonly SchemaNode[];
  readonly types: Types;
  readonly constants: readonly Choice[] | undefined;
}

/** The property whose value tells the branches apart. */
export interface Tag {
  readonly name: string;
  readonly values: Map<Branch, readonly Choice[]>;
  /** Set where OpenAPI names it, so that it decides the branch also in validation. */
  readonly discriminator: Discriminator | undefined;
}

export interface Discriminator {
  readonly name: string;
  /** @param constants Those that the branch itself allows for the tag. */
  tagsOf(branch: Branch, constants: readonly Choice[] | undefined): readonly Choice[] | undefined;
  /** The one branch that it names for a value, if it names one. */
  branchFor(tag: Tag, branches: readonly Branch[], value: Json | undefined): Branch | undefined;
}

export interface Union {
  readonly node: SchemaNode;
  /** All but those that allow only `null`. */
  readonly branches: readonly Branch[];
  readonly nullable: boolean;
  /** The branch for `null`, if it has a title. */
  readonly titledNull: Branch | undefined;
  readonly tag: Tag | undefined;
}

const STRUCTURE = ['items', 'prefixItems', 'patternProperties'];
const CONTENT = [...STRUCTURE, 'properties', 'additionalProperties', 'required', 'if', 'enum', 'const'];

export const unionOf = memoize((listed: readonly SchemaNode[]): Union => {
  const node = listed[0]!.parent!;
  const isNull = (branch: Branch) => branch.types?.join() === 'null';
  const direct = listed.map((branch) => toBranch(branch, [], undefined)).filter(isPossible);
  // The one branch beside `null` stays whole, to keep its title and description.
  const all = direct.filter((branch) => !isNull(branch)).length === 1 ? direct : direct.flatMap(flatten);
  const branches = [...new Map(all.filter((branch) => !isNull(branch)).map((b) => [b.node, b])).values()];
  const tag = findTag(node, branches);
  return {
    node,
    branches: branches.flatMap((branch) => splitByTag(branch, tag)),
    nullable: all.some(isNull),
    titledNull: all.find((branch) => isNull(branch) && isTitled(branch)),
    tag,
  };
});

export function isTitled({ nodes }: Branch): boolean {
  return (annotationIn(nodes, 'title') ?? annotationIn(nodes, 'ui:title')) !== undefined;
}

export function hasTag(tag: Tag, branch: Branch, value: Json | undefined): boolean {
  return tag.values.get(branch)?.some((choice) => equal(choice.value, member(value, tag.name))) ?? false;
}

/** A branch with several tags is an option for each, so that the picker stays the only control for the tag. */
function splitByTag(branch: Branch, tag: Tag | undefined): Branch[] {
  const choices = tag?.values.get(branch);
  if (!choices || choices.length > FORM_LIMITS.selectChoices) return [branch];
  return choices.map((choice) => {
    const part = { ...branch };
    tag!.values.set(part, [choice]);
    return part;
  });
}

function toBranch(node: SchemaNode, via: readonly SchemaNode[], outer: Types): Branch {
  const nodes = byPrecedence(closure([node]));
  const constants = constantsOf(node);
  const own = declaredTypes(nodes) ?? (constants && unite([constants.map(({ value }) => typeOf(value))]));
  return { node, via, nodes, constants, types: intersect(outer, own) ?? hintedTypes(nodes) };
}

function isPossible({ nodes, types }: Branch): boolean {
  return types?.length !== 0 && !nodes.some((node) => node.schema === false);
}

function flatten(branch: Branch): Branch[] {
  const unions = branch.nodes.filter((node) => branchesIn(node).length > 0);
  const isWrapper = unions.length === 1 && !branch.constants && !hasAny(branch.nodes, CONTENT);
  if (branch.via.includes(branch.node)) return [];
  if (!isWrapper || branch.via.length > 3) return [branch];
  return branchesIn(unions[0]!)
    .map((inner) => toBranch(inner, [...branch.via, branch.node], branch.types))
    .filter(isPossible)
    .flatMap(flatten);
}

function findTag(node: SchemaNode, branches: readonly Branch[]): Tag | undefined {
  const objects = branches.filter(({ types }) => types?.includes('object'));
  if (objects.length < 2) return undefined;
  const named = formExtras?.discriminatorOf(node, objects);
  let best: Tag | undefined;
  let mostSpellings = 1;
  for (const name of new Set([named?.name ?? [], declaredIn(objects[0]!.nodes)].flat())) {
    const discriminator = name === named?.name ? named : undefined;
    const values = new Map<Branch, readonly Choice[]>();
    for (const branch of objects) {
      const constants = propertyIn(branch.nodes, name).map(constantsOf).reduce(narrow, undefined);
      const told = discriminator?.tagsOf(branch, constants) ?? constants;
      if (told) values.set(branch, told);
    }
    const spellings = new Set([...values.values()].map((list) => fingerprint(list.map(({ value }) => value)))).size;
    if (values.size < objects.length || spellings <= mostSpellings) continue;
    [best, mostSpellings] = [{ name, values, discriminator }, spellings];
  }
  return best;
}

/** Untitled branches that get the same kind of input are one option, as nothing in a picker could tell them apart. */
export function mergePlain(branches: readonly Branch[]): Branch[] {
  const boxOf = ({ types, nodes, constants }: Branch) =>
    !constants && annotationIn(nodes, 'title') === undefined && /^(string|number)$/.exec(`${types?.map(widen)}`)?.[0];
  return branches.flatMap((branch) => {
    const box = boxOf(branch);
    const alike = box ? branches.filter((other) => boxOf(other) === box) : [];
    if (alike.length < 2) return [branch];
    return alike[0] === branch ? [{ ...branch, nodes: [], types: unite(alike.map(({ types }) => types)) }] : [];
  });
}

/** The required properties of a branch that can have only one value. Picking the branch answers them. */
export const fixedBy = memoize(({ nodes }: Branch): [name: string, value: Json][] =>
  requiredIn(nodes).flatMap((name) => {
    const choices = propertyIn(nodes, name).map(constantsOf).reduce(narrow, undefined);
    return choices?.length === 1 && choices[0]!.value !== true && !isRounded(choices[0]!.value)
      ? [[name, choices[0]!.value]]
      : [];
  }),
);

/** The single type that all the branches are about, `any` if none names one, or `undefined` if they differ. */
export function sharedType(branches: readonly Branch[]): string | undefined {
  const typed = branches.filter(({ types }) => types);
  const types = withoutNull(unite(typed.map((branch) => branch.types))!);
  return types.length > 1 ? undefined : (types[0] ?? 'any');
}

/** Whether a branch has something to render that the schema around it lacks. */
export function addsStructure(nodes: readonly SchemaNode[], declared: ReadonlySet<string>, deep: boolean): boolean {
  for (const node of reachOf(nodes)) {
    if (hasAny([node], STRUCTURE) || isObject(node.one('additionalProperties')?.schema)) return true;
    for (const [name, source] of node.map('properties')) {
      if (source.schema === false) continue;
      if (!declared.has(name) || (deep && hasAny(closure([source]), [...STRUCTURE, 'properties']))) return true;
    }
  }
  return false;
}

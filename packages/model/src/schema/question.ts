import { fingerprint, type SchemaNode } from '#validator';
import { constantsOf } from './choices.js';
import { closure, declaredIn, hasAny, propertyIn, requiredIn, testedBy } from './closure.js';
import { allowsNothing } from './members.js';
import { ALL_TYPES, declaredTypes, unite, widen, type Type, type Types } from './types.js';
import { isTitled, type Branch } from './union.js';

/** How a union follows a property that the user answers anyway, and so needs no picker. */
export interface Question {
  /** The properties that tell the branches apart. */
  readonly names: readonly string[];
  /** Whether each branch is an `if` with `else: false`. If not, each has its own schema for the property. */
  readonly byCondition?: boolean;
}

/** The keywords that make a branch more than some optional properties. */
const BINDING = [
  'required',
  'additionalProperties',
  'patternProperties',
  'unevaluatedProperties',
  'if',
  'not',
  'oneOf',
  'anyOf',
  'dependencies',
  'dependentSchemas',
  'minProperties',
  'maxProperties',
];

/** The `if` of a branch that allows nothing where that fails. */
export function guardOf({ nodes }: Branch): SchemaNode | undefined {
  return nodes.find((node) => node.one('if') && node.one('else') && allowsNothing([node.one('else')!]))?.one('if');
}

/**
 * @param around The schemas that apply beside the union.
 * @param dependedOn The properties whose presence or value has brought the union in.
 */
export function questionOf(
  branches: readonly Branch[],
  around: readonly SchemaNode[],
  dependedOn: readonly string[] = [],
): Question | undefined {
  const guards = branches.map(guardOf);
  const guarded = guards.every(Boolean) ? [...new Set(guards.flatMap((guard) => testedBy(guard!)))] : [];
  if (guarded.length > 0) return { names: guarded, byCondition: true };

  const testsOf = (name: string) => branches.map(({ nodes }) => propertyIn(nodes, name));
  const tellsApart = (name: string) => {
    const tests = testsOf(name);
    const distinct = new Set(tests.map((sources) => fingerprint(sources.map(({ schema }) => schema))));
    return tests.every((sources) => sources.length > 0) && distinct.size === branches.length;
  };
  const isTagWithCatchAll = (name: string) => {
    const isAsked =
      [...declaredIn(around), ...requiredIn(around)].includes(name) ||
      branches.every(({ nodes }) => requiredIn(nodes).includes(name));
    const open = testsOf(name).filter((sources) => !sources.some((source) => constantsOf(source)));
    return (
      isAsked &&
      open.length === 1 &&
      branches.length > 1 &&
      !hasAny(closure(open[0]!), ['properties', 'items', 'oneOf', 'anyOf'])
    );
  };
  const name =
    dependedOn.find(tellsApart) ??
    declaredIn(branches[0]!.nodes).find((name) => isTagWithCatchAll(name) && tellsApart(name));
  return name === undefined ? undefined : { names: [name] };
}

/** Whether the branches of an `anyOf` only add optional properties, of which no two disagree. */
export function onlyAddOptions(branches: readonly Branch[]): boolean {
  const declared = new Map<string, string>();
  return branches.every((branch) => {
    const { nodes, types } = branch;
    const agrees = ([name, { schema }]: [string, SchemaNode]) =>
      (declared.get(name) ?? declared.set(name, fingerprint(schema)).get(name)) === fingerprint(schema);
    const properties = nodes.flatMap((node) => [...node.map('properties')]);
    return (
      types?.join() === 'object' &&
      !isTitled(branch) &&
      !hasAny(nodes, BINDING) &&
      properties.length > 0 &&
      properties.every(agrees)
    );
  });
}

/** The types that a condition tells apart by an `if` that names one; `undefined` for one that names none. */
export function typesTestedBy(node: SchemaNode, depth = 0): Types {
  const condition = node.one('if');
  const named = condition && declaredTypes(closure([condition]));
  const otherwise = node.one('else');
  if (!named || (otherwise && allowsNothing([otherwise]))) return named;
  const others =
    otherwise && depth < 8 ? (declaredTypes(closure([otherwise])) ?? typesTestedBy(otherwise, depth + 1)) : undefined;
  const rank = (type: Type) => ALL_TYPES.indexOf(widen(type));
  return unite([named, others ?? ALL_TYPES])!.toSorted((a, b) => rank(a) - rank(b));
}

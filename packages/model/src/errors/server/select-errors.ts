import { member, type SchemaNode } from '#validator';
import type { Session } from '../../fields/pass.js';
import { isUnion, rulesOut, type FieldError } from '../field-error.js';
import type { ResolvedError, Step } from './resolve-location.js';
import { toUnits } from './to-units.js';
import type { ValueNode } from './value-node.js';

/** The errors of one schema at one location. Flat and nested formats are both sorted into this tree. */
interface ErrorTree {
  readonly instance: ValueNode;
  readonly node?: SchemaNode | undefined;
  readonly branch?: string | undefined;
  readonly keywords: Map<string | undefined, KeywordErrors>;
  passed?: boolean;
}

interface KeywordErrors {
  readonly errors: ResolvedError[];
  readonly inner: Map<string, ErrorTree>;
}

interface Branch {
  readonly tree: ErrorTree;
  readonly units: FieldError[];
}

/** Tells "a subschema failed" from a server's own rule, as neither has a keyword. */
const WRAPPER_TEXT = /schema|validat/i;
const APPLIES_IN_PLACE =
  /^(\$(ref|dynamicRef|recursiveRef)|allOf|anyOf|oneOf|if|then|else|not|dependen(tSchemas|cies))$/;
export const APPLIES_TO_MEMBERS =
  /^(properties|items|contains|propertyNames|prefixItems|patternProperties|(additional|unevaluated)(Properties|Items))$/;

export function isApplicator(keyword: string): boolean {
  return APPLIES_IN_PLACE.test(keyword) || APPLIES_TO_MEMBERS.test(keyword);
}

/** The errors to show: without wrapper errors, and of a union only those of the selected branch. */
export function selectErrors(session: Session, root: ValueNode, errors: readonly ResolvedError[]): FieldError[] {
  const rootTree: ErrorTree = { instance: root, keywords: new Map() };
  for (const resolved of errors) {
    const tree = resolved.steps.reduce(enter, rootTree);
    if (resolved.error.passed) tree.passed = resolved.exact;
    else keywordErrors(tree, resolved.keyword).errors.push(resolved);
  }
  return unitsOf(session, rootTree);
}

function keywordErrors({ keywords }: ErrorTree, keyword: string | undefined): KeywordErrors {
  if (!keywords.has(keyword)) keywords.set(keyword, { errors: [], inner: new Map() });
  return keywords.get(keyword)!;
}

function enter(outer: ErrorTree, { keyword, branch, instance, node }: Step): ErrorTree {
  const { inner } = keywordErrors(outer, keyword);
  const id = `${keyword === 'properties' ? '' : branch}/${instance.key}`;
  if (!inner.has(id)) inner.set(id, { instance, node, branch, keywords: new Map() });
  return inner.get(id)!;
}

function unitsOf(session: Session, tree: ErrorTree): FieldError[] {
  if (tree.passed) return [];
  const convert = (errors: ResolvedError[]) => errors.flatMap((resolved) => toUnits(session, resolved));
  const shown: FieldError[][] = [];
  /** Errors such as that of `if` or `$ref`, which show only if this schema has no other. */
  const wrappers: ResolvedError[] = [];
  for (const [keyword, { errors, inner }] of tree.keywords) {
    // A failing subschema of these keywords is not an error.
    const subtrees = /^(if|not|contains)$/.test(keyword ?? '') ? [] : [...inner.values()];
    const branches = subtrees.map((tree) => ({ tree, units: unitsOf(session, tree) }));
    if (isUnion(keyword)) {
      shown.push(unionUnits(tree.instance, keyword!, convert(errors), branches));
      continue;
    }
    const below = branches.flatMap(({ units }) => units);
    const kept = errors.filter((resolved) => below.length === 0 || resolved.error.params?.missing);
    for (const resolved of kept) if (isWrapper(resolved)) wrappers.push(resolved);
    shown.push(convert(kept.filter((resolved) => !isWrapper(resolved))), below);
  }
  const units = shown.flat();
  return units.length > 0 ? units : convert(wrappers);
}

function isWrapper({ keyword, exact, error }: ResolvedError): boolean {
  if (keyword === undefined) return exact && WRAPPER_TEXT.test(error.text ?? 'schema');
  if (keyword === 'if' || keyword === '$ref') return true;
  return !exact && !error.params && isApplicator(keyword) && !/^(not|contains|additionalProperties)$/.test(keyword);
}

/** @param whole The errors of the union keyword itself. */
function unionUnits(instance: ValueNode, keyword: string, whole: FieldError[], branches: Branch[]): FieldError[] {
  const failed = branches.filter(({ units }) => units.length > 0);
  const passes = branches.filter(({ tree }) => tree.passed).length;
  if (failed.length === 0 || whole.some(({ params }) => params?.matches)) return whole;
  if (passes > 0) {
    const isAmbiguous = keyword === 'oneOf' && passes > 1 && whole.length === 0;
    return isAmbiguous ? [{ instanceLocation: instance.pointer, keyword, params: { matches: passes } }] : whole;
  }

  const depthOf = ({ instanceLocation = '' }: FieldError) => instanceLocation.split('/').length - 1 - instance.depth;
  const possible = failed.filter(({ units }) => !units.some((unit) => rulesOut(unit.keyword, depthOf(unit))));
  const followed = failed.find((branch) => isSelected(branch, possible));
  const { field } = instance;
  const isUndecided = field?.shape.kind === 'choice' || field?.pickers.some(({ selected }) => selected < 0);
  if (followed) return followed.units;
  if (possible.length === 1 && !isUndecided) return possible[0]!.units;
  if (whole.length > 0) {
    const alternatives = possible.map(({ units }) => units);
    return whole.map((unit) => (unit.node ? unit : { ...unit, alternatives }));
  }
  if (failed.length > 1 && field?.shape.kind === 'choice')
    return [{ instanceLocation: instance.pointer, keyword, params: {} }];
  // The union has no error of its own, so show the branch with the fewest errors.
  const nearest = (possible.length > 0 ? possible : failed).reduce((a, b) => (b.units.length < a.units.length ? b : a));
  return nearest.units.map((unit) =>
    unit.text && unit.instanceLocation === instance.pointer && !unit.params?.missing
      ? { ...unit, keyword: undefined }
      : unit,
  );
}

/** Whether the form shows this branch. Zod's index or Pydantic's name counts only if the branch is possible. */
function isSelected(branch: Branch, possible: readonly Branch[]): boolean {
  const { instance, node, branch: label } = branch.tree;
  const followed = instance.field?.shape.applied.followed ?? [];
  if (node) return followed.includes(node);
  const isNamed = (own: SchemaNode) => {
    const target = own.one('$ref') ?? own;
    return [String(own.key), target.key, member(target.schema, 'title')].includes(label);
  };
  return followed.some(isNamed) && possible.includes(branch);
}

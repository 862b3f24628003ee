import { toRegExp, type SchemaNode } from '#validator';
import { latestAnswers, memoize } from '../common/memoize.js';
import type { Applied } from './applied.js';
import { constantsOf, narrow } from './choices.js';
import { branchesIn, closure, isReadOnly, requiredIn } from './closure.js';
import { declaredTypes, holds, intersect, unite } from './types.js';

/** A property that has a field of its own. */
export interface Member {
  readonly sources: readonly SchemaNode[];
  readonly required: boolean;
}

const patternsOf = memoize((patterns: ReadonlyMap<string, SchemaNode>) =>
  [...patterns].map(([source, node]) => [toRegExp(source, node.extras), node] as const),
);

/** The schemas that apply to the property `name` of an object to which the nodes apply. */
export function propertySources(nodes: readonly SchemaNode[], name: string): SchemaNode[] {
  const sources: SchemaNode[] = [];
  const general: SchemaNode[] = [];
  for (const node of nodes) {
    const declared = node.map('properties').get(name);
    const count = general.length;
    if (declared) sources.push(declared);
    const patterns = node.map('patternProperties');
    for (const [pattern, source] of patterns.size > 0 ? patternsOf(patterns) : []) {
      // Where the name is too complex to test, or the pattern cannot be read, the pattern's field is the likely one.
      if (pattern ? pattern.test(name) !== false : !declared) general.push(source);
    }
    const additional = !declared && general.length === count && node.one('additionalProperties');
    if (additional) general.push(additional);
  }
  sources.push(...general);
  return sources.length > 0 ? sources : nodes.flatMap((node) => node.one('unevaluatedProperties') ?? []);
}

export function tupleOf(node: SchemaNode): readonly SchemaNode[] {
  return node.list(node.get('prefixItems') ? 'prefixItems' : 'items');
}

/** The schemas that apply to the item at `index` of an array to which the nodes apply. */
export function itemSources(nodes: readonly SchemaNode[], index: number): SchemaNode[] {
  const sources = nodes.flatMap((node) => {
    const rest = node.one(Array.isArray(node.get('items')) ? 'additionalItems' : 'items');
    return tupleOf(node)[index] ?? rest ?? [];
  });
  return sources.length > 0 ? sources : nodes.flatMap((node) => node.one('unevaluatedItems') ?? []);
}

export function allowsNothing(sources: readonly SchemaNode[]): boolean {
  return closure(sources).some((node) => node.schema === false || isEmpty(node.one('not')));
}

/** Whether some schemas for one property, as those of two picked variants, agree on no type. */
function contradict(sources: readonly SchemaNode[]): boolean {
  if (sources.length < 2) return false;
  const nodes = closure(sources);
  const typesOfUnion = (node: SchemaNode) => unite(branchesIn(node).map((branch) => declaredTypes([branch])));
  const unions = nodes.filter((node) => branchesIn(node)[0]);
  const types = unions.map(typesOfUnion).reduce(intersect, declaredTypes(nodes));
  const constants = sources.map((source) => constantsOf(source)).reduce(narrow);
  return types?.length === 0 || !!constants?.every(({ value }) => !holds(types, value));
}

function isEmpty(node: SchemaNode | undefined): boolean {
  return !!node && node.schema !== false && Object.keys(node.schema).length === 0;
}

/** The properties that `not: { required: [name] }` rules out, alone or in an `anyOf`. */
function excludedBy(node: SchemaNode): string[] {
  const not = node.one('not');
  if (!not || Object.keys(not.schema).length !== 1) return [];
  return [not, ...not.list('anyOf')].flatMap((rule) => {
    const names = requiredIn([rule]);
    return names.length === 1 && Object.keys(rule.schema).length === 1 ? names : [];
  });
}

/** The names in the order to render them: as declared, and each that a condition reveals after the one that decides it. */
function orderedNames({ written: nodes, deciders, dependents, mentioned }: Applied): string[] {
  const names = new Set<string>();
  const revealed = new Map<string, readonly string[]>();
  const add = (name: string, node: SchemaNode) => {
    const by = deciders.get(node);
    if (!by?.length) names.add(name);
    else if (!revealed.has(name)) revealed.set(name, by);
  };
  for (const node of nodes) for (const name of node.map('properties').keys()) add(name, node);
  for (const node of nodes) for (const name of requiredIn([node])) if (!revealed.has(name)) add(name, node);
  for (const name of [...dependents, ...mentioned]) if (!revealed.has(name)) names.add(name);
  if (revealed.size === 0) return [...names];

  const position = new Map([...new Set([...names, ...revealed.keys()])].map((name, index) => [name, index]));
  const followers = new Map<string, string[]>();
  for (const [name, by] of revealed) {
    const last = by.reduce((a, b) => ((position.get(b) ?? -1) > (position.get(a) ?? -1) ? b : a));
    if (!names.has(name)) followers.set(last, [...(followers.get(last) ?? []), name]);
  }
  const ordered = new Set<string>();
  const place = (name: string): void => {
    if (ordered.has(name)) return;
    ordered.add(name);
    followers.get(name)?.forEach(place);
  };
  for (const name of position.keys()) place(name);
  return [...ordered];
}

const latestMembers = latestAnswers<ReadonlyMap<string, Member>>();

/** Objects without a `type` have a shape each, and share the answer while it rests on their nodes alone. */
export function membersOf(applied: Applied): ReadonlyMap<string, Member> {
  const { nodes, deciders, dependents, ignored, mentioned } = applied;
  if (!nodes[0] || deciders.size + dependents.length + ignored.length + mentioned.length > 0)
    return findMembers(applied);
  return latestMembers(nodes.at(-1)!, nodes, () => findMembers(applied));
}

function findMembers(applied: Applied): Map<string, Member> {
  const { nodes, deciders, dependents, ignored } = applied;
  const required = new Set([...requiredIn(nodes), ...dependents]);
  const excluded = new Set(nodes.flatMap((node) => (deciders.has(node) ? excludedBy(node) : [])));
  // Looking each name up in each of hundreds of conditions would be quadratic.
  const open = nodes.filter((node) => OPEN_KEYWORDS.some((keyword) => node.get(keyword) !== undefined));
  const declaring = new Map<string, SchemaNode[]>();
  for (const node of nodes) {
    for (const name of node.map('properties').keys()) declaring.set(name, [...(declaring.get(name) ?? []), node]);
  }
  const members = new Map<string, Member>();
  for (const name of orderedNames(applied)) {
    const concerned = declaring.get(name) ?? [];
    const all = propertySources(open.length > 0 ? [...new Set([...concerned, ...open])] : concerned, name);
    const sources = ignored.length > 0 ? all.filter((source) => !ignored.includes(source)) : [...all];
    const isRequired = required.has(name) && !isReadOnly(sources);
    if (isRequired || !(excluded.has(name) || allowsNothing(sources) || contradict(sources)))
      members.set(name, { sources, required: isRequired });
  }
  return members;
}

const OPEN_KEYWORDS = ['patternProperties', 'additionalProperties', 'unevaluatedProperties'];

/** Whether rendering an object's properties would lead back to the object, or to more fields than `budget`. */
export function isVast(sources: readonly SchemaNode[], budget: number): boolean {
  const count = (node: SchemaNode, above: readonly SchemaNode[]): void => {
    // A union shows one branch at most, and none before it is picked, unless `null` is its only alternative.
    const nodes = closure([node]).flatMap((part) => [part, ...closure(soleBranch(part))]);
    for (const part of nodes) {
      for (const source of part.map('properties').values()) {
        budget -= sources.includes(source) ? Infinity : 1;
        if (budget < 0) return;
        if (!above.includes(source)) count(source, [...above, source]);
      }
    }
  };
  for (const source of sources) count(source, []);
  return budget < 0;
}

function soleBranch(node: SchemaNode): SchemaNode[] {
  const branches = branchesIn(node).filter((branch) => branch.get('type') !== 'null');
  return branches.length === 1 ? branches : [];
}

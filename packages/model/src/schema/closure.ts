import type { Json, SchemaNode } from '#validator';
import { memoize } from '../common/memoize.js';

export const REFERENCES = ['$ref', '$dynamicRef', '$recursiveRef'];

/** The nodes with all that always applies along with them, nearest first: a title beside a `$ref` comes first. */
export function closure(sources: readonly SchemaNode[]): readonly SchemaNode[] {
  if (sources.every((node) => !node.subschemas)) return sources;
  return sources.length === 1 ? closureOfOne(sources[0]!) : collect(sources);
}

const closureOfOne = memoize((source: SchemaNode) => collect([source]));

function collect(sources: readonly SchemaNode[]): SchemaNode[] {
  const nodes = new Set<SchemaNode>();
  const visit = (node: SchemaNode | undefined): void => {
    if (!node || nodes.has(node)) return;
    nodes.add(node);
    for (const keyword of REFERENCES) visit(node.one(keyword));
    node.list('allOf').forEach(visit);
  };
  sources.forEach(visit);
  return [...nodes];
}

/** The first value of an annotation. */
export function annotationIn(nodes: readonly SchemaNode[], name: string): Json | undefined {
  for (const node of nodes) {
    const value = node.annotation(name);
    if (value !== undefined) return value;
  }
  return undefined;
}

export function isReadOnly(sources: readonly SchemaNode[] = []): boolean {
  return annotationIn(closure(sources), 'readOnly') === true;
}

export function hasAny(nodes: readonly SchemaNode[], keywords: readonly string[]): boolean {
  return nodes.some((node) => keywords.some((keyword) => node.get(keyword) !== undefined));
}

export function namesIn(value: Json | undefined): string[] {
  return Array.isArray(value) ? value.filter((name) => typeof name === 'string') : [];
}

export function requiredIn(nodes: readonly SchemaNode[]): string[] {
  return nodes.flatMap((node) => namesIn(node.get('required')));
}

export function declaredIn(nodes: readonly SchemaNode[]): string[] {
  return nodes.flatMap((node) => [...node.map('properties').keys()]);
}

/** The schemas that the nodes declare for one property. */
export function propertyIn(nodes: readonly SchemaNode[], name: string): SchemaNode[] {
  return nodes.flatMap((node) => node.map('properties').get(name) ?? []);
}

export function branchesIn(node: SchemaNode): SchemaNode[] {
  return [...node.list('oneOf'), ...node.list('anyOf')];
}

/** The nodes in the order in which their annotations count: a schema's own, its inline parts, then what they refer to. */
export function byPrecedence(nodes: readonly SchemaNode[]): readonly SchemaNode[] {
  if (!nodes.some((node) => node.list('allOf').length > 0)) return nodes;
  const left = new Set(nodes);
  const ranked: SchemaNode[] = [];
  const takeInline = (node: SchemaNode | undefined): void => {
    if (!node || !left.delete(node)) return;
    ranked.push(node);
    node.list('allOf').forEach(takeInline);
  };
  for (const node of nodes) {
    let next = ranked.length;
    for (takeInline(node); next < ranked.length; next++) takeInline(ranked[next]!.one('$ref'));
  }
  return ranked;
}

/** All that may come to apply to the same value along with the nodes, whatever the conditions and unions decide. */
export function reachOf(nodes: readonly SchemaNode[]): SchemaNode[] {
  const reached = new Set(closure(nodes));
  for (const node of reached) {
    if (!node.subschemas) continue;
    const conditional = ['then', 'else'].flatMap((keyword) => node.one(keyword) ?? []);
    const dependent = [...node.map('dependencies').values(), ...node.map('dependentSchemas').values()];
    for (const inner of closure([...branchesIn(node), ...conditional, ...dependent])) reached.add(inner);
  }
  return [...reached];
}

/** All that may come to apply to one member of a value to which the nodes may apply. */
export function reachOfMember(nodes: readonly SchemaNode[], key: string): SchemaNode[] {
  const isIndex = /^\d+$/.test(key);
  const members = reachOf(nodes).flatMap((node) => [
    node.map('properties').get(key) ?? node.one('additionalProperties'),
    ...node.map('patternProperties').values(),
    ...(isIndex ? [node.one('items'), ...node.list('items'), ...node.list('prefixItems')] : []),
  ]);
  return reachOf(members.filter((node): node is SchemaNode => !!node && node.schema !== false));
}

/** The parts of an `if`, which says nothing of the value but what it tests. */
export const partsOfTest = memoize((condition: SchemaNode): SchemaNode[] => {
  const nodes = new Set(closure([condition]));
  for (const node of nodes) {
    for (const inner of closure([...branchesIn(node), ...[node.one('not') ?? []].flat()])) nodes.add(inner);
  }
  return [...nodes];
});

/** The properties that an `if` looks at. */
export const testedBy = memoize((condition: SchemaNode): string[] => {
  const nodes = partsOfTest(condition);
  return [...new Set([...declaredIn(nodes), ...requiredIn(nodes)])];
});

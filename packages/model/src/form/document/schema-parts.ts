import type { SchemaNode } from '#validator';
import { memoize } from '../../common/memoize.js';
import { reachOf } from '../../schema/closure.js';
import { tupleOf } from '../../schema/members.js';

/** A property that a schema declares or, without a name, its rows or entries. */
export interface Part {
  readonly name: string | undefined;
  readonly node: SchemaNode;
}

const UNNAMED = ['items', 'additionalItems', 'unevaluatedItems', 'additionalProperties', 'unevaluatedProperties'];

const ownParts = memoize((node: SchemaNode): Part[] => {
  const unnamed = [
    ...UNNAMED.flatMap((keyword) => node.one(keyword) ?? []),
    ...tupleOf(node),
    ...node.map('patternProperties').values(),
  ];
  return [
    ...[...node.map('properties')].map(([name, inner]) => ({ name, node: inner })),
    ...unnamed.map((inner) => ({ name: undefined, node: inner })),
  ].filter((part) => part.node.schema !== false);
});

export const partsOf = memoize((source: SchemaNode): Part[] =>
  source.subschemas ? reachOf([source]).flatMap((node) => (node.subschemas ? ownParts(node) : [])) : [],
);

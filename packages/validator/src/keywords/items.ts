import type { Check, Keyword } from '../keyword.js';
import type { SchemaNode } from '../schema-node.js';
import { appliedItems } from './annotate.js';
import { prefixItems } from './prefix-items.js';

export function itemsFrom(start: number, node: SchemaNode): Check {
  return (instance, run) => {
    if (!Array.isArray(instance)) return;
    for (let index = start; index < instance.length; index++) run.require(node, index, instance[index]);
  };
}

export const items = {
  holds: 'schemas',
  annotate: appliedItems,
  compile: (_, context) => itemsFrom(context.node.list('prefixItems').length, context.one()),
} satisfies Keyword;

/** Before 2020-12, a list in `items` is what `prefixItems` is now. */
export const itemsOrTuple: Keyword = {
  holds: 'schemas',
  annotate: appliedItems,
  compile: (value, context) => (Array.isArray(value) ? prefixItems : items).compile(value, context),
};

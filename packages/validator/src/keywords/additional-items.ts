import type { Keyword } from '../keyword.js';
import { appliedItems } from './annotate.js';
import { itemsFrom } from './items.js';

export const additionalItems: Keyword = {
  holds: 'schemas',
  annotate: appliedItems,
  compile(_, context) {
    const tuple = context.node.get('items');
    return Array.isArray(tuple) ? itemsFrom(tuple.length, context.one()) : undefined;
  },
};

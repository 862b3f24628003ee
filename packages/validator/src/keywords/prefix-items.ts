import type { Keyword } from '../keyword.js';
import { appliedItems } from './annotate.js';

export const prefixItems = {
  holds: 'schemas',
  annotate: appliedItems,
  compile(_, context) {
    const nodes = context.list();
    return (instance, run) => {
      if (Array.isArray(instance)) nodes.slice(0, instance.length).forEach((node, index) => run.require(node, index));
    };
  },
} satisfies Keyword;

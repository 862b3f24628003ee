import { isObject, member } from '../json.js';
import type { Keyword } from '../keyword.js';

export const dependentSchemas = {
  holds: 'map',
  compile(_, context) {
    const nodes = context.map();
    return (instance, run) => {
      if (!isObject(instance)) return;
      for (const [name, node] of nodes) if (member(instance, name) !== undefined) run.require(node);
    };
  },
} satisfies Keyword;

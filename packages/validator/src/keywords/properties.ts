import { isObject, member } from '../json.js';
import type { Keyword } from '../keyword.js';
import { appliedNames } from './annotate.js';

export const properties: Keyword = {
  holds: 'map',
  annotate: appliedNames,
  compile(_, context) {
    const nodes = context.map();
    return (instance, run) => {
      if (!isObject(instance)) return;
      nodes.forEach((node, name) => {
        const value = member(instance, name);
        if (value !== undefined) run.require(node, name, value);
      });
    };
  },
};

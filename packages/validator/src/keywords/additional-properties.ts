import { isObject, keysOf } from '../json.js';
import type { Keyword } from '../keyword.js';
import { toRegExp } from '../regexp.js';
import { appliedNames } from './annotate.js';

export const additionalProperties: Keyword = {
  holds: 'schemas',
  annotate: appliedNames,
  compile(_, context) {
    const node = context.one();
    const declared = context.node.map('properties');
    const patterns = [...context.node.map('patternProperties').keys()].map(toRegExp);
    return (instance, run) => {
      if (!isObject(instance)) return;
      for (const name of keysOf(instance)) {
        if (!declared.has(name) && !patterns.some((pattern) => pattern?.test(name))) run.require(node, name);
      }
    };
  },
};

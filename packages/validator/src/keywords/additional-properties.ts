import { isObject, keysOf } from '../json.js';
import type { Keyword } from '../keyword.js';
import { toRegExp } from '../pattern/regexp.js';
import { appliedNames } from './annotate.js';

export const additionalProperties: Keyword = {
  holds: 'schemas',
  annotate: appliedNames,
  compile(_, context) {
    const node = context.one();
    const declared = context.node.map('properties');
    const patterns = [...context.node.map('patternProperties').keys()].map((source) => toRegExp(source, node.extras));
    return (instance, run) => {
      if (!isObject(instance)) return;
      for (const name of keysOf(instance)) {
        // A name that cannot be checked is reported by `patternProperties`.
        if (!declared.has(name) && patterns.every((pattern) => pattern?.test(name) === false)) run.require(node, name);
      }
    };
  },
};

import { isObject, keysOf } from '../json.js';
import type { Keyword } from '../keyword.js';
import { toRegExp } from '../regexp.js';
import { appliedNames } from './annotate.js';

export const patternProperties: Keyword = {
  holds: 'map',
  annotate: appliedNames,
  compile(_, context) {
    const patterns = [...context.map()].map(
      ([source, node]) =>
        [toRegExp(source) ?? context.reject(`keyed by regular expressions, which ${source} is not`), node] as const,
    );
    return (instance, run) => {
      if (!isObject(instance)) return;
      for (const name of keysOf(instance)) {
        for (const [pattern, node] of patterns) if (pattern.test(name)) run.require(node, name);
      }
    };
  },
};

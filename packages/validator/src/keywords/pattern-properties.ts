import { isObject, keysOf } from '../json.js';
import type { Keyword } from '../keyword.js';
import { toRegExp } from '../pattern/regexp.js';
import { appliedNames } from './annotate.js';

export const patternProperties: Keyword = {
  holds: 'map',
  annotate: appliedNames,
  compile(_, context) {
    const { extras } = context.node;
    const patterns = [...context.map()].flatMap(([source, node]) => {
      const pattern = toRegExp(source, extras);
      if (pattern) return [[pattern, node, source] as const];
      return extras!.skipPattern?.(source)
        ? []
        : context.reject(`keyed by regular expressions, which ${source} is not`);
    });
    return (instance, run) => {
      if (!isObject(instance)) return;
      for (const name of keysOf(instance)) {
        for (const [pattern, node, source] of patterns) {
          const matches = pattern.test(name);
          if (matches) run.require(node, name);
          else if (matches === undefined) run.fail(...pattern.tooComplex!(source));
        }
      }
    };
  },
};

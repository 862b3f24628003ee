import type { Keyword } from '../keyword.js';
import { asCount } from './operand.js';

export const contains: Keyword = {
  compile(_, context) {
    const node = context.one();
    const min = asCount(context.node.get('minContains')) ?? 1;
    const max = asCount(context.node.get('maxContains')) ?? Infinity;
    return (instance, run) => {
      if (!Array.isArray(instance)) return;
      const matches = instance.filter((item, index) => run.apply(node, index, item).valid).length;
      if (matches < min) run.fail(`must have at least ${min} matching items`, { limit: min, comparison: '>=' });
      else if (matches > max) run.fail(`must have at most ${max} matching items`, { limit: max, comparison: '<=' });
    };
  },
};

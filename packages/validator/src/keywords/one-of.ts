import type { Keyword } from '../keyword.js';
import { branchCounter } from './branches.js';

export const oneOf: Keyword = {
  holds: 'schemas',
  compile(_, context) {
    const countMatches = branchCounter(context.list());
    return (instance, run) => {
      const matches = countMatches(instance, run);
      if (matches !== 1) run.fail(`must match ${matches ? 'only ' : ''}one of the alternatives`, { matches });
    };
  },
};

import type { Keyword } from '../keyword.js';
import { branchCounter } from './branches.js';

export const anyOf: Keyword = {
  holds: 'schemas',
  compile(_, context) {
    const countMatches = branchCounter(context.list());
    return (instance, run) => {
      if (countMatches(instance, run) === 0) run.fail('must match one of the alternatives', { matches: 0 });
    };
  },
};

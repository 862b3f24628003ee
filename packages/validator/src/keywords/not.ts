import type { Keyword } from '../keyword.js';

export const not: Keyword = {
  holds: 'schemas',
  compile(_, context) {
    const node = context.one();
    return (_instance, run) => {
      if (run.apply(node).valid) run.fail('must not match what is excluded');
    };
  },
};

import type { Keyword } from '../keyword.js';

export const allOf: Keyword = {
  holds: 'schemas',
  compile(_, context) {
    const nodes = context.list();
    return (_instance, run) => {
      for (const node of nodes) run.require(node);
    };
  },
};

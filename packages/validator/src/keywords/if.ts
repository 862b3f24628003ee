import type { Keyword } from '../keyword.js';

export const ifKeyword: Keyword = {
  holds: 'schemas',
  compile(_, context) {
    const node = context.one();
    return (_instance, run) => void run.apply(node);
  },
};

function branch(outcome: boolean): Keyword {
  return {
    holds: 'schemas',
    order: 1,
    compile(_, context) {
      if (!context.node.one('if')) return undefined;
      const node = context.one();
      return (_instance, run) => {
        if (run.result.steps.findLast((step) => step.keyword === 'if')!.result.valid === outcome) run.require(node);
      };
    },
  };
}

export const thenKeyword = branch(true);
export const elseKeyword = branch(false);

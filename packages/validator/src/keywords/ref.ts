import type { Keyword } from '../keyword.js';

export const ref: Keyword = {
  compile(reference, context) {
    const target = typeof reference === 'string' ? context.resolve(reference) : context.reject('a URI reference');
    return (_, run) => run.require(target);
  },
};

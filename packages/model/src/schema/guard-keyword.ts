import type { Keyword } from '#validator';
import { guarded } from './guard-checks.js';

export function guardKeyword(keyword: Keyword): Keyword {
  if (!keyword?.compile) return keyword;
  const compile: Keyword['compile'] = (value, context) => {
    const check = keyword.compile!(value, context);
    return typeof check === 'function' ? guarded(check, (_, run) => run.fail('')) : check;
  };
  return Object.create(keyword, { compile: { value: compile } }) as Keyword;
}

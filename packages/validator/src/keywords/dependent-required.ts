import { isObject, member, type Json } from '../json.js';
import type { Check, Keyword, KeywordContext } from '../keyword.js';
import { asNames } from './operand.js';
import { complainOf, missingFrom } from './required.js';

export function requireDependents(entries: [string, Json][], context: KeywordContext): Check {
  const lists = entries.map(
    ([name, names]) => [name, asNames(names) ?? context.reject('an object of lists of property names')] as const,
  );
  return (instance, run) => {
    if (!isObject(instance)) return;
    const missing = lists.flatMap(([name, names]) =>
      member(instance, name) === undefined ? [] : missingFrom(instance, names),
    );
    if (missing.length > 0) run.fail(...complainOf([...new Set(missing)]));
  };
}

export const dependentRequired: Keyword = {
  compile: (value, context) =>
    isObject(value) ? requireDependents(Object.entries(value), context) : context.reject('an object'),
};

import { isObject } from '../validator.js';
import type { FormSchema } from './form-schema.js';
import { memoize } from './memoize.js';

/**
 * The keywords that a schema uses, one to a line, for deciding which extensions it needs.
 * One whose value is an object ends in `{`, which tells a language map from a plain title.
 */
export const spellingsIn = memoize(({ nodes }: FormSchema): string => {
  const plain = new Set<string>();
  const withObject = new Set<string>();
  for (const { schema } of nodes) {
    if (isObject(schema)) for (const keyword in schema) (isObject(schema[keyword]) ? withObject : plain).add(keyword);
  }
  return [...plain, ...[...withObject].map((keyword) => `${keyword}{`)].join('\n');
});

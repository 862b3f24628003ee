import { dataPointer, isObject } from '#validator';
import { memoize } from '../common/memoize.js';
import type { FormSchema } from './form-schema.js';

/** Every keyword that occurs in a schema, and whether it has an object as its value anywhere. Also `format:uri`. */
export const keywordsUsed = memoize(({ nodes }: FormSchema): ReadonlyMap<string, boolean> => {
  const used = new Map<string, boolean>();
  for (const { schema } of nodes) {
    if (!isObject(schema)) continue;
    for (const keyword in schema) {
      const value = schema[keyword];
      if (!used.get(keyword)) used.set(keyword, isObject(value));
      if (keyword === 'format' && typeof value === 'string') used.set(`format:${value}`, false);
      if (dataPointer(value) !== undefined) used.set('$data', false);
    }
  }
  return used;
});

import { isObject } from '../json.js';
import type { Keyword } from '../keyword.js';

/** The annotation of the keywords that apply subschemas to properties. */
export const appliedNames: Keyword['annotate'] = (_, instance, keys) => (isObject(instance) ? keys : undefined);

/** The annotation of the keywords that apply subschemas to items: for a tuple its last index, else `true`. */
export const appliedItems: Keyword['annotate'] = (value, _, keys) =>
  Array.isArray(value) ? keys.at(-1) : keys.length > 0 || undefined;

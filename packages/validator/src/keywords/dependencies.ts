import type { JsonObject } from '../json.js';
import type { Keyword } from '../keyword.js';
import { requireDependents } from './dependent-required.js';
import { dependentSchemas } from './dependent-schemas.js';

/** `dependentSchemas` and `dependentRequired` in one, as drafts up to 7 have them. */
export const dependencies: Keyword = {
  holds: 'map',
  compile(value, context) {
    const checkSchemas = dependentSchemas.compile(value, context);
    const lists = Object.entries(value as JsonObject).filter(([, dependent]) => Array.isArray(dependent));
    const checkNames = requireDependents(lists, context);
    return (instance, run) => {
      checkNames(instance, run);
      checkSchemas(instance, run);
    };
  },
};

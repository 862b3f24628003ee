import { SchemaError, type Format } from '#validator';
import { warnOnce } from '../common/warn-once.js';

// A host's check meets half-typed text, which it may not expect. One that throws fails the value, and not the edit.

export function guarded<A extends unknown[], R>(check: (...args: A) => R, fail: (...args: A) => R): (...args: A) => R {
  const warn = warnOnce();
  return (...args) => {
    try {
      return check(...args);
    } catch (error) {
      // A limit that a subschema has met is the form's problem.
      if (error instanceof SchemaError) throw error;
      warn(`a custom format or keyword threw, so the value fails. ${error}`);
      return fail(...args);
    }
  };
}

export function guardFormat(format: Format | RegExp): Format | RegExp {
  return typeof format === 'function' ? guarded(format, () => false) : format;
}

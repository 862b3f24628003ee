import { SchemaError } from '../schema-error.js';

/** Ends a `compileCommon` as a missing document would, since the remedy is the same: load more and start again. */
export function needsRare(): never {
  throw new SchemaError('Needs the whole validator', '#', ['']);
}

import type { Place } from './place.js';
import type { Result } from './result.js';
import type { SchemaNode } from './schema-node.js';

/**
 * Whether all that a result read outside its own value is the same from this place.
 * @param spend Counts a step of the validation.
 */
export function isCurrent({ node, reads, steps }: Result, place: Place, spend: (node: SchemaNode) => void): boolean {
  if (!reads) return true;
  spend(node);
  return (
    reads.every(({ lookUp, value }) => lookUp(place) === value) &&
    steps.every(
      ({ key, result }) =>
        !result.reads ||
        isCurrent(result, key === undefined ? place : { parent: place, key, value: result.instance }, spend),
    )
  );
}

import type { Key } from './json.js';
import { LIMITS } from './limits.js';
import { appendKey } from './pointer.js';

/** The value is not JSON, or is past a limit. */
export class ValueError extends TypeError {
  override name = 'ValueError';

  /** @param pointer Where in the value. */
  constructor(
    reason: string,
    readonly pointer: string,
  ) {
    super(`${reason} (at "${pointer}")`);
  }
}

/**
 * Makes sure that a value is JSON within the limits, which the rest of the validator takes for granted.
 * A property set to `undefined` is absent. Returns how many values it consists of.
 * @throws ValueError
 */
export function checkValue(root: unknown): number {
  const keys: Key[] = [];
  const around = new Set<unknown>();
  let count = 0;
  const refuse = (reason: string) => {
    throw new ValueError(`The value ${reason}`, keys.reduce(appendKey, ''));
  };
  const visit = (value: unknown) => {
    if (++count > LIMITS.values) refuse(`has more than ${LIMITS.values} parts`);
    if (value === null || typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value)) return;
    const isList = Array.isArray(value);
    // The tag, unlike the prototype, is the same for an object from another frame.
    const kind = isList || Object.prototype.toString.call(value).slice(8, -1);
    if (!isList && kind !== 'Object') refuse(`is not JSON: ${typeof value === 'number' ? value : kind}`);
    if (around.has(value)) refuse('contains itself');
    if (around.add(value).size > LIMITS.valueDepth) refuse(`nests deeper than ${LIMITS.valueDepth} levels`);
    for (const key of isList ? value.keys() : Object.keys(value as object)) {
      const part = (value as Record<Key, unknown>)[key];
      keys.push(key);
      if (isList || part !== undefined) visit(part);
      keys.pop();
    }
    around.delete(value);
  };
  visit(root);
  return count;
}

import { sameItems } from '../common/same-items.js';
import { assemble, partsOf, type Part } from './part.js';

/** With fewer members, a copy is not worth letting go. */
const LARGE = 200;

/**
 * Lets an old version of a part hold its large objects and lists weakly, and those around them. Each edit copies them,
 * and a long history would keep every copy. One that is gone when it is read is assembled from its members again.
 * @returns Whether it has such a one.
 */
export function releaseValues(old: Part, current: Part | undefined): boolean {
  const { value, children } = old;
  if (old === current || old.origin !== current?.origin || !children || !value || typeof value !== 'object')
    return false;
  const isLarge =
    children.filter((child, index) => releaseValues(child, partsOf(current)[index]))[0] ?? children[LARGE];
  if (!isLarge || assemble(children, value) !== value) return false;
  const keys = Object.keys(value);
  const isInOrder = sameItems(
    keys,
    children.flatMap(({ name, value }) => (value === undefined ? [] : name)),
  );
  holdWeakly(old, new WeakRef(value), Array.isArray(value) ? undefined : isInOrder ? [] : keys);
  return true;
}

/** @param keys For an object: their order, if it is not that of its members. */
function holdWeakly(part: Part, held: WeakRef<object>, keys: readonly string[] | undefined): void {
  const rebuild = () => assemble(part.children!, keys ? Object.fromEntries(keys.map((key) => [key, null])) : []);
  Object.defineProperty(part, 'value', {
    get: () => held.deref() ?? (held = new WeakRef(rebuild() as object)).deref(),
  });
}

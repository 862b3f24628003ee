type Data = Record<string, unknown>;

/** An array or an object literal, as opposed to an instance of a class or a Standard Schema such as Valibot's. */
export function isPlain(value: unknown): value is Data {
  if (typeof value !== 'object' || value === null || Object.keys(value).includes('~standard')) return false;
  return Array.isArray(value) || [Object.prototype, null].includes(Object.getPrototypeOf(value));
}

/** Copies plain data deeply. `leaf` maps everything else, and gets its path. Shared and cyclic parts stay so. */
export function copy<T>(root: T, leaf: (value: unknown, path: string[]) => unknown = (value) => value): T {
  const copies = new Map<Data, Data>();
  const path: string[] = [];
  const visit = (value: unknown): unknown => {
    if (!isPlain(value)) return leaf(value, path);
    if (copies.has(value)) return copies.get(value);
    // Spreading makes a `__proto__` key an own property, which can then be assigned like any other.
    const result = (Array.isArray(value) ? [...value] : { ...value }) as Data;
    copies.set(value, result);
    for (const key of Object.keys(result)) {
      path.push(key);
      result[key] = visit(result[key]);
      path.pop();
    }
    return result;
  };
  return visit(root) as T;
}

/** Compares plain data deeply. `sameLeaf` decides on other values that are not identical. */
export function same(
  a: unknown,
  b: unknown,
  sameLeaf: (a: unknown, b: unknown) => boolean = Object.is,
  orderCounts = false,
): boolean {
  const compared = new Map<Data, Data>();
  const visit = (a: unknown, b: unknown): boolean => {
    if (a === b) return true;
    if (!isPlain(a) || !isPlain(b)) return sameLeaf(a, b);
    if (compared.get(a) === b) return true;
    compared.set(a, b);
    const [keys, others] = [Object.keys(a), Object.keys(b)];
    return (
      Array.isArray(a) === Array.isArray(b) &&
      keys.length === others.length &&
      keys.every((key, index) => (orderCounts ? key === others[index] : Object.hasOwn(b, key)) && visit(a[key], b[key]))
    );
  };
  return visit(a, b);
}

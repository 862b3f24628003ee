import { isObject, type Json } from './json.js';
import type { SchemaNode } from './schema-node.js';

const IN_PLACE = /^(allOf|anyOf|oneOf|not|if|then|else|\$ref)$/;
const known = new WeakMap<SchemaNode, readonly string[] | undefined>();

/** The only properties of an object on which a schema's result depends, or `undefined` if any may count. */
export function namesRead(node: SchemaNode): readonly string[] | undefined {
  if (!known.has(node)) {
    // What a loop of references leads back to counts as unknown.
    known.set(node, undefined);
    const lists = node.rules!.flatMap(({ keyword }) => {
      const value = node.get(keyword);
      if (IN_PLACE.test(keyword)) return [node.subschemas![keyword] as SchemaNode].flat().map(namesRead);
      if (keyword === 'properties') return [Object.keys(value!)];
      return [
        keyword === 'type' ? [] : keyword === 'required' && Array.isArray(value) ? (value as string[]) : undefined,
      ];
    });
    if (!lists.includes(undefined)) known.set(node, [...new Set((lists as string[][]).flat())]);
  }
  return known.get(node);
}

/** Whether two objects hold the very same under each of the names. What both inherit is the same too. */
export function agreeOn(names: readonly string[] | undefined, a: Json | undefined, b: Json | undefined): boolean {
  return !!names && isObject(a) && isObject(b) && names.every((name) => a[name] === b[name]);
}

import type { SchemaNode } from '#validator';
import { isCustomKeyword } from '../schema/form-schema.js';
import type { RangeKeyword } from '../schema/range-keywords.js';

/** The URI that one of the range keywords has in a schema. A custom keyword of that name takes its place. */
export function rangeOf(node: SchemaNode, keyword: RangeKeyword): string | undefined {
  const range = node.get(keyword);
  return typeof range === 'string' && !isCustomKeyword(node, keyword) ? range : undefined;
}

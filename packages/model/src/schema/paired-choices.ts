import { member, type Key, type SchemaNode } from '#validator';
import type { Choice } from './choices.js';

/** Keywords that hold value and label together, as a pair or an object. */
const PAIRED_LABELS = ['choices', 'enumeration', 'x-enumeration'];

export function pairedChoices(node: SchemaNode): Choice[] | undefined {
  for (const keyword of PAIRED_LABELS) {
    const entries = node.annotation(keyword);
    if (!Array.isArray(entries) || entries.length === 0) continue;
    const choices = entries.flatMap((entry, index): Choice[] => {
      const present = (keys: Key[]) => keys.find((key) => member(entry, key) !== undefined);
      const valueKey = present([0, 'data', 'value', 'const']);
      const labelKey = present([1, 'name', 'title', 'label']);
      if (valueKey === undefined || labelKey === undefined || (Array.isArray(entry) && entry.length !== 2)) return [];
      return [{ value: member(entry, valueKey)!, label: { node, path: [keyword, index, labelKey] } }];
    });
    if (choices.length === entries.length) return choices;
  }
  return undefined;
}

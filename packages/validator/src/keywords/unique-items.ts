import { fingerprint, type Json } from '../json.js';
import { withOperand } from './operand.js';

export const uniqueItems = withOperand(
  'true or false',
  (value) => (typeof value === 'boolean' ? value : undefined),
  (instance: Json[], unique) => {
    if (!unique) return false;
    const seen = new Set<string>();
    const repeats = instance.flatMap((item, index) => (seen.size === seen.add(fingerprint(item)).size ? [index] : []));
    return repeats.length > 0 && ['must not have the same item twice', { repeats }];
  },
  'array',
);

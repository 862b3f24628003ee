import { typeOf, type Json } from '../json.js';
import type { Check, Keyword } from '../keyword.js';
import { asNames } from './operand.js';

const TYPES = ['null', 'boolean', 'integer', 'number', 'string', 'array', 'object'];

function hasType(instance: Json, type: string): boolean {
  if (type === 'integer') return Number.isInteger(instance);
  return type === 'number' ? Number.isFinite(instance) : typeOf(instance) === type;
}

function checkFor(types: string[]): Check {
  return (instance, run) => {
    for (const type of types) if (hasType(instance, type)) return;
    run.fail(`must be of type ${types.join(' or ')}`, { types: [...types] });
  };
}

/** Nearly every schema has a single type, so those checks are shared. */
const SINGLE = new Map<Json, Check>(TYPES.map((name) => [name, checkFor([name])]));

export const type: Keyword = {
  compile(value, context) {
    const types = asNames(value);
    if (types?.every((name) => SINGLE.has(name))) return checkFor(types);
    const unknown = types?.find((name) => !SINGLE.has(name)) ?? value;
    const shown = typeof unknown === 'string' ? `, not "${unknown}"` : '';
    return SINGLE.get(value) ?? context.reject(`one of ${TYPES.join(', ')}${shown}`);
  },
};

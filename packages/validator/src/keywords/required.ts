import { member, type JsonObject } from '../json.js';
import type { Keyword } from '../keyword.js';
import type { Complaint } from '../needs-extras.js';
import { asNames, withOperand } from './operand.js';

export function missingFrom(instance: JsonObject, names: readonly string[]): string[] {
  return names.filter((name) => member(instance, name) === undefined);
}

export function complainOf(missing: string[]): Complaint {
  const shown = missing.slice(0, 10).map((name) => JSON.stringify(name));
  const rest = missing.length > shown.length ? ` and ${missing.length - shown.length} more` : '';
  return [`must have ${shown.join(', ')}${rest}`, { missing }];
}

const requiredNames = withOperand(
  'a list of property names',
  asNames,
  (instance: JsonObject, names) => {
    const missing = missingFrom(instance, names);
    return missing.length > 0 && complainOf(missing);
  },
  'object',
);

export const required: Keyword = {
  // Draft 3's `required: true` on the property itself lives on in real schemas, where validators pass over it.
  compile: (value, context) => (typeof value === 'boolean' ? undefined : requiredNames.compile!(value, context)),
};

import { equal } from '../json.js';
import { withOperand } from './operand.js';

export const enumKeyword = withOperand(
  'a list',
  (value) => (Array.isArray(value) ? value : undefined),
  (instance, allowed) =>
    !(allowed.includes(instance) || allowed.some((value) => equal(value, instance))) && [
      'must be one of the allowed values',
      { allowed },
    ],
);

import { equal } from '../json.js';
import { withOperand } from './operand.js';

export const constKeyword = withOperand(
  'a value',
  (value) => value,
  (instance, value) => !equal(instance, value) && [`must be ${JSON.stringify(value)}`, { allowed: [value] }],
);

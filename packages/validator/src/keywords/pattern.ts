import { toRegExp } from '../regexp.js';
import { withOperand } from './operand.js';

export const pattern = withOperand(
  'a regular expression',
  (source) => {
    const expression = typeof source === 'string' ? toRegExp(source) : undefined;
    return expression && { expression, source };
  },
  (instance: string, { expression, source }) =>
    !expression.test(instance) && [`must match the pattern ${source as string}`, { pattern: source }],
  'string',
);

import { toRegExp } from '../pattern/regexp.js';
import { withOperand } from './operand.js';

export const pattern = withOperand(
  'a regular expression',
  (source, isLiteral, { extras }) => {
    if (typeof source !== 'string') return undefined;
    const expression = toRegExp(source, extras);
    return expression || (isLiteral && extras!.skipPattern?.(source)) ? { expression, source } : undefined;
  },
  (instance: string, { expression, source }) => {
    const matches = !expression || expression.test(instance);
    if (matches === undefined) return expression!.tooComplex!(source);
    return !matches && [`must match the pattern ${source}`, { pattern: source }];
  },
  'string',
);

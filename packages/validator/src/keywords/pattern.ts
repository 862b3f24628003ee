import type { Complaint } from '../needs-extras.js';
import { toRegExp } from '../pattern/regexp.js';
import { withOperand } from './operand.js';

export function tooComplex(pattern: string): Complaint {
  return [`cannot be checked: the pattern ${pattern} takes too many steps`, { pattern, tooComplex: true }];
}

export const pattern = withOperand(
  'a regular expression',
  (source, isLiteral, { extras }) => {
    if (typeof source !== 'string') return undefined;
    const expression = toRegExp(source, extras);
    return expression || (isLiteral && extras!.skipPattern?.(source)) ? { expression, source } : undefined;
  },
  (instance: string, { expression, source }) => {
    const matches = !expression || expression.test(instance);
    if (matches === undefined) return tooComplex(source);
    return !matches && [`must match the pattern ${source}`, { pattern: source }];
  },
  'string',
);

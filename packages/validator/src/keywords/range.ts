import type { Keyword } from '../keyword.js';
import { asNumber, withOperand } from './operand.js';

export const COMPARISONS = {
  '>=': (a: number, b: number) => a >= b,
  '>': (a: number, b: number) => a > b,
  '<=': (a: number, b: number) => a <= b,
  '<': (a: number, b: number) => a < b,
};

function bound(comparison: keyof typeof COMPARISONS): Keyword {
  return withOperand(
    'a number',
    asNumber,
    (instance: number, limit) =>
      !COMPARISONS[comparison](instance, limit) && [`must be ${comparison} ${limit}`, { limit, comparison }],
    'number',
  );
}

/** In draft 4 the exclusive keyword is a boolean that makes its neighbour exclusive. */
function bounds(exclusiveName: string, inclusive: Keyword, exclusive: Keyword): [Keyword, Keyword] {
  return [
    {
      compile: (value, context) =>
        (context.node.get(exclusiveName) === true ? exclusive : inclusive).compile!(value, context),
    },
    { compile: (value, context) => (typeof value === 'boolean' ? undefined : exclusive.compile!(value, context)) },
  ];
}

export const [minimum, exclusiveMinimum] = bounds('exclusiveMinimum', bound('>='), bound('>'));

export const [maximum, exclusiveMaximum] = bounds('exclusiveMaximum', bound('<='), bound('<'));

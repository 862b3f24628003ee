import type { Keyword } from '../keyword.js';
import { asNumber, withOperand } from './operand.js';

function bound(comparison: string, holds: (instance: number, limit: number) => boolean): Keyword {
  return withOperand(
    'a number',
    asNumber,
    (instance, limit) =>
      typeof instance === 'number' &&
      !holds(instance, limit) && [`must be ${comparison} ${limit}`, { limit, comparison }],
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

export const [minimum, exclusiveMinimum] = bounds(
  'exclusiveMinimum',
  bound('>=', (instance, limit) => instance >= limit),
  bound('>', (instance, limit) => instance > limit),
);

export const [maximum, exclusiveMaximum] = bounds(
  'exclusiveMaximum',
  bound('<=', (instance, limit) => instance <= limit),
  bound('<', (instance, limit) => instance < limit),
);

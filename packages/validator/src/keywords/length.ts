import { sizeLimits } from './operand.js';

const SURROGATE_PAIRS = /[\ud800-\udbff][\udc00-\udfff]/g;

export const [minLength, maxLength] = sizeLimits('characters', (instance) =>
  typeof instance === 'string' ? instance.length - (instance.match(SURROGATE_PAIRS)?.length ?? 0) : undefined,
);

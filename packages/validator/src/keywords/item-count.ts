import { sizeLimits } from './operand.js';

export const [minItems, maxItems] = sizeLimits('items', (instance) =>
  Array.isArray(instance) ? instance.length : undefined,
);

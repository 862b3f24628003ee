import { sizeLimits } from './operand.js';

const SURROGATE_PAIRS = /[\ud800-\udbff][\udc00-\udfff]/g;

export const [minLength, maxLength] = sizeLimits(
  'string',
  'characters',
  (instance: string) => instance.length - (instance.match(SURROGATE_PAIRS)?.length ?? 0),
);

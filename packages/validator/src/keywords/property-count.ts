import { isObject, keysOf } from '../json.js';
import { sizeLimits } from './operand.js';

export const [minProperties, maxProperties] = sizeLimits('properties', (instance) =>
  isObject(instance) ? keysOf(instance).length : undefined,
);

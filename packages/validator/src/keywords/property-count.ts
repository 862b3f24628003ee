import { keysOf, type JsonObject } from '../json.js';
import { sizeLimits } from './operand.js';

export const [minProperties, maxProperties] = sizeLimits(
  'object',
  'properties',
  (instance: JsonObject) => keysOf(instance).length,
);

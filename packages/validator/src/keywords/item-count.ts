import type { Json } from '../json.js';
import { sizeLimits } from './operand.js';

export const [minItems, maxItems] = sizeLimits('array', 'items', (instance: Json[]) => instance.length);

import type { Result } from '../result.js';
import { basic } from './basic.js';
import type { BasicOutput, FlagOutput } from './unit.js';

export interface Outputs {
  flag: FlagOutput;
  basic: BasicOutput;
}

export type OutputFormat = keyof Outputs;

const WRITERS: { [F in OutputFormat]: (result: Result) => Outputs[F] } = {
  flag: ({ valid }) => ({ valid }),
  basic,
};

export function toOutput<F extends OutputFormat>(result: Result, format: F): Outputs[F] {
  if (!Object.hasOwn(WRITERS, format)) {
    throw new RangeError(`Unknown output format "${format}". Use one of: ${Object.keys(WRITERS).join(', ')}`);
  }
  return WRITERS[format](result);
}

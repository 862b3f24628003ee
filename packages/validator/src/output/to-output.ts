import type { Result } from '../result.js';
import { basic, detailed, verbose } from './by-keyword.js';
import { hierarchical, list, type SubschemaOutput } from './by-subschema.js';
import type { BasicOutput, FlagOutput, OutputUnit } from './unit.js';

export interface Outputs {
  flag: FlagOutput;
  basic: BasicOutput;
  detailed: OutputUnit;
  verbose: OutputUnit;
  list: SubschemaOutput;
  hierarchical: SubschemaOutput;
}

export type OutputFormat = keyof Outputs;

const WRITERS: { [F in OutputFormat]: (result: Result) => Outputs[F] } = {
  flag: ({ valid }) => ({ valid }),
  basic,
  detailed,
  verbose,
  list,
  hierarchical,
};

/** Whether the format shows every subschema, so that it needs the result of an exhaustive evaluator. */
export function isComplete(format: OutputFormat): boolean {
  return format === 'verbose' || format === 'hierarchical';
}

export function toOutput<F extends OutputFormat>(result: Result, format: F): Outputs[F] {
  if (!Object.hasOwn(WRITERS, format)) {
    throw new RangeError(`Unknown output format "${format}". Use one of: ${Object.keys(WRITERS).join(', ')}`);
  }
  return WRITERS[format](result);
}

import { LIMITS } from '../limits.js';
import type { Result } from '../result.js';
import { basic, detailed, verbose } from './by-keyword.js';
import { hierarchical, list, type SubschemaOutput } from './by-subschema.js';
import { outline, type Outline } from './outline.js';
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

const WRITERS = { basic, detailed, verbose, list, hierarchical } satisfies Record<
  string,
  (root: Outline) => FlagOutput
>;

/** Whether the format shows every subschema, so that it needs the result of an exhaustive evaluator. */
export function isComplete(format: OutputFormat): boolean {
  return format === 'verbose' || format === 'hierarchical';
}

export function toOutput<F extends OutputFormat>(result: Result, format: F, maxUnits = LIMITS.outputUnits): Outputs[F] {
  if (format === 'flag') return { valid: result.valid } as Outputs[F];
  if (!Object.hasOwn(WRITERS, format)) {
    throw new RangeError(`Unknown output format "${format}". Use one of: flag, ${Object.keys(WRITERS).join(', ')}`);
  }
  return WRITERS[format as keyof typeof WRITERS](outline(result, isComplete(format), maxUnits)) as Outputs[F];
}

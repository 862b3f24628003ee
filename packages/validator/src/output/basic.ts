import type { Result } from '../result.js';
import { errorUnit, locate, ROOT_LOCATION, type BasicOutput, type Location, type OutputUnit } from './unit.js';

export function basic(result: Result): BasicOutput {
  return result.valid ? { valid: true } : { valid: false, errors: collectErrors(result, ROOT_LOCATION, []) };
}

function collectErrors(result: Result, at: Location, units: OutputUnit[]): OutputUnit[] {
  for (const failure of result.failures) {
    units.push(errorUnit(result.node, failure, at));
    for (const step of result.steps) {
      if (step.keyword === failure.keyword && !step.result.valid) collectErrors(step.result, locate(at, step), units);
    }
  }
  return units;
}

// The formats of 2019-09 and 2020-12, with a unit for each keyword.
import type { Result } from '../result.js';
import type { Outline, Part } from './outline.js';
import { errorUnit, locate, ROOT_LOCATION, unitAt, type BasicOutput, type Location, type OutputUnit } from './unit.js';

function partUnit({ node }: Result, { keyword, failure, annotation }: Part, at: Location): OutputUnit {
  if (failure) return errorUnit(node, failure, at);
  return { ...unitAt(true, node, keyword, at), ...(annotation !== undefined && { annotation }) };
}

function nest<T extends BasicOutput>(unit: T, units: OutputUnit[]): T {
  if (units[0]) unit[unit.valid ? 'annotations' : 'errors'] = units;
  return unit;
}

/** A unit that says nothing itself gives way to its only child. */
function condense(unit: OutputUnit): OutputUnit {
  const units = unit.errors ?? unit.annotations;
  return units?.length === 1 && !unit.params && !('annotation' in unit) ? units[0]! : unit;
}

function tree({ result, parts }: Outline, at: Location, finish: (unit: OutputUnit) => OutputUnit): OutputUnit {
  const units: OutputUnit[] = [];
  for (const part of parts) {
    const children: OutputUnit[] = [];
    for (const [step, child] of part.children) children.push(finish(tree(child, locate(at, step), finish)));
    units.push(finish(nest(partUnit(result, part, at), children)));
  }
  return nest(unitAt(result.valid, result.node, '', at), units);
}

function flatten({ result, parts }: Outline, at: Location, units: OutputUnit[]): OutputUnit[] {
  for (const part of parts) {
    if (part.failure || part.annotation !== undefined) units.push(partUnit(result, part, at));
    for (const [step, child] of part.children) flatten(child, locate(at, step), units);
  }
  return units;
}

export const basic = (root: Outline): BasicOutput =>
  nest({ valid: root.result.valid }, flatten(root, ROOT_LOCATION, []));
export const detailed = (root: Outline): OutputUnit => tree(root, ROOT_LOCATION, condense);
export const verbose = (root: Outline): OutputUnit => tree(root, ROOT_LOCATION, (unit) => unit);

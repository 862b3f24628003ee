import { appendKey, isObject, member, parsePointer, type Json } from '#validator';
import { nearestField } from '../errors/placement.js';
import type { Field } from '../fields/field.js';
import { declaredIn, reachOf } from '../schema/closure.js';
import type { FormState } from '../state/form-state.js';
import type { Computed } from './rule-types.js';

/** One entry of `computed`. */
export interface Formula {
  readonly pattern: readonly string[];
  readonly compute: Computed[string];
}

/** One place in the value that a formula computes. */
export interface Cell {
  readonly keys: readonly string[];
  readonly pointer: string;
  readonly compute: Formula['compute'];
  readonly field: Field | undefined;
}

/** Deepest first, so that a total comes after the rows that it reads. @throws TypeError for a bad entry. */
export function formulasOf(computed: Computed): Formula[] {
  if (!isObject(computed)) throw new TypeError('`computed` must be an object of functions by JSON Pointer');
  const formulas = Object.entries<Formula['compute']>(computed).map(([pointer, compute]) => {
    const pattern = parsePointer(pointer);
    if (!pattern?.length)
      throw new TypeError(`The key "${pointer}" of \`computed\` must be a JSON Pointer to a field, such as "/total"`);
    if (typeof compute !== 'function') throw new TypeError(`"${pointer}" of \`computed\` must be a function`);
    return { pattern, compute };
  });
  return formulas.sort((a, b) => b.pattern.length - a.pattern.length);
}

/** Whether a formula computes this field, or a group that it is in. */
export function covers({ pattern }: Formula, field: Field): boolean {
  if (field.depth < pattern.length) return false;
  const path = field.path.reverse();
  return pattern.every((key, index) => key === '*' || key === String(path[index + 1]!.key));
}

/** The cells that the form has now, by pointer. */
export function cellsOf(formulas: readonly Formula[], form: FormState): Map<string, Cell> {
  const cells = new Map<string, Cell>();
  for (const { pattern, compute } of formulas) {
    for (const keys of expand(pattern, form.value, [])) {
      const pointer = keys.reduce<string>(appendKey, '');
      const [nearest, [missing]] = nearestField(form.root, pointer);
      if (missing !== undefined && !isOutsideSchema(nearest, missing)) continue;
      cells.set(pointer, { keys, pointer, compute, field: missing === undefined ? nearest : undefined });
    }
  }
  return cells;
}

/** A property that the schema declares and that has no field is hidden by a condition, and must stay out of the value. */
function isOutsideSchema({ kind, collapsed, shape, sources }: Field, name: string): boolean {
  return kind === 'object' && !collapsed && !declaredIn(reachOf([...shape.nodes, ...sources])).includes(name);
}

function expand(pattern: readonly string[], value: Json | undefined, keys: string[]): string[][] {
  const key = pattern[keys.length];
  if (key === undefined) return [keys];
  // A wrong value that was loaded is the user's to correct, and is not overwritten with a group.
  if (value !== undefined && typeof value !== 'object') return [];
  const names = key === '*' ? Object.keys(value ?? {}) : [key];
  return names.flatMap((name) => expand(pattern, member(value, name), [...keys, name]));
}

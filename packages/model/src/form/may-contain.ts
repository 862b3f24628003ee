import { keysIn } from '../parts/patch.js';
import { reachOfMember } from '../schema/closure.js';
import type { FormField } from './form-field.js';

/** Whether the schema has a place for a field in a group that is not there now, as one that a condition hides. */
export function mayContain(group: FormField, pointer: string): boolean {
  return keysIn(pointer.slice(group.pointer.length)).reduce(reachOfMember, [...group.nodes]).length > 0;
}

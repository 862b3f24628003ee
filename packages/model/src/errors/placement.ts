import { parsePointer, type Json, type Key } from '#validator';
import type { Field } from '../fields/field.js';
import { isMissing, type FieldError } from './field-error.js';

/** The field at a pointer or nearest above it, and the keys that are left over. */
export function nearestField(root: Field, pointer: string): [field: Field, rest: string[]] {
  const keys = parsePointer(pointer) ?? [pointer];
  let field = root;
  for (const [index, key] of keys.entries()) {
    const child = field.child(key);
    if (!child) return [field, keys.slice(index)];
    field = child;
  }
  return [field, []];
}

/** @param rest The keys from the field to the part that the unit is about, when that has no field of its own. */
export type Receiver = (field: Field, unit: FieldError, rest: readonly Key[]) => void;

/** The one way from a unit to the fields that it concerns, for the form's own and the host's alike. */
export function place(root: Field, unit: FieldError, receive: Receiver): void {
  const [field, rest] = nearestField(root, unit.instanceLocation ?? '');
  const members = concernedMembers(unit, field);
  if (members.length === 0) return deliver(field, unit, rest, receive);
  for (const key of members) {
    const child = rest.length === 0 ? field.child(key) : undefined;
    deliver(child ?? field, unit, child ? [] : [...rest, key], receive);
  }
}

/** Some keywords fail on a container, and mean its members. */
function concernedMembers(unit: FieldError, { kind, value, shape }: Field): readonly Key[] {
  const listed = (keys: Json | undefined) => (Array.isArray(keys) ? (keys as Key[]) : []);
  if (isMissing(unit)) return listed(unit.params?.missing);
  if (kind !== 'list') return [];
  if (unit.keyword === 'uniqueItems') return listed(unit.params?.repeats);
  const limit = unit.keyword === 'minItems' ? Number(unit.params?.limit) : Infinity;
  const { length } = listed(value);
  return limit <= shape.positions ? Array.from({ length: limit - length }, (_, index) => length + index) : [];
}

function deliver(field: Field, unit: FieldError, rest: readonly Key[], receive: Receiver): void {
  if (field.isTag) {
    while (field.isTag) field = field.parent!;
    return receive(field, unit, rest);
  }
  // Saying which fields a missing group needs saves the user a second round.
  const isGroup = isMissing(unit) && !unit.text && rest.length === 0 && field.value === undefined;
  const needed = isGroup && !field.shape.nullable ? field.children.filter((child) => child.required) : [];
  if (needed.length === 0) receive(field, unit, rest);
  for (const child of needed) deliver(child, unit, rest, receive);
}

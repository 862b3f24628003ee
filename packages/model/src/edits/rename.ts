import { isObject } from '#validator';
import type { Field } from '../fields/field.js';
import { isEntered } from '../fields/values.js';
import { hasFault } from '../parts/input.js';
import { withInput } from '../parts/part.js';
import { withMember, withRenamed } from '../parts/with-value.js';
import type { FormState } from '../state/form-state.js';
import { start } from './initial-value.js';

/** Takes what the name input of an entry holds. Its error stays until the name is committed. */
export function typeName(form: FormState, field: Field, text: string): void {
  if (field.role === 'entry') form.update([field], ({ typedName }) => ({ typedName: { ...typedName, text } }));
}

/**
 * Renames a map's entry in its place. It may take the name of a declared property that has no value, or only its default.
 * A name that is taken stays in the input, and both values are kept.
 */
export function rename(form: FormState, field: Field, name: string): void {
  const { key, input, shape, parent } = field;
  if (field.role !== 'entry') return;
  const other = parent!.child(name);
  const isUnnamed = name === '' && (key !== '' || input.typedName?.fault === 'noName');
  const isTaken = other && other !== field && (isEntered(other.part) || hasFault(other.input) || other.isSlot);
  const fault = isUnnamed ? 'noName' : isTaken ? 'nameTaken' : undefined;
  if (fault) return form.update([field], { typedName: { text: name, fault }, touched: true });
  if (name === key || !isObject(parent!.value)) return form.update([field], { typedName: undefined });
  const named = withMember(parent!.part, key as string, withInput(field.part, { typedName: undefined }));
  form.put(parent!, withRenamed(named, key as string, name));
  // Only its name tells which pattern a new entry falls under.
  if (input.edited === false && shape !== field.shape) start(form, field);
  retryNames(form, parent!);
}

/** A name that was taken may be free now. */
export function retryNames(form: FormState, map: Field): void {
  for (const entry of map.children) {
    const { typedName } = entry.input;
    if (typedName?.fault === 'nameTaken' && !map.child(typedName.text)) rename(form, entry, typedName.text);
  }
}

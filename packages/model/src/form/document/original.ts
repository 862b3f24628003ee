import { equal } from '#validator';
import type { Field } from '../../fields/field.js';
import type { FormState } from '../../state/form-state.js';
import { originalOf } from '../../state/original.js';
import { ownValue } from './inherited.js';

/** The name that a renamed entry has in the saved record, while that name is free. */
export function formerName(form: FormState, field: Field): string | undefined {
  const { name, value } = originalOf(form, field) ?? {};
  return value !== undefined &&
    name !== undefined &&
    field.parent!.child(name)?.value === undefined &&
    name !== field.key
    ? name
    : undefined;
}

export function isChanged(form: FormState, field: Field): boolean {
  return !equal(ownValue(form, field), originalOf(form, field)?.value) || formerName(form, field) !== undefined;
}

import type { Field } from '../fields/field.js';
import { NO_INPUT } from '../parts/input.js';
import { counterpart, partAt } from '../parts/pair.js';
import { mapParts, withInput, type Part } from '../parts/part.js';
import type { FormState } from './form-state.js';

/** A field's part in the saved record. A row that has moved and an entry that was renamed keep theirs. */
export function originalOf(form: FormState, { parent, part, key, role }: Field): Part | undefined {
  if (!parent) return form.saved;
  const around = originalOf(form, parent);
  const same = around && counterpart(around, parent.part, part, role === 'position' ? (key as number) : undefined);
  // One that was removed and added again is still that property.
  return same ?? (role === 'property' ? around && partAt(around, key as string) : undefined);
}

/** A part with the value of the saved record, and nothing left of what the user did in it. */
export function restored(part: Part, original: Part): Part {
  const { value, children } = mapParts(original, (inner) => ({
    ...inner,
    loaded: inner.value,
    preset: undefined,
    input: NO_INPUT,
  }));
  const input = { typed: undefined, chosen: undefined, picks: undefined };
  return withInput({ ...part, value, children, preset: undefined }, input);
}

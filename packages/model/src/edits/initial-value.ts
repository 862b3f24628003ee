import type { Json } from '#validator';
import { fittingDefault } from '../fields/defaults.js';
import type { Field } from '../fields/field.js';
import { emptyValue } from '../fields/values.js';
import type { FormState } from '../state/form-state.js';

/** What a row or a variant that has just appeared holds. */
export function initialValue(field: Field): Json | undefined {
  const { shape, pickers } = field;
  if (pickers.some(({ selected }) => selected < 0)) return shape.kind === 'object' ? {} : emptyValue(field);
  if (shape.kind === 'none') return shape.choices ? shape.choices[0]!.value : null;
  if (shape.kind === 'boolean') return false;
  if (shape.kind === 'object') return {};
  return shape.type === 'array' && shape.kind !== 'choice' ? [] : emptyValue(field);
}

/** Gives a new row the value that it starts with. */
export function start(form: FormState, row: Field): void {
  const preset = form.settings.defaults === 'fill' ? fittingDefault(form.session!, row) : undefined;
  form.write(row, preset === undefined ? initialValue(row) : preset);
  // The user has not typed in it yet, so leaving it shows no error.
  form.update([row], { edited: false });
}

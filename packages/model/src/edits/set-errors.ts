import { parsePointer } from '#validator';
import type { FieldError } from '../errors/field-error.js';
import { place } from '../errors/placement.js';
import { PlacedErrors } from '../errors/server/placed-errors.js';
import { fieldsByOrigin, type Field } from '../fields/field.js';
import { partAt } from '../parts/pair.js';
import type { Part } from '../parts/part.js';
import type { FormState } from '../state/form-state.js';

/** Replaces the server errors. Each follows its row from where that was, and goes if the row has gone. */
export function setErrors(form: FormState, errors: readonly FieldError[], about: Part): void {
  if (!form.session || form.problem) return;
  const current = about === form.part ? errors : errors.flatMap((error) => followed(error, about) ?? []);
  // The fields that they are about may wait for an answer or a button.
  const wanted = new Map<Field, string[]>();
  for (const error of current) {
    place(form.root, error, (field, _, [key]) => {
      if (key !== undefined && field.kind === 'object' && !wanted.get(field)?.push(String(key)))
        wanted.set(field, [String(key)]);
    });
  }
  for (const [field, names] of wanted)
    form.update([field], (input) => ({ opened: true, wanted: [...new Set([...(input.wanted ?? []), ...names])] }));
  form.serverErrors = new PlacedErrors(form.root, current);
}

function followed(error: FieldError, about: Part): FieldError | undefined {
  const { instanceLocation } = error;
  if (!instanceLocation) return error;
  const tokens = instanceLocation.split('/').slice(1);
  let [part, pointer, depth] = [about, '', 0];
  for (const key of parsePointer(instanceLocation) ?? []) {
    const child = partAt(part, key);
    const field = child && fieldsByOrigin.get(child.origin);
    if (field?.isSlot && !field.isInForm) return undefined;
    if (!field?.isInForm) break;
    [part, pointer, depth] = [child!, field.pointer, depth + 1];
  }
  return { ...error, instanceLocation: [pointer, ...tokens.slice(depth)].join('/') };
}

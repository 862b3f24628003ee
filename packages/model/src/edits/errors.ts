import { parsePointer } from '#validator';
import type { FieldError } from '../errors/field-error.js';
import { place } from '../errors/placement.js';
import { ServerErrors } from '../errors/server-errors.js';
import { fieldsByOrigin, type Field } from '../fields/field.js';
import { partAt } from '../parts/pair.js';
import type { Part } from '../parts/part.js';
import type { FormState } from '../state/form-state.js';

// The actions that make errors show.

/**
 * The user has left a field. If they edited it, its errors show from now on.
 * @param withChildren Its parts have no control that could be left, so they are left with it.
 */
export function leave(form: FormState, field: Field, withChildren: boolean): void {
  const { edited, typed } = field.input;
  const fields = [...field.path, ...(withChildren ? field.all() : [])];
  // The host may have trimmed the text while it was being typed.
  const isTrimmed = field.kind === 'text' && typed?.text !== field.value && typed?.text.trim() === (field.value ?? '');
  const left = typed?.control && !typed.fault ? { ...typed, control: undefined } : typed;
  const own = field.input;
  form.update(fields, (input) => ({
    unlocked: undefined,
    ...(edited && { touched: true }),
    ...(edited && input === own && { typed: isTrimmed && !typed!.fault ? undefined : left }),
  }));
}

/** Shows every error in some fields. */
export function reveal(form: FormState, fields: readonly Field[]): void {
  // Twice, because the first time can bring out sections that were waiting for an answer.
  for (let time = 0; time < 2; time++)
    form.update(
      fields.flatMap((field) => field.all()),
      { submitted: true },
    );
}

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
  form.serverErrors = new ServerErrors(form.root, current);
  form.refresh();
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

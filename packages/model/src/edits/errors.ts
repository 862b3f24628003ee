import type { Field } from '../fields/field.js';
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

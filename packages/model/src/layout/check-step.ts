import type { Form } from '../form.js';
import type { Field } from '../tree/field.js';

/**
 * Shows all errors in some children of a group, as a submit does for the whole form.
 * @returns The first field that bars the way. The host's errors bar nothing.
 */
export function checkStep(form: Form, group: Field, fields: readonly Field[]): Field | undefined {
  const inside = () => fields.flatMap((field) => field.all());
  // Twice, because the first round can bring out parts that were waiting for an answer.
  for (let round = 0; round < 2; round++) {
    for (const field of inside()) field.stale = field.state.submitted = true;
    form.refresh(group);
  }
  return inside().find((field) => form.failing.has(field) && !form.hasHostErrors(field));
}

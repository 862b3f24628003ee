import { createForm, type Form, type FormOptions } from '../core.js';

/** A form that shows all its errors. */
export function liveForm(schema: object, value: unknown, options?: FormOptions): Promise<Form> {
  return createForm({ schema, value, showErrors: 'always', ...options });
}

export function messages({ invalidFields }: Form): Record<string, readonly string[]> {
  return Object.fromEntries(invalidFields.map(({ pointer, errors }) => [pointer, errors]));
}

import { createForm, type Form, type FormOptions } from '../core.js';

/** A form in a language that shows all its errors. */
export function translatedForm(schema: object, lang: string, options?: FormOptions): Promise<Form> {
  return createForm({ schema, lang, showErrors: 'always', ...options });
}

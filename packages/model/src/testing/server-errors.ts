import { createForm, type Form, type ShowErrors } from '../core.js';
import { messages } from './live-form.js';

export function open(schema: object, value: unknown, showErrors: ShowErrors = 'submit'): Promise<Form> {
  return createForm({ schema, value, showErrors });
}

/** By pointer, and under `summary` those without a field. */
export function messagesIn(form: Form): Record<string, readonly string[]> {
  const summary = form.generalErrors.map(({ text }) => text);
  return summary.length > 0 ? { ...messages(form), summary } : messages(form);
}

/** The server's messages alone, or with `always` beside those of the form's own that they do not replace. */
export async function showServerErrors(errors: unknown, schema: object, value: unknown, showErrors?: ShowErrors) {
  const form = await open(schema, value, showErrors);
  form.configure({ errors });
  await form.ready;
  return messagesIn(form);
}

import type { FormField } from './form-field.js';
import type { Form } from './form.js';

/** Like `checkFields`, and the summary shows for as long as that finds an error. */
export function checkStep(form: Form, fields: readonly FormField[]): FormField | undefined {
  const { store } = form;
  const failing = form.checkFields(fields);
  store.transact(() => {
    store.state.refused = !!failing || (store.state.refused && store.state.failing.size > 0);
  });
  return failing;
}

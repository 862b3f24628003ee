import type { FormField } from './form-field.js';
import type { Form } from './form.js';

/** Like text that cannot be read, a file that has not arrived is an error of its field. Without a name, that ends. */
export function setUploadFailure({ store }: Form, { current }: FormField, fileName?: string): void {
  const typed = fileName === undefined ? undefined : ({ text: fileName, fault: 'uploadFailed' } as const);
  store.transact(() => store.state.update([store.state.fieldAt(current.pointer)], { typed, touched: !!typed }));
}

import { isEntered } from '../fields/values.js';
import type { FormField } from './form-field.js';
import type { Form } from './form.js';

/** Whether a field is required, has an error, or has data that was loaded or entered and is no default. */
export function needsAttention({ store }: Form, field: FormField): boolean {
  const { pointer, errorCount, unreadable, required, value } = field;
  return required || errorCount > 0 || unreadable || (value !== null && isEntered(store.state.fieldAt(pointer).part));
}

import { isEntered } from '../fields/values.js';
import type { FormField } from './form-field.js';
import type { Form } from './form.js';

/** Whether a field has an error, or data that was loaded or entered and is no default. */
export function needsAttention({ store }: Form, { pointer, errorCount, unreadable, value }: FormField): boolean {
  return errorCount > 0 || unreadable || (value !== null && isEntered(store.state.fieldAt(pointer).part));
}

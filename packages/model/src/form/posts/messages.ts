import { setErrors } from '../../edits/set-errors.js';
import { NO_ERRORS } from '../../errors/server-errors.js';
import type { Form } from '../form.js';

/** An error in words. One without a pointer belongs to no field. */
export interface FieldMessage {
  readonly pointer?: string | undefined;
  readonly message: string;
}

/** The errors that show now. */
export function messagesOf({ generalErrors, invalidFields }: Form): FieldMessage[] {
  return [
    ...generalErrors.map(({ text }) => ({ message: text })),
    ...invalidFields.flatMap(({ pointer, errors }) => errors.map((message) => ({ pointer, message }))),
  ];
}

/**
 * Has a form show some errors as they are worded. Those that it finds by itself stay its own.
 * @param isRefused Whether the summary shows too.
 */
export function showMessages(form: Form, messages: readonly FieldMessage[], isRefused: boolean): void {
  const { store } = form;
  const { state } = store;
  store.transact(() => {
    state.serverErrors = NO_ERRORS;
    state.refresh();
  });
  const keyOf = ({ pointer, message }: FieldMessage) => JSON.stringify([pointer, message]);
  const own = new Set(messagesOf(form).map(keyOf));
  // A server's error takes the place of all that a field has.
  const places = new Set(messages.filter((one) => !own.has(keyOf(one))).map(({ pointer }) => pointer));
  const errors = [...new Map(messages.map((one) => [keyOf(one), one])).values()]
    .filter(({ pointer }) => places.has(pointer))
    .map(({ pointer, message }) => ({ instanceLocation: pointer, text: message }));
  store.transact(() => {
    setErrors(state, errors, state.part);
    state.refused = isRefused;
    state.refresh();
  });
}

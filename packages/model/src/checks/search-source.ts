import { isObject, type Json } from '#validator';
import type { Field } from '../fields/field.js';
import type { Choice } from '../schema/choices.js';
import { DebouncedCall } from './debounced-call.js';
import type { Source } from './source.js';

/** Asks a source for a field's options once typing pauses. Rejects when the source fails or `signal` ends the search. */
export function searchSource(
  source: () => Source,
  field: Field,
  query: string,
  signal: AbortSignal,
): Promise<Choice[]> {
  return new Promise((resolve, reject) => {
    const call: DebouncedCall<Choice[]> = new DebouncedCall(
      field,
      field.pointer,
      async (context) => (await source().search!(query, context)).map(asChoice),
      () => (call.answer ? resolve(call.answer) : reject(new Error('The search failed'))),
    );
    signal.addEventListener('abort', () => {
      call.cancel();
      reject(signal.reason);
    });
    // Opening the list is no typing.
    if (!query) call.flush();
  });
}

/** An option as a source gives it, or a bare value. */
export function asChoice(option: unknown): Choice {
  if (!isObject(option)) return { value: option as Json };
  if (option.value === undefined) throw new TypeError('An option of a source needs a `value`');
  return { value: option.value, title: typeof option.label === 'string' ? option.label : undefined };
}

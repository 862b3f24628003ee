import { createForm, type Form, type FormOptions, type Json, type SaveRequest } from '../core.js';
import { deepFreeze } from './person.js';

/** A save that waits for the test to answer it. */
export interface HeldSave extends SaveRequest {
  answer(record?: Json): Promise<void>;
  fail(reason?: unknown): Promise<void>;
}

/** Lets all that waits for a promise go on. It needs no timer, so it works with fake ones too. */
export async function flush(form: Form): Promise<void> {
  for (let turn = 0; turn < 30; turn++) await form.ready;
}

/** A form for the record `saved` under the key `a`, and all that it has asked of its host. */
export async function openRecord(schema: object, saved: unknown, options: FormOptions = {}) {
  const saves: HeldSave[] = [];
  const left: unknown[] = [];
  const form: Form = await createForm({
    schema,
    recordKey: 'a',
    saved: deepFreeze(saved),
    onLeave: (detail) => left.push(detail),
    saveRecord: (request) =>
      new Promise((resolve, reject) => {
        const answer = (record?: Json) => (resolve(deepFreeze(record)), flush(form));
        const fail = (reason: unknown = new Error('Offline')) => (reject(reason), flush(form));
        saves.push({ ...request, answer, fail });
      }),
    ...options,
  });
  const at = (pointer: string) => form.field(pointer)!;
  const enter = (pointer: string, text: string) => {
    at(pointer).setText(text);
    at(pointer).leave();
  };
  const refetch = (record: unknown) => form.configure({ saved: deepFreeze(record) });
  return { form, saves, left, at, enter, refetch };
}

import { afterEach, expect, test, vi } from 'vitest';
import { createForm } from '../core.js';

const schema = { type: 'object', properties: { name: { type: 'string' } } };

/** A form whose first submit is on its way. */
async function submitted() {
  const sent = [];
  const onServerErrors = vi.fn();
  const onSubmit = () => form.respondWith(new Promise((resolve, reject) => sent.push({ resolve, reject })));
  const form = await createForm({ schema, value: { name: 'Ada' }, onSubmit, onServerErrors });
  await form.submit();
  const done = () => new Promise((resolve) => form.subscribe(() => form.status.submitting || resolve(form.status)));
  return { form, sent, done, onServerErrors };
}

afterEach(() => void vi.restoreAllMocks());

test('it is submitting until its errors show, and they block nothing', async () => {
  const { form, sent, done, onServerErrors } = await submitted();
  sent[0].resolve({ name: 'Taken' });
  expect(await done()).toMatchObject({ valid: true, errors: [{ pointer: '/name', message: 'Taken' }] });
  expect([form.refused, onServerErrors.mock.calls]).toEqual([true, [[true]]]);
  form.configure({ errors: null });
  expect(form.status.errors).toHaveLength(1);
  await form.submit();
  expect([sent.length, form.status.errors, form.refused]).toEqual([2, [], false]);
});

test('it sends once until the response has settled', async () => {
  const { form, sent, done } = await submitted();
  await form.submit();
  expect([form.submitNow(), sent.length, form.status.submitting]).toEqual([false, 1, true]);
  sent[0].resolve();
  expect((await done()).errors).toEqual([]);
});

test('a rejection is a general failure, and keeps the value', async () => {
  vi.spyOn(console, 'warn').mockImplementation(() => {});
  const { form, sent, done } = await submitted();
  sent[0].reject(new TypeError('Failed to fetch'));
  expect((await done()).errors).toEqual([{ pointer: '', message: 'The form could not be accepted' }]);
  expect(form.value).toEqual({ name: 'Ada' });
});

test('after an edit the errors show, and ask for no attention', async () => {
  const { form, sent, done, onServerErrors } = await submitted();
  form.field('/name').setText('Adam');
  sent[0].resolve('Closed');
  expect([(await done()).errors.length, form.refused, onServerErrors.mock.calls]).toEqual([1, false, []]);
});

test('after a load they are dropped', async () => {
  const { form, sent, done } = await submitted();
  form.load({ name: 'Bo' });
  sent[0].resolve({ name: 'Taken' });
  expect((await done()).errors).toEqual([]);
});

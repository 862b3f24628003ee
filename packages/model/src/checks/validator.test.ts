import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { createForm } from '../core.js';

const text = { type: 'string' };
const schema = { type: 'object', properties: { name: text, password: text, again: text } };
const matching = ({ password, again }) => (password === again ? undefined : { again: 'Not the same' });

/** A validator whose calls the test answers. */
function remote() {
  const calls = [];
  const validator = (value, { signal }) =>
    new Promise((resolve, reject) => calls.push({ value, signal, resolve, reject }));
  return { calls, validator };
}
const pause = () => vi.advanceTimersByTimeAsync(1000);

async function remoteForm(options = {}) {
  const { calls, validator } = remote();
  const form = await createForm({ schema, validator, showErrors: 'always', ...options });
  calls.pop().resolve();
  await pause();
  return { form, calls };
}

beforeEach(() => void vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] }));
afterEach(() => void vi.useRealTimers().restoreAllMocks());

test('a synchronous validator has answered before onInput, once for each edit', async () => {
  const validator = vi.fn(matching);
  const seen = [];
  const form = await createForm({ schema, validator, onInput: () => seen.push(form.status.valid) });
  form.field('/password').setText('a');
  form.field('/again').setText('a');
  expect(seen).toEqual([false, true]);
  expect(validator).toHaveBeenCalledTimes(3);
  expect(form.field('/again').check).toBeUndefined();
});

test('its errors show when the form’s own would, and block a submit', async () => {
  const onSubmit = vi.fn();
  const form = await createForm({ schema, validator: matching, onSubmit });
  form.field('/password').setText('ab');
  form.field('/again').setText('a');
  expect(form.status).toMatchObject({ valid: false, errors: [] });
  form.field('/again').leave();
  expect(form.status.errors).toEqual([{ pointer: '/again', message: 'Not the same' }]);
  expect(form.field('/again').hasServerErrors).toBe(false);
  expect([await form.submit(), onSubmit.mock.calls]).toEqual([false, []]);
  form.field('/again').setText('ab');
  expect([await form.submit(), form.status.errors]).toEqual([true, []]);
});

test.each(['Closed today', new Error('Closed today'), [{ message: 'Closed today' }]])(
  'an error with no location blocks a submit: %s',
  async (errors) => {
    const form = await createForm({ schema, validator: () => errors });
    expect(form.status.errors).toEqual([]);
    expect(await form.submit()).toBe(false);
    expect(form.status.errors).toEqual([{ pointer: '', message: 'Closed today' }]);
  },
);

test.each([undefined, null, [], {}, { valid: true }, { name: undefined }])('%j is no error', async (result) => {
  expect((await createForm({ schema, validator: () => result })).status.valid).toBe(true);
});

test('asynchronous calls are debounced and cancelled, and only the newest counts', async () => {
  const { form, calls } = await remoteForm();
  for (const typed of ['a', 'ad', 'ada']) form.field('/name').setText(typed);
  expect([calls, form.field('/name').check, form.status]).toMatchObject([
    [],
    'pending',
    { pending: true, valid: false },
  ]);
  await pause();
  form.field('/name').setText('adam');
  await pause();
  expect(calls.map(({ value, signal }) => [value.name, signal.aborted])).toEqual([
    ['ada', true],
    ['adam', false],
  ]);
  calls[1].resolve();
  calls[0].resolve({ name: 'Taken' });
  await pause();
  expect([form.field('/name').check, form.status]).toMatchObject(['idle', { pending: false, valid: true, errors: [] }]);
});

test('while it waits, an error stays unless its field was edited', async () => {
  const { form, calls } = await remoteForm();
  form.field('/name').setText('ada');
  await pause();
  calls[0].resolve({ name: 'Taken' });
  await pause();
  form.field('/password').setText('x');
  expect(form.field('/name').errors).toEqual(['Taken']);
  form.field('/name').setText('adam');
  expect(form.field('/name').errors).toEqual([]);
});

test('a submit asks at once and waits, and an edit calls it off', async () => {
  const onSubmit = vi.fn();
  const { form, calls } = await remoteForm({ onSubmit });
  form.field('/name').setText('a');
  const first = form.submit();
  expect(calls).toHaveLength(1);
  form.field('/name').setText('ab');
  const second = form.submit();
  calls[1].resolve();
  expect([await first, await second, onSubmit.mock.calls]).toEqual([false, true, [[{ name: 'ab' }]]]);
});

test('one that rejects says so, loses nothing and can be retried', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  const { form, calls } = await remoteForm();
  form.field('/name').setText('ada');
  await pause();
  calls[0].reject(new Error('Offline'));
  await pause();
  expect(form.field('/name')).toMatchObject({ check: 'failed', errors: ['This could not be checked'], value: 'ada' });
  expect([form.status.valid, warn.mock.calls[0][0]]).toEqual([false, 'schema-form: the validator failed.']);
  const retried = form.runChecks();
  calls[1].resolve();
  expect([await retried, form.status.valid]).toEqual([true, true]);
});

test('one that throws at once blocks a submit until a retry succeeds', async () => {
  vi.spyOn(console, 'warn').mockImplementation(() => {});
  let isBroken = true;
  const form = await createForm({ schema, validator: () => (isBroken ? null.name : undefined) });
  expect([form.field('').check, await form.submit()]).toEqual(['failed', false]);
  isBroken = false;
  expect(await form.submit()).toBe(true);
});

test('a validator can be given, replaced and taken away', async () => {
  const form = await createForm({ schema, showErrors: 'always' });
  const messages = [];
  for (const validator of [() => ({ name: 'One' }), () => ({ name: 'Two' }), undefined]) {
    form.configure({ validator });
    await form.ready;
    messages.push(form.field('/name').errors);
  }
  expect([messages, form.status.valid]).toEqual([[['One'], ['Two'], []], true]);
});

test('an inline asynchronous validator is not asked again for a render, but is for a submit', async () => {
  const { form } = await remoteForm();
  const next = remote();
  form.configure({ validator: next.validator });
  await pause();
  expect([next.calls, form.status.pending]).toEqual([[], false]);
  const submitted = form.submit();
  next.calls[0].resolve({ name: 'Taken' });
  expect(await submitted).toBe(false);
});

test('a form that is out of sight cancels its call, and asks again when it is back', async () => {
  const { form, calls } = await remoteForm();
  form.field('/name').setText('ada');
  await pause();
  form.suspend();
  form.suspend(false);
  expect(calls.map(({ signal }) => signal.aborted)).toEqual([true, false]);
});

test('works beside a source and $data', async () => {
  const properties = { a: { ...text, valueRange: 'urn:a' }, b: { const: { $data: '1/a' } }, c: text };
  const form = await createForm({
    schema: { properties },
    value: { a: 'x', b: 'y' },
    sources: { 'urn:a': { has: () => false } },
    validator: () => ({ c: 'No' }),
  });
  await form.submit();
  expect(form.status.errors.map(({ message }) => message)).toEqual([
    'This was not found',
    'Must be the same as A',
    'No',
  ]);
});

test('what is no validator is refused', () =>
  expect(createForm({ schema, validator: { name: () => 'No' } })).rejects.toThrow(
    'must be a function or a Standard Schema',
  ));

test('a custom keyword’s own message is shown', async () => {
  const even = { compile: () => (value, run) => value % 2 && run.fail('Seats come in pairs') };
  const form = await createForm({
    schema: { properties: { seats: { type: 'integer', even: true } } },
    keywords: { even },
    value: { seats: 3 },
  });
  expect(form.field('/seats').errors).toEqual(['Seats come in pairs']);
});

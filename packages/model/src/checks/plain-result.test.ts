import { type } from 'arktype';
import * as v from 'valibot';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { createForm } from '../core.js';
import { FEATURES } from '../form/features.js';
import { messages } from '../testing/live-form.js';
import { object } from '../testing/schemas.js';

const text = { type: 'string' };
const lines = { type: 'array', items: object({ qty: { type: 'integer' } }) };
const schema = object({ name: text, lines, details: object({ note: text }) });
const value = { name: 'Al', lines: [{ qty: 1 }, { qty: 0 }], details: {} };
const ajv = [{ instancePath: '/name', keyword: 'minLength', message: 'A' }];
const shown = async (validator, more) =>
  messages(await createForm({ schema, value, validator, showErrors: 'always', ...more }));

let load;
beforeEach(() => {
  // As on a new page.
  FEATURES.serverErrors.loaded = undefined;
  load = vi.spyOn(FEATURES.serverErrors, 'load');
});
afterEach(() => void vi.restoreAllMocks());

describe('without the readers of server errors', () => {
  afterEach(() => expect(load).not.toHaveBeenCalled());

  test.each([
    ...[undefined, null, '', [], {}, { name: '', coupon: undefined }].map((result) => [result, {}]),
    ['A', { '': ['A'] }],
    [['A', 'B'], { '': ['A', 'B'] }],
    [{ message: 'A' }, { '': ['A'] }],
    [{ name: 'Al' }, { '/name': ['Al'] }],
    [{ 'lines.1.qty': ['A', 'B'] }, { '/lines/1/qty': ['A', 'B'] }],
    [{ '/lines/1/qty': 'A' }, { '/lines/1/qty': ['A'] }],
    [{ lines: { 1: { qty: 'A' } } }, { '/lines/1/qty': ['A'] }],
    [{ details: { note: 'A' } }, { '/details/note': ['A'] }],
    [[{ path: ['lines', 1, 'qty'], message: 'A' }], { '/lines/1/qty': ['A'] }],
  ])('%j is read', async (result, expected) => {
    expect(await shown(() => result)).toEqual(expected);
  });

  test.each(['message', 'detail', 'error', 'errors', 'title', 'status', 'value', 'issues'])(
    '`%s` is for the field of that name',
    async (name) => {
      const form = { schema: object({ name: text, [name]: text }), value: {} };
      expect(await shown(() => ({ [name]: 'A' }), form)).toEqual({ [`/${name}`]: ['A'] });
      expect(await shown(() => ({ [name]: ['A'], name: 'B' }), form)).toEqual({ [`/${name}`]: ['A'], '/name': ['B'] });
    },
  );

  test.each([
    ['Zod', z.object({ name: z.string().min(3, 'A') })],
    ['Valibot', v.object({ name: v.pipe(v.string(), v.minLength(3, 'A')) })],
    ['ArkType', type({ name: type('string >= 3').configure({ message: 'A' }) })],
  ])('the issues of %s are read, also when a function returns them', async (_, library) => {
    expect(await shown(library)).toEqual({ '/name': ['A'] });
    expect(await shown((given) => library['~standard'].validate(given))).toEqual({ '/name': ['A'] });
  });
});

describe('any other shape', () => {
  test.each([
    [ajv],
    ["at '/name': A"],
    [[{ field: 'name', message: 'A' }]],
    [{ Name: 'A' }],
    [{ message: 'Invalid', errors: { name: ['A'] } }],
    [{ valid: false, errors: [{ instanceLocation: '/name', error: 'A' }] }],
  ])('%j is read before the form is ready, whichever fields it has', async (result) => {
    const form = { schema: object({ name: text, message: text, field: text, valid: { type: 'boolean' } }) };
    expect(await shown(() => result, form)).toEqual({ '/name': ['A'] });
    expect(load).toHaveBeenCalledOnce();
  });

  test('has no echoes', async () => {
    const form = { schema: object({ tags: { type: 'array', items: text } }), value: { tags: ['a', 'b'] } };
    expect(await shown(() => ({ tags: ['a', null] }), form)).toEqual({ '/tags/0': ['a'] });
  });

  test('an Error is for no field, and `message` beside an unknown name is', async () => {
    const form = { schema: object({ name: text, message: text }) };
    expect(await shown(() => new Error('A'), form)).toEqual({ '': ['A'] });
    expect(await shown(() => ({ message: 'A', coupon: 'B' }), form)).toEqual({ '/message': ['A'], '': ['Coupon: B'] });
  });

  const validator = ({ name }) => (name === 'x' ? ajv : undefined);

  test('is pending while the readers load, holds a submit, and is synchronous from then on', async () => {
    const [onSubmit, spy] = [vi.fn(), vi.fn(validator)];
    const form = await createForm({ schema, validator: spy, onSubmit });
    form.field('/name').setText('x');
    expect(form.status).toMatchObject({ valid: false, pending: true });
    expect([await form.submit(), onSubmit.mock.calls, messages(form)]).toEqual([false, [], { '/name': ['A'] }]);
    expect(spy).toHaveBeenCalledTimes(2);
    form.field('/name').setText('y');
    form.field('/name').setText('x');
    expect([form.status.pending, messages(form)]).toEqual([false, { '/name': ['A'] }]);
  });

  test('is dropped when the value changes before the readers are there', async () => {
    const form = await createForm({ schema, validator });
    form.field('/name').setText('x');
    form.field('/name').setText('y');
    await form.ready;
    expect(form.status).toMatchObject({ valid: true, pending: false });
  });

  test.each([
    [ajv, false],
    [{ errors: [] }, true],
  ])('is waited for when a promise gives it: %j', async (result, isValid) => {
    const form = await createForm({ schema, validator: async () => result });
    expect([await form.submit(), form.status.pending]).toEqual([isValid, false]);
  });

  test('is a failed check when the readers cannot be loaded', async () => {
    vi.spyOn(console, 'warn').mockImplementation(() => {});
    load.mockRejectedValue(new Error('Offline'));
    const form = await createForm({ schema, validator });
    form.field('/name').setText('x');
    expect(await form.submit()).toBe(false);
    expect(form.field('/name')).toMatchObject({ check: 'failed', errors: ['This could not be checked'] });
    form.field('/name').setText('y');
    expect(await form.submit()).toBe(true);
  });
});

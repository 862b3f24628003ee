import { toStandardJsonSchema } from '@valibot/to-json-schema';
import { type } from 'arktype';
import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import * as mini from 'zod/mini';
import { createForm } from '../core.js';

const differ = ({ name, again }) => name === again;
const valibot = v.pipe(
  v.object({
    name: v.pipe(v.string(), v.minLength(3, 'Too short')),
    again: v.string(),
    email: v.pipe(v.string(), v.email()),
  }),
  v.forward(v.check(differ, 'Not the same'), ['again']),
);
const LIBRARIES = {
  Zod: z
    .object({ name: z.string().min(3, 'Too short'), again: z.string(), email: z.email() })
    .refine(differ, { path: ['again'], error: 'Not the same' }),
  Valibot: toStandardJsonSchema(valibot),
  ArkType: type({
    name: type('string >= 3').configure({ message: 'Too short' }),
    again: 'string',
    email: 'string.email',
  }).narrow((value, context) => differ(value) || context.reject({ path: ['again'], message: 'Not the same' })),
};

async function messages(options) {
  const form = await createForm(options);
  await form.submit();
  return form.status.errors.map(({ pointer, message }) => `${pointer} ${message}`).sort();
}

describe.each(Object.entries(LIBRARIES))('%s', (_, schema) => {
  test('gives the fields, with one plain message for each that is missing', async () => {
    expect(await messages({ schema, value: { name: 'Ada' } })).toEqual([
      '/again Enter a value',
      '/email Enter a value',
    ]);
  });

  test('shows the author’s message, else the form’s', async () => {
    expect(await messages({ schema, value: { name: 'A', again: 'A', email: 'x' } })).toEqual([
      '/email Enter an email address, such as name@example.com',
      '/name Too short',
    ]);
  });

  test('runs refinements', async () => {
    const form = await createForm({ schema, value: { name: 'Ada', again: 'Ad', email: 'ada@example.com' } });
    expect([await form.submit(), form.field('/again').errors]).toEqual([false, ['Not the same']]);
    form.field('/again').setText('Ada');
    expect(form.status.valid).toBe(true);
  });
});

test('an asynchronous refinement is waited for, and `validator` runs too', async () => {
  const schema = z.object({ name: z.string().refine(async (name) => name !== 'ada', 'Taken') });
  expect(await messages({ schema, value: { name: 'ada' }, validator: () => 'Closed' })).toEqual([
    ' Closed',
    '/name Taken',
  ]);
});

test('a schema that is written inline keeps the fields, and the value is the input', async () => {
  const make = () =>
    z.object({
      size: z
        .string()
        .default('s')
        .transform((size) => size.length),
    });
  const form = await createForm({ schema: make() });
  const field = form.field('/size');
  form.configure({ schema: make() });
  expect([form.field('/size') === field, form.value]).toEqual([true, { size: 's' }]);
});

test('a Standard Schema without JSON Schema serves as `validator`', async () => {
  const schema = { properties: { name: { type: 'string' }, again: { type: 'string' }, email: { type: 'string' } } };
  const value = { name: 'Ada', again: 'Bo', email: 'ada@example.com' };
  expect(await messages({ schema, value, validator: valibot })).toEqual(['/again Not the same']);
});

test('what z.toJSONSchema gives, and keywords in a class without methods, are plain JSON Schemas', async () => {
  const refined = z.toJSONSchema(z.object({ a: z.string() }).refine(() => false));
  class Described {
    properties = { a: { type: 'string' } };
  }
  for (const schema of [refined, new Described()]) {
    const form = await createForm({ schema, value: { a: 'x' } });
    expect([form.field('/a').role, form.status.valid]).toEqual(['property', true]);
  }
});

test.each([
  ['toStandardJsonSchema of @valibot/to-json-schema', valibot],
  ['without Standard JSON Schema', mini.object({})],
  ['holds a Standard Schema under "name"', { name: z.string() }],
  ['The schema is an array', [{ type: 'string' }]],
  ['The schema is a function', () => ({})],
  ['The schema is a promise', Promise.resolve({})],
  ['The schema is an instance of Map', new Map()],
  [
    'The schema is an instance of User',
    new (class User {
      name = 'Ada';
    })(),
  ],
])('says what is wrong: %s', (message, schema) => expect(createForm({ schema })).rejects.toThrow(message));

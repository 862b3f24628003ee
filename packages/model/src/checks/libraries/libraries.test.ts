import { toStandardJsonSchema } from '@valibot/to-json-schema';
import { type } from 'arktype';
import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { createForm } from '../../core.js';
import { warnings } from '../../testing/warnings.js';

const WRAP = {
  zod: (a) => z.object({ rows: z.array(z.object({ a })) }),
  valibot: (a) => toStandardJsonSchema(v.object({ rows: v.array(v.object({ a })) })),
  arktype: (a) => type({ rows: type({ a }).array() }),
};
const text = (...actions) => v.pipe(v.string(), ...actions);
const PNG = 'data:image/png;name=a%20b.png;base64,AAAA';

/** Types into the one field, and submits. */
async function submit(vendor, inner, typed, mode = 'form') {
  const schema = WRAP[vendor](inner);
  const sent = [];
  const form = await createForm({ schema, mode, value: { rows: [{}] }, onSubmit: (value) => sent.push(value) });
  const { control, setText } = form.field('/rows/0/a');
  setText(typed);
  await form.submit();
  const field = form.field('/rows/0/a');
  expect(field.control).toBe(control);
  if (sent[0]) expect((await schema['~standard'].validate(sent[0])).issues).toBeUndefined();
  return { form, field, sent: sent[0]?.rows[0].a };
}

describe.each(['form', 'document'])('in a %s, the library accepts what its control gives', (mode) => {
  test.each([
    ['zod', 'a pattern with a flag', z.string().regex(/^[a-z]+$/i), 'text', 'Ada'],
    ['valibot', 'a pattern with a flag', text(v.regex(/^[a-z]+$/i)), 'text', 'Ada'],
    ['arktype', 'a pattern with a flag', /^[a-z]+$/i, 'text', 'Ada'],
    ['zod', 'a text that it trims', z.string().trim().max(2), 'text', ' ab '],
    ['zod', 'an address', z.url(), 'url', 'https://a.org/Köln'],
    ['zod', 'a coerced date', z.coerce.date(), 'date', '2024-01-05'],
    [
      'zod',
      'a preprocessed date',
      z
        .preprocess((it) => new Date(it.trim()), z.date())
        .optional()
        .nonoptional(),
      'date',
      '2024-01-05',
    ],
    ['zod', 'a time', z.iso.time(), 'time', '09:30'],
    ['zod', 'a time in milliseconds', z.iso.time({ precision: 3 }), 'time', '09:30'],
    ['zod', 'a time in microseconds', z.iso.time({ precision: 6 }), 'time', '09:30'],
    ['zod', 'a time in minutes', z.iso.datetime({ precision: -1 }), 'date-time', '2024-01-05T09:30'],
    [
      'zod',
      'a date that is preprocessed, or null',
      z
        .preprocess((it) => new Date(it.trim()), z.date().nullable())
        .optional()
        .nonoptional(),
      'date',
      '2024-01-05',
    ],
    ['zod', 'a local time', z.iso.datetime({ local: true }), 'date-time', '2024-01-05T09:30'],
    ['valibot', 'a time', text(v.isoTime()), 'time', '09:30'],
    ['valibot', 'a time in seconds', text(v.isoTimeSecond()), 'time', '09:30'],
    ['valibot', 'a local time', text(v.isoDateTime()), 'date-time', '2024-01-05T09:30'],
    ['valibot', 'a local time in seconds', text(v.isoDateTimeSecond()), 'date-time', '2024-01-05T09:30'],
  ])('%s: %s', async (vendor, _, inner, control, typed) => {
    const logged = warnings();
    const { form, field, sent } = await submit(vendor, inner, typed, mode);
    expect([field.control, field.text, form.validate().valid, logged]).toEqual([control, typed, true, []]);
    expect(sent).toBe(field.value);
    form.load(form.value);
    expect(form.field('/rows/0/a')).toMatchObject({ control, text: typed });
  });
});

describe('a type that JSON lacks', () => {
  test.each([
    ['zod', z.date(), '2024-01-05', new Date('2024-01-05')],
    ['valibot', v.date(), '2024-01-05', new Date('2024-01-05')],
    ['arktype', 'Date', '2024-01-05', new Date('2024-01-05')],
    ['zod', z.date().or(z.literal('')), '2024-01-05', new Date('2024-01-05')],
    ['zod', z.bigint().min(1n), '7', 7n],
    ['valibot', v.pipe(v.bigint(), v.minValue(1n)), '7', 7n],
    ['arktype', 'bigint', '7', 7n],
  ])('is submitted as %s wants it, and held as JSON', async (vendor, inner, typed, native) => {
    warnings();
    const { field, sent } = await submit(vendor, inner, typed);
    expect([sent, `${field.value}`]).toEqual([native, typed]);
  });

  test.each([
    ['zod', z.file().max(3).mime(['image/png', 'image/gif'])],
    ['zod', z.instanceof(File)],
    ['valibot', v.union([v.file(), v.literal('')])],
    ['valibot', v.pipe(v.file(), v.mimeType(['image/png']))],
    ['arktype', 'File'],
  ])('is a file for %s', async (vendor, inner) => {
    warnings();
    const { field, sent } = await submit(vendor, inner, PNG);
    expect([field.control, sent.name, sent.type, sent.size]).toEqual(['file', 'a b.png', 'image/png', 3]);
  });

  test('is not made of a day that does not exist', async () => {
    warnings();
    expect((await createForm({ schema: z.date(), value: '2024-02-31' })).field('').errors).toEqual([
      'Enter a valid date',
    ]);
  });

  test('keeps its limits', async () => {
    warnings();
    expect((await submit('zod', z.file().max(2, 'Too large').mime(['image/png', 'a/b']), PNG)).field).toMatchObject({
      errors: ['Too large'],
      options: { maxSize: 2, accept: 'image/png,a/b' },
    });
    const { field } = await submit('zod', z.coerce.date().max(new Date('2030-09-30')), '2031-01-01');
    expect(field.errors).toEqual(['Must not be after Sep 30, 2030']);
    const early = await submit('zod', z.coerce.date().min(new Date('2024-01-05T05:00Z')), '2024-01-05');
    expect(early.field.errors).toEqual(['Must not be before Jan 6, 2024']);
  });

  test.each([
    ['zod', z.object({ tags: z.object({ all: z.set(z.string()) }).optional(), name: z.string() })],
    [
      'valibot',
      toStandardJsonSchema(v.object({ tags: v.optional(v.object({ all: v.set(v.string()) })), name: v.string() })),
    ],
    ['arktype', type({ 'tags?': { all: 'Set' }, name: 'string' })],
  ])('that has no control leaves the form, and %s’s property is named', async (vendor, schema) => {
    const logged = warnings();
    const form = await createForm({ schema, value: { name: 'Ada' } });
    expect([form.status.valid, logged]).toEqual([
      true,
      [expect.stringContaining(`${vendor} schema, "tags.all" is a Set`)],
    ]);
  });
});

test('beside a real failure, what only the JSON Schema objects to does not show', async () => {
  const schema = z.object({ a: z.string().trim().max(1), b: z.number().max(1) });
  const form = await createForm({ schema, value: { a: ' a ', b: 2 } });
  expect(form.status.errors).toEqual([{ pointer: '/b', message: 'Must be at most 1' }]);
});

test('a pattern with a flag is not blamed beside another failure', async () => {
  const form = await createForm({
    schema: z
      .string()
      .regex(/^[a-z]+$/i)
      .min(4),
    value: 'Ada',
  });
  expect(form.field('').errors).toEqual(['Enter at least 4 characters']);
});

test('as `validator`, a library overrules nothing', async () => {
  const form = await createForm({ schema: { maxLength: 1 }, validator: z.string(), value: 'ab' });
  expect(form.status.valid).toBe(false);
});

test('`validate()` refuses what the author’s message is about', async () => {
  const form = await createForm({ schema: z.string().min(3, 'Short'), value: 'x' });
  expect([form.field('').errors, form.validate().valid]).toEqual([['Short'], false]);
});

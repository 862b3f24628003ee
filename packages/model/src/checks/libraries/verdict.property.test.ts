import { toStandardJsonSchema } from '@valibot/to-json-schema';
import fc from 'fast-check';
import * as v from 'valibot';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { createForm } from '../../core.js';
import { moveIn } from '../../testing/moves.js';

const text = (...actions) => v.pipe(v.string(), ...actions);

/** Each in both libraries, with values near the line between valid and invalid. */
const LEAVES = [
  [z.string().regex(/^[a-z]+$/i), text(v.regex(/^[a-z]+$/i)), ['Ada', 'ada', 'a1']],
  [z.string().regex(/^a.b$/ms), text(v.regex(/^a.b$/ms)), ['a\nb', 'x\na-b', 'ab']],
  [z.string().trim().min(1).max(2), text(v.trim(), v.minLength(1), v.maxLength(2)), [' ab ', ' ', 'abc']],
  [z.string().length(2), text(v.length(2)), ['😀', '😀😀', 'ab']],
  [z.string().toLowerCase().startsWith('a'), text(v.toLowerCase(), v.startsWith('a')), ['Ab', 'b']],
  [z.email(), text(v.email()), ['a@b.co', 'a@b', 'a..b@c.de', '"a b"@c.de', 'a@b_c.de']],
  [z.url(), text(v.url()), ['https://a.org/ö', 'a:b', 'https://a.org/?a[b]', 'http://', 'x']],
  [z.uuid(), text(v.uuid()), ['123e4567-e89b-12d3-a456-426614174000', '123e4567-e89b-92d3-0456-426614174000']],
  [z.iso.time(), text(v.isoTime()), ['09:30', '09:30:00', '09:30:00Z']],
  [z.iso.date(), text(v.isoDate()), ['2024-02-29', '2023-02-31', '2024-1-1']],
  [z.iso.datetime(), text(v.isoDateTime()), ['2024-01-05T09:30', '2024-01-05T09:30:00Z']],
  [z.coerce.date(), text(v.toDate()), ['2024-01-05', 'March 3, 2024', 0, 'never']],
  [z.coerce.number(), v.pipe(v.unknown(), v.toNumber()), ['1', 1, 'x', null]],
  [z.number().multipleOf(0.1), v.pipe(v.number(), v.multipleOf(0.1)), [0.3, 0.2, 0.25]],
  [z.int().positive(), v.pipe(v.number(), v.safeInteger(), v.gtValue(0)), [1, 0, 1.5, 2 ** 60]],
  [z.number().catch(0), v.fallback(v.number(), 0), [1, 'x']],
  [z.enum(['a', 'b']), v.picklist(['a', 'b']), ['a', 'c']],
  [z.literal(true), v.literal(true), [true, false]],
  [z.boolean(), v.boolean(), [true, false]],
  [z.any(), v.any(), [1, {}]],
  [z.string().refine((it) => it !== 'no'), text(v.check((it) => it !== 'no')), ['yes', 'no']],
].map(([zod, valibot, samples]) => ({ zod, valibot, values: fc.constantFrom(...samples) }));

const OBJECTS = ['object', 'strictObject', 'looseObject'];
const anything = fc.constantFrom(null, '', 0, [], {});
const orAnything = (values) => fc.oneof({ weight: 12, arbitrary: values }, { weight: 1, arbitrary: anything });

const { object: schemas } = fc.letrec((tie) => ({
  any: fc.oneof(
    { maxDepth: 2 },
    { weight: 4, arbitrary: fc.constantFrom(...LEAVES) },
    tie('wrapped'),
    tie('union'),
    tie('object'),
  ),
  wrapped: fc.tuple(tie('any'), fc.nat(4)).map(([{ zod, valibot, values }, kind]) =>
    [
      { zod: zod.optional(), valibot: v.optional(valibot), values },
      { zod: zod.nullable(), valibot: v.nullable(valibot), values },
      { zod: zod.transform(String), valibot: v.pipe(valibot, v.transform(String)), values },
      {
        zod: z.array(zod).max(2),
        valibot: v.pipe(v.array(valibot), v.maxLength(2)),
        values: fc.array(values, { maxLength: 3 }),
      },
      { zod: z.record(z.string(), zod), valibot: v.record(v.string(), valibot), values: values.map((k) => ({ k })) },
    ].at(kind),
  ),
  union: fc.tuple(tie('any'), tie('any')).map((both) => ({
    zod: z.union(both.map(({ zod }) => zod)),
    valibot: v.union(both.map(({ valibot }) => valibot)),
    values: fc.oneof(...both.map(({ values }) => values)),
  })),
  object: fc.tuple(tie('any'), tie('any'), fc.constantFrom(...OBJECTS)).map(([a, b, kind]) => ({
    zod: z[kind]({ a: a.zod, b: b.zod.optional() }),
    valibot: v[kind]({ a: a.valibot, b: v.optional(b.valibot) }),
    values: fc.record({ a: orAnything(a.values), b: orAnything(b.values), c: anything }, { requiredKeys: ['a'] }),
  })),
}));

const trials = schemas.chain((schema) => fc.tuple(fc.constant(schema), schema.values));
const moves = fc.array(fc.tuple(fc.nat(1000), fc.nat(1000)), { maxLength: 3 });

test.each(['zod', 'valibot'])('the verdict is that of %s, and a refusal shows an error', async (vendor) => {
  const counts = { true: 0, false: 0 };
  await fc.assert(
    fc.asyncProperty(trials, moves, fc.constantFrom('form', 'document'), async ([both, value], moves, mode) => {
      const schema = vendor === 'zod' ? both.zod : toStandardJsonSchema(both.valibot);
      const form = await createForm({ schema, mode, value: JSON.parse(JSON.stringify(value)) });
      for (const move of [undefined, ...moves]) {
        if (move) moveIn(form, move)?.make();
        const isValid = form.reportValidity();
        // Text that is not in the value is for the form alone to refuse.
        if (form.invalidFields.some(({ unreadable, entryName }) => unreadable || entryName?.invalid)) continue;
        expect(isValid).toBe(!schema['~standard'].validate(form.value).issues);
        expect(form.status.errors.length === 0).toBe(isValid);
        counts[isValid]++;
      }
    }),
    { numRuns: 600 },
  );
  expect(Math.min(counts.true, counts.false)).toBeGreaterThan(100);
});

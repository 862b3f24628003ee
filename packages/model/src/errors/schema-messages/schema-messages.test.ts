import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { translatedForm } from '../../testing/translated-form.js';

async function shown(schema, value, tag = 'en', options = {}) {
  const { invalidFields } = await translatedForm(schema, tag, { value, ...options });
  return Object.fromEntries(invalidFields.map(({ pointer, errors }) => [pointer, errors.join(' + ')]));
}

describe('errors', () => {
  const person = {
    properties: { age: { $ref: '#/$defs/age' } },
    $defs: { age: { minimum: 18, errors: { minimum: 'Inner' } } },
  };
  const schemas = { 'person.json': person };

  test.each([
    '#/properties/age/minimum',
    '/properties/age/minimum',
    'properties/age/minimum',
    '0/properties/age/minimum',
    'person.json#/$defs/age/minimum',
  ])('a wrapper rewords by %s', async (key) => {
    for (const wrapper of [{ $ref: 'person.json' }, { allOf: [{ $ref: 'person.json' }] }]) {
      expect(await shown({ ...wrapper, errors: { [key]: 'Outer' } }, { age: 1 }, 'en', { schemas })).toEqual({
        '/age': 'Outer',
      });
    }
  });

  test('a pointer rewords one use of a definition, and may go up', async () => {
    const age = { $ref: '#/$defs/age' };
    const c = { ...age, errors: { '1/c/minimum': 'C' } };
    const schema = { ...person, properties: { a: age, b: age, c }, errors: { '#/properties/a/minimum': 'A' } };
    expect(await shown(schema, { a: 1, b: 1, c: 1 })).toEqual({ '/a': 'A', '/b': 'Inner', '/c': 'C' });
  });

  test.each([
    ['${data} < ${schema}', '1,5 < 18'],
    [{ en: 'Young', de: 'Jung' }, 'Jung'],
    [{ text: { de: 'Jung' }, action: 'replace' }, 'Jung'],
    [{ text: 'Jung', action: 'append' }, 'Muss mindestens 18 sein. Jung'],
    ['${schema} {one:Jahr|other:Jahre}, \\d{3} ${other} ${data/x}!', '18 Jahre, \\d{3} ${other} !'],
    [5, 'Muss mindestens 18 sein'],
    [{ text: [] }, 'Muss mindestens 18 sein'],
  ])('the message %j', async (minimum, text) => {
    expect(await shown({ minimum: 18, errors: { minimum } }, 1.5, 'de')).toEqual({ '': text });
  });

  test.each([null, 'text', ['minimum'], { type: 'array' }, { '#%': 1, '9/': 'x' }])(
    '`errors` of %j is ignored',
    async (errors) => {
      expect(await shown({ minimum: 18, errors }, 1)).toEqual({ '': 'Must be at least 18' });
    },
  );

  test('a value is filled in as text', async () => {
    const schema = { enum: ['a', 'b'], errors: { enum: '${data}: ${schema/0} or ${schema/1} (${schema})' } };
    expect(await shown(schema, '${schema} $& {other:#}')).toEqual({ '': '${schema} $& {other:#}: a or b (a, b)' });
  });

  test('a message goes through the catalogue, and is marked when it falls back', async () => {
    const schema = (minimum) => ({ minimum: 18, errors: { minimum } });
    const translations = { de: { young: 'Ab ${schema}' } };
    expect(await shown(schema('young'), 1, 'de', { translations })).toEqual({ '': 'Ab 18' });
    const form = await translatedForm(schema({ fr: 'Jeune' }), 'de', { value: 1 });
    expect(form.field('').texts.errors).toEqual([{ text: 'Jeune', lang: 'fr' }]);
  });

  test('missing and forbidden properties', async () => {
    const text = { type: 'string' };
    const group = { type: 'object', properties: { x: text }, required: ['x'], errors: { required: 'X' } };
    const schema = {
      properties: { a: text, b: text, c: { ...text, errors: { required: 'C' } }, d: text, group },
      required: ['a', 'b', 'c', 'd', 'group'],
      additionalProperties: false,
      errors: { 'required/a': 'A', '#/required/1': 'B', additionalProperties: 'Not ${data}' },
    };
    expect(await shown(schema, { e: 1 })).toEqual({
      '/a': 'A',
      '/b': 'B',
      '/c': 'C',
      '/d': 'Enter a value',
      '/group/x': 'X',
      '/e': 'Not 1',
    });
  });

  test("a host's unit is reworded only when it has no text", async () => {
    const form = await translatedForm(person, 'en', { value: { age: 20 } });
    const unit = { instanceLocation: '/age', keywordLocation: '/properties/age/$ref/minimum', keyword: 'minimum' };
    form.configure({ errors: [unit, { ...unit, error: 'Server' }] });
    await form.ready;
    expect(form.field('/age').errors).toEqual(['Inner', 'Server']);
  });
});

describe('errorMessage', () => {
  const code = { type: 'string', minLength: 3, pattern: '^[A-Z]' };

  test.each([
    ['Bad', 'Bad'],
    [{ de: 'Falsch', en: 'Bad' }, 'Bad'],
    [{ minLength: 'Short' }, 'Short + Enter this in the expected form'],
    [{ pattern: 'Capital', _: 'Other' }, 'Other + Capital'],
    [{ not: 'Never', if: 'Never' }, 'Enter at least 3 characters + Enter this in the expected form'],
  ])('%j', async (errorMessage, text) => {
    expect(await shown({ ...code, errorMessage }, 'a')).toEqual({ '': text });
  });

  test('`required` by property, also for names that are languages', async () => {
    const schema = { properties: { id: code, de: code, x: code }, required: ['id', 'de', 'x'] };
    expect(await shown({ ...schema, errorMessage: { required: { id: 'Id', de: 'De' } } }, {}, 'de')).toEqual({
      '/id': 'Id',
      '/de': 'De',
      '/x': 'Füllen Sie dieses Feld aus',
    });
    expect(await shown({ ...schema, errorMessage: { required: { de: 'Fehlt' } }, required: ['x'] }, {}, 'de')).toEqual({
      '/x': 'Fehlt',
    });
  });

  test('the inner message wins, and pointers read the value', async () => {
    const schema = {
      properties: { a: { ...code, errorMessage: 'A ${0} ${1/b}' }, b: code, c: code },
      errorMessage: { properties: { a: 'Never', b: 'B ${0/b} ${/c}' }, _: 'Rest' },
    };
    expect(await shown(schema, { a: 'x', b: 'y', c: 'z' })).toEqual({ '/a': 'A x y', '/b': 'B y z', '/c': 'Rest' });
  });

  test('the branches of a union speak for it', async () => {
    const anyOf = [
      { pattern: '^a', errorMessage: 'Start with a' },
      { pattern: 'z$', errorMessage: 'end with z' },
    ];
    expect(await shown({ type: 'string', anyOf }, 'm')).toEqual({ '': 'Start with a or end with z' });
  });
});

test('no template throws, hangs or hides the error', async () => {
  const pieces = [
    '${',
    '{',
    '}',
    '|',
    '#',
    '{one:',
    'other:',
    '{0}',
    '{99}',
    'data',
    'schema',
    '/',
    '0',
    '~',
    '$&',
    ' ',
  ];
  const piece = fc.oneof(fc.constantFrom(...pieces), fc.string({ unit: 'binary', maxLength: 3 }));
  // Long runs of one fragment are what makes a pattern backtrack.
  const run = fc.tuple(fc.array(piece, { maxLength: 4 }), fc.constantFrom(1, 1, 1, 2000));
  const template = fc
    .array(run, { maxLength: 6 })
    .map((runs) => runs.map(([parts, times]) => parts.join('').repeat(times)).join(''));
  await fc.assert(
    fc.asyncProperty(
      template,
      fc.jsonValue({ maxDepth: 2 }),
      fc.constantFrom('en', 'ar', 'pl'),
      async (text, data, tag) => {
        const schema = { prefixItems: [true], maxItems: 0, not: {}, errors: { not: `!${text}` } };
        const form = await translatedForm(schema, tag, {
          value: [data],
          messages: { [tag]: { maxItems: `?${text}` } },
        });
        expect(
          form
            .field('')
            .errors.map((message) => message[0])
            .sort(),
        ).toEqual(['!', '?']);
      },
    ),
  );
});

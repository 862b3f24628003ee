import { Ajv2020 } from 'ajv/dist/2020.js';
import { readFileSync } from 'node:fs';
import { afterEach, beforeAll, beforeEach, describe, expect, test, vi } from 'vitest';
import fc from 'fast-check';
import { compactLines, compile } from '#validator';
import { messagesIn, open, showServerErrors } from '../../testing/server-errors.js';

const answer = (name) => JSON.parse(readFileSync(`e2e/validator-outputs/${name}.json`, 'utf8'));
const [order, invalidOrder] = [answer('schema'), answer('value')];
const ANSWERS = [
  'ajv',
  'cfworker',
  'fastapi',
  'hyperjump-basic',
  'hyperjump-detailed',
  'schemasafe',
  'standard-schema-zod',
];
const GENERAL = 'The form could not be accepted';

const shown = (errors, schema = order, value = invalidOrder, showErrors?) =>
  showServerErrors(errors, schema, value, showErrors);
const counts = (messages) => Object.fromEntries(Object.entries(messages).map(([at, texts]) => [at, texts.length]));
const object = (properties, more) => ({ type: 'object', properties, ...more });
const text = { type: 'string' };
const pet = (kind, properties) =>
  object({ kind: { const: kind }, ...properties }, { required: ['kind', ...Object.keys(properties)] });
const pets = {
  ...object({ pet: { oneOf: [{ $ref: '#/$defs/Cat' }, { $ref: '#/$defs/Dog' }] } }),
  $defs: {
    Cat: { ...pet('cat', { lives: { $ref: '#/$defs/count' }, name: text }), additionalProperties: false },
    Dog: { ...pet('dog', { tricks: { $ref: '#/$defs/count' }, name: text }), additionalProperties: false },
    count: { type: 'integer', minimum: 1 },
  },
};

let warn;
beforeEach(() => void (warn = vi.spyOn(console, 'warn').mockImplementation(() => {})));
afterEach(() => warn.mockRestore());

describe('real answers', () => {
  let own;
  beforeAll(async () => void (own = messagesIn(await open(order, invalidOrder, 'always'))));

  test.each(ANSWERS)('%s puts one message on each wrong field, in place of the form’s own', async (name) => {
    expect(Object.keys(own)).toHaveLength(7);
    expect(counts(await shown(answer(name)))).toEqual(counts(own));
    expect(await shown(answer(name), order, invalidOrder, 'always')).toEqual(await shown(answer(name)));
    expect(warn).not.toHaveBeenCalled();
  });

  test.each(['hyperjump-basic', 'hyperjump-detailed', 'schemasafe'])(
    '%s has no texts, so the form words it',
    async (name) => {
      expect(await shown(answer(name))).toEqual(own);
    },
  );

  test('a text is kept, unless it only speaks of subschemas', async () => {
    expect(await shown(answer('ajv'))).toMatchObject({
      '/lines/1/quantity': ['must be >= 1'],
      '/size': ['Choose one of the options'],
    });
  });
});

describe.each([
  ['the order', order, invalidOrder],
  ['a tagged union', pets, { pet: { kind: 'dog', tricks: 0 } }],
  ['extra properties', object({ a: text }, { additionalProperties: false }), { a: 'x', b: 1, 'c/d': 2 }],
  ['several missing', object({ a: text, b: text, c: text }, { required: ['a', 'b', 'c'] }), { b: 'x' }],
  ['dependents', object({ a: text, b: text }, { dependentRequired: { a: ['b'] } }), { a: 'x' }],
  ['one of two fields', object({ a: text, b: text }, { anyOf: [{ required: ['a'] }, { required: ['b'] }] }), {}],
  [
    'two matches',
    object({ a: text, b: text, c: text }, { oneOf: [{ required: ['a'] }, { required: ['b'] }, { required: ['c'] }] }),
    { a: 'x', b: 'y' },
  ],
  ['not', object({ a: text, b: text }, { not: { required: ['a', 'b'] } }), { a: 'x', b: 'y' }],
  ['contains', object({ a: { type: 'array', items: text, contains: { const: 'x' } } }), { a: ['y', 'z'] }],
  ['repeats', object({ a: { type: 'array', items: text, uniqueItems: true } }), { a: ['y', 'z', 'y'] }],
  ['a nullable', object({ a: { anyOf: [{ ...text, minLength: 3 }, { type: 'null' }] } }), { a: 'x' }],
  ['a false schema', object({ a: false, b: { enum: [1, 2] }, c: { type: 'integer' } }), { a: 1, b: 3, c: 1.5 }],
  [
    'failures that do not count',
    object(
      {
        a: { ...text, anyOf: [{ minLength: 5 }, { maxLength: 2 }], not: { const: 'no' } },
        b: { type: 'array', items: text, contains: { const: 'x' } },
        c: { type: 'number', exclusiveMaximum: 3, multipleOf: 2 },
        d: { ...text, oneOf: [{ minLength: 5 }, { maxLength: 2 }] },
      },
      { if: { required: ['z'] }, then: { required: ['y'] } },
    ),
    { a: 'x', b: ['y', 'x'], c: 3, d: 'x' },
  ],
])('%s', (_, schema, value) => {
  let own;
  beforeAll(async () => void (own = messagesIn(await open(schema, value, 'always'))));
  const validate = (format) => compile(schema).validate(value, format);

  test.each(['basic', 'detailed', 'verbose', 'list', 'hierarchical'])(
    'reads as the form’s own in %s',
    async (format) => {
      expect(own).not.toEqual({});
      expect(await shown(validate(format), schema, value)).toEqual(own);
      expect(await shown(validate(format), schema, value, 'always')).toEqual(own);
    },
  );

  test('reads as the form’s own in compact lines', async () => {
    expect(await shown(compactLines(validate('basic')), schema, value)).toEqual(own);
    expect(await shown(compactLines(validate('basic')).join('\r\n'), schema, value, 'always')).toEqual(own);
  });

  test.each([
    ['absolute locations', (unit) => ({ absoluteKeywordLocation: unit.absoluteKeywordLocation })],
    ['paths', (unit) => ({ keywordLocation: unit.keywordLocation })],
    ['paths without $ref', (unit) => ({ keywordLocation: unit.keywordLocation.replaceAll('/$ref', '') })],
  ])('is worded from %s alone', async (_, locate) => {
    const units = validate('basic').errors.map((unit) => ({
      instanceLocation: unit.instanceLocation,
      ...locate(unit),
    }));
    expect(await shown(units, schema, value)).toEqual(own);
  });

  test('lands on the same fields from Ajv', async () => {
    const ajv = new Ajv2020({ allErrors: true, strict: false });
    ajv.validate(schema, value);
    expect(counts(await shown(ajv.errors, schema, value))).toEqual(counts(own));
    expect(counts(await shown(ajv.errors, schema, value, 'always'))).toEqual(counts(own));
  });
});

describe('output units', () => {
  const unit = (instanceLocation, keywordLocation, error) => ({ instanceLocation, keywordLocation, error });

  test('a text that lists several missing properties gives each field its own message', async () => {
    expect(await shown([unit('', '/required', 'Missing "customer" and "email"')], order, { lines: [] })).toEqual({
      '/customer': ['Enter a value'],
      '/email': ['Enter a value'],
    });
    expect(await shown([unit('', '/required', 'email is missing')], order, {})).toEqual({
      '/email': ['email is missing'],
    });
  });

  test('a wrapper stays when nothing under it shows, and a server’s own rule always does', async () => {
    const errors = [
      unit('', '', 'A subschema had errors.'),
      unit('', '', 'Orders are closed'),
      unit('/lines', '/properties/lines/items', 'A line is wrong'),
      unit('/email', '', 'Taken'),
    ];
    expect(await shown(errors)).toEqual({
      '': ['Orders are closed'],
      '/lines': ['A line is wrong'],
      '/email': ['Taken'],
    });
  });

  test('a keyword that the value passes is worded from the schema', async () => {
    expect(await shown([unit('/lines/0/quantity', '/properties/lines/items/properties/quantity/minimum')])).toEqual({
      '/lines/0/quantity': ['Must be at least 1'],
    });
  });

  test('the earlier `nested` is read, and a text of the server’s own is kept beside parameters', async () => {
    const nested = [
      {
        valid: false,
        evaluationPath: '/properties/email',
        instanceLocation: '/email',
        errors: { minLength: 'Too short' },
        params: { minLength: { limit: 6 } },
      },
    ];
    expect(await shown({ valid: false, nested })).toEqual({ '/email': ['Too short'] });
  });

  test('of the properties that cfworker calls additional, only those that are get the message', async () => {
    const extra = (name) => [
      { ...unit('#', '#/additionalProperties', `Property "${name}" does not match.`), keyword: 'additionalProperties' },
      { ...unit(`#/${name}`, `#/${name}`, 'False boolean schema.'), keyword: 'false' },
    ];
    const errors = [unit('#/a', '#/properties/a/minLength', 'Short'), ...extra('a'), ...extra('b')];
    const schema = object({ a: { ...text, minLength: 2 } }, { additionalProperties: false });
    expect(await shown({ valid: false, errors }, schema, { a: 'x', b: 1 }, 'always')).toEqual({
      '/a': ['Short'],
      '/b': ['This is not allowed here. Remove it'],
    });
  });
});

describe('members of unions', () => {
  const dog = { pet: { kind: 'dog', tricks: 0, name: 'Rex' } };
  const error = (type, msg, ...loc) => ({ type, msg, loc: ['body', ...loc] });

  test('Pydantic’s class names, tags and types are no keys', async () => {
    const tooFew = (member) => error('greater_than_equal', 'Too few', 'pet', member, 'tricks');
    const detail = [error('missing', 'Field required', 'pet', 'Cat', 'lives'), tooFew('Dog')];
    expect(await shown({ detail }, pets, dog, 'always')).toEqual({ '/pet/tricks': ['Too few'] });
    expect(await shown({ detail: [tooFew('dog')] }, pets, dog, 'always')).toEqual({ '/pet/tricks': ['Too few'] });
    const scalar = [
      error('int_parsing', 'No integer', 'a', 'int'),
      error('string_too_short', 'Short', 'a', 'constrained-str'),
    ];
    const schema = object({ a: { anyOf: [{ type: 'integer' }, { ...text, minLength: 3 }] } });
    expect(await shown({ detail: scalar }, schema, { a: 'x' }, 'always')).toEqual({ '/a': ['Short'] });
  });

  test('what FastAPI says of other things stays off the fields', async () => {
    const detail = [error('missing', 'Needed', 'billing', 'email'), { loc: ['query', 'email'], msg: 'Bad' }];
    expect(await shown({ detail })).toEqual({
      summary: expect.arrayContaining(['Billing › Email: Needed', 'email: Bad']),
    });
  });

  test('Zod’s nested issues show for the chosen member', async () => {
    const errors = [
      [{ code: 'invalid_value', path: ['kind'], message: 'Not a cat' }],
      [{ code: 'too_small', origin: 'number', path: ['tricks'], message: 'Too few' }],
    ];
    const issues = [{ code: 'invalid_union', path: [{ key: 'pet' }], message: 'Invalid input', errors }];
    expect(await shown({ issues }, pets, dog, 'always')).toEqual({ '/pet/tricks': ['Too few'] });
  });
});

test.each([
  [
    { '/email': 'Taken', '/lines/0/sku': ['Gone', 'Old'] },
    { '/email': ['Taken'], '/lines/0/sku': ['Gone', 'Old'] },
  ],
  [{ '/km/h ~ größe': 'Raw', '#/km~1h%20~0%20gr%C3%B6%C3%9Fe': 'Coded' }, { '/km~1h ~0 größe': ['Raw', 'Coded'] }],
  [
    { '/lines': 'Fails validation', '/lines/0/sku': 'Gone' },
    { '/lines': ['Fails validation'], '/lines/0/sku': ['Gone'] },
  ],
  [{ '/coupon': 'Expired' }, { summary: ['Coupon: Expired'] }],
  [{ valid: false, details: [{ instanceLocation: '/email', errors: { unique: 'Taken' } }] }, { '/email': ['Taken'] }],
  [{ valid: false, issues: [{ path: ['email'], message: 'Taken' }] }, { '/email': ['Taken'] }],
  ["at '/email': too short", { '/email': ['too short'] }],
  [{ title: 'Invalid', errors: [{ pointer: '#/email', detail: 'Taken' }] }, { '/email': ['Taken'] }],
  [{ title: 'Invalid', 'invalid-params': [{ name: 'lines[0].sku', reason: 'Gone' }] }, { '/lines/0/sku': ['Gone'] }],
  [{ title: 'No credit', status: 403 }, { summary: ['No credit'] }],
  [{ title: 'No credit', detail: 'You have 30' }, { summary: ['You have 30'] }],
  [
    Object.defineProperty(new Error(), 'issues', { value: [{ path: ['email'], message: 'Bad' }] }),
    { '/email': ['Bad'] },
  ],
  [{ valid: false }, { summary: [GENERAL] }],
  [{ valid: false, errors: [] }, { summary: [GENERAL] }],
  ...[{ valid: true }, compile(true).validate(1, 'hierarchical'), { value: {} }, { errors: [] }, [], {}, ''].map(
    (e) => [e, {}],
  ),
])('reads %j', async (errors, messages) => {
  expect(await shown(errors)).toEqual(messages);
  expect(warn).not.toHaveBeenCalled();
});

test('an error goes when its field is edited', async () => {
  const form = await open(order, invalidOrder);
  form.configure({ errors: { '/email': 'Taken', '/size': 'Sold out' } });
  await form.ready;
  form.field('/email').setValue('other@example.com');
  expect(messagesIn(form)).toEqual({ '/size': ['Sold out'] });
});

describe('bad input', () => {
  const revoked = Proxy.revocable({}, {});
  revoked.revoke();
  const cycle = { valid: false, errors: [] };
  cycle.errors.push(cycle, cycle);
  const nest = (levels, wrap) => Array.from({ length: levels }).reduce(wrap, { valid: false });

  test.each([
    ['a number', 42],
    ['an object', { code: 7 }],
    ['an error without a message', new TypeError()],
    ['a promise', Promise.resolve()],
    ['a function', () => {}],
    ['a revoked proxy', revoked.proxy],
    ['a getter that throws', Object.defineProperty({}, 'errors', { get: () => JSON.parse('') })],
    ['a cycle', cycle],
    ['a deep nest', nest(100_000, (inner) => ({ valid: false, errors: [inner] }))],
    ['a nest that doubles', nest(60, (inner) => ({ valid: false, errors: [inner, inner] }))],
    ['a huge sparse list', new Array(2 ** 32 - 1)],
  ])('%s gives the general failure and names the accepted shapes', async (_, errors) => {
    expect(await shown(errors)).toEqual({ summary: [GENERAL] });
    expect(warn.mock.calls[0][0]).toMatch(/hierarchical.*Ajv.*Standard Schema.*FastAPI.*RFC 9457/);
  });

  test('an entry of an unknown shape keeps its text, and costs the others nothing', async () => {
    const errors = [{ pointer: '/email', detail: 'Taken' }, { message: 'Try later' }, 7];
    expect(await shown(errors)).toEqual({ '/email': ['Taken'], summary: ['Try later', GENERAL] });
  });

  test('each of thousands of fields gets its error', async () => {
    const names = Array.from({ length: 3000 }, (_, index) => `f${index}`);
    const schema = object(Object.fromEntries(names.map((name) => [name, text])), { required: names });
    const errors = names.map((name) => ({ instanceLocation: '', keywordLocation: '/required', error: `No "${name}"` }));
    expect(await shown(errors, schema, {})).toEqual(
      Object.fromEntries(names.map((name) => [`/${name}`, [`No "${name}"`]])),
    );
  });

  test('past the limit for one field, the summary says that there is more', async () => {
    const messages = await shown({ '/email': Array.from({ length: 5000 }, (_, index) => `No. ${index}`) });
    expect(counts(messages)).toEqual({ '/email': 1000, summary: 1 });
  });

  const samples = [...ANSWERS.map(answer), ...['verbose', 'list'].map((f) => compile(order).validate(invalidOrder, f))];
  const parts = (value) =>
    value && typeof value === 'object' ? Object.entries(value).flatMap((e) => [e, ...parts(e[1])]) : [];

  test('no damage to an answer makes reading or showing it fail', async () => {
    const known = samples.flatMap(parts);
    const key = fc.constantFrom(...new Set(known.map(([name]) => name)));
    const value = fc.oneof(
      fc.anything({ withBigInt: true, withMap: true }),
      fc.constantFrom(...known.map(([, v]) => v)),
    );
    const damage = fc.array(fc.tuple(fc.nat(), fc.option(key), value), { minLength: 1 });
    const property = fc.asyncProperty(fc.constantFrom(...samples), damage, async (sample, changes) => {
      const errors = structuredClone(sample);
      const targets = [errors, ...parts(errors).map(([, part]) => part)].filter(
        (part) => part && typeof part === 'object',
      );
      for (const [index, name, replacement] of changes) {
        const target = targets[index % targets.length];
        target[name ?? Object.keys(target)[index % 3]] = replacement;
      }
      warn.mockClear();
      for (const texts of Object.values(await shown(errors)))
        for (const message of texts) expect(message).toMatch(/\S/);
      expect(warn.mock.calls.filter(([warning]) => warning.includes('could not be read'))).toEqual([]);
    });
    await fc.assert(property);
  });

  test('every text shows, wherever it points', async () => {
    const key = fc.oneof(fc.string(), fc.constantFrom('lines', '0', '1', 'sku', '__proto__', 'length', 'km', '%', '~'));
    const property = fc.asyncProperty(fc.array(fc.array(key, { maxLength: 4 }), { minLength: 1 }), async (paths) => {
      const shapes = [
        (path, message) => ({ path, message }),
        (path, error) => ({ instanceLocation: ['#', ...path].join('/'), error }),
        (path, detail) => ({ pointer: ['', ...path].join('/'), detail }),
      ];
      const errors = paths.map((path, index) => shapes[index % shapes.length](path, `<${index}>`));
      const all = Object.values(await shown(errors)).join();
      for (const index of paths.keys()) expect(all).toContain(`<${index}>`);
    });
    await fc.assert(property);
  });
});

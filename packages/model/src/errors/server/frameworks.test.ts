import fc from 'fast-check';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { object } from '../../testing/schemas.js';
import { showServerErrors } from '../../testing/server-errors.js';
// Unedited answers for `value` below, from Zod 4.6.7 (and its v3), Valibot 1.6.0, ArkType 3.0.7, Fastify 5.12.10,
// @rjsf/utils 6.11.1, graphql 16.15.0, class-validator 0.15.1, NestJS 12.7.2 and express-openapi-validator 5.7.1.
// GraphQL has no limits, so it got values of the wrong type.
import real from './real-responses.json';

const text = { type: 'string' };
const texts = (...names) => Object.fromEntries(names.map((name) => [name, text]));
const lines = { type: 'array', items: object({ qty: { type: 'integer' }, ...texts('unitPrice') }) };
const schema = object({ ...texts('name', 'email', 'first_name', 'authorId', 'a.b'), lines });
const value = { name: 'Al', lines: [{ qty: 1 }, { qty: 0 }] };
const shown = (errors, form = schema, data = value) => showServerErrors(errors, form, data);
const both = { '/name': ['A'], '/lines/1/qty': ['B'] };

let warn;
beforeEach(() => void (warn = vi.spyOn(console, 'warn').mockImplementation(() => {})));
afterEach(() => {
  const { calls } = warn.mock;
  warn.mockRestore();
  expect(calls).toEqual([]);
});

test.each(Object.keys(real))('the answer of %s puts one of its messages on each wrong field', async (name) => {
  const messages = await shown(real[name]);
  // Zod flattens a path to its first key.
  expect(Object.keys(messages).sort()).toEqual([name === 'zod-flattened' ? '/lines' : '/lines/1/qty', '/name']);
  for (const [message, ...more] of Object.values(messages)) {
    expect(JSON.stringify(real[name])).toContain(JSON.stringify(message).slice(1, -1));
    expect(more).toEqual([]);
  }
});

const spring = { timestamp: '2024-03-04T10:00:00Z', status: 400, error: 'Bad Request', path: '/name' };
const fieldError = (field, defaultMessage) => ({
  objectName: 'order',
  field,
  defaultMessage,
  codes: ['Size'],
  arguments: [{ defaultMessage: field }],
});
const jsonApi = (pointer, detail) => ({ status: '422', title: 'Invalid', source: { pointer }, detail });
const graphQl = (message, extensions) => ({ message, path: ['addOrder'], locations: [{ line: 1 }], extensions });

test.each([
  ['Django REST framework', { name: ['A'], lines: [{}, { qty: ['B'] }] }],
  ['its rows by index', { name: ['A'], lines: { 1: { qty: ['B'] } } }],
  ['its full details', { name: [{ message: 'A', code: 'x' }], lines: [{}, { qty: [{ message: 'B', code: 'x' }] }] }],
  ['Rails', { name: ['A'], 'lines[1].qty': ['B'] }],
  ['Rails’ nested attributes', { errors: { name: ['A'], 'lines_attributes[1].qty': ['B'] } }],
  ['Laravel', { message: 'A (and 1 more error)', errors: { name: ['A'], 'lines.1.qty': ['B'] } }],
  ['ASP.NET', { title: 'Invalid', status: 400, traceId: '00', errors: { Name: ['A'], '$.Lines[1].Qty': ['B'] } }],
  ['ASP.NET Web API 2', { Message: 'Invalid', ModelState: { 'model.Name': ['A'], 'model.Lines[1].Qty': ['B'] } }],
  [
    'FluentValidation',
    [
      { PropertyName: 'Name', ErrorMessage: 'A' },
      { propertyName: 'Lines[1].Qty', errorMessage: 'B' },
    ],
  ],
  ['Spring', { ...spring, message: 'Invalid', errors: [fieldError('name', 'A'), fieldError('lines[1].qty', 'B')] }],
  ['JSON:API', { errors: [jsonApi('/data/attributes/name', 'A'), jsonApi('/data/attributes/lines/1/qty', 'B')] }],
  [
    'GraphQL’s extensions',
    {
      data: null,
      errors: [
        graphQl('A', { field: 'name' }),
        graphQl('Invalid', { code: 'X', validation: { 'input.lines.1.qty': ['B'] } }),
      ],
    },
  ],
  [
    'GraphQL’s userErrors',
    {
      data: {
        add: {
          order: null,
          userErrors: [
            { field: ['name'], message: 'A' },
            { field: ['input', 'lines', '1', 'qty'], message: 'B' },
          ],
        },
      },
    },
  ],
  [
    'JSONPath',
    [
      { instanceLocation: '$.name', message: 'A', type: 'minLength' },
      { json_path: "$['lines'][1]['qty']", message: 'B' },
    ],
  ],
  ['plain messages', { name: 'A', email: '', first_name: undefined, lines: [null, { qty: 'B' }] }],
  ['a wrapped map', { data: { name: ['A'], lines: { 1: { qty: 'B' } } } }],
  ['a map beside a heading', { status: 422, message: 'Invalid', name: ['A'], 'lines.1.qty': ['B'] }],
  ['a map in `data`', { status: 'fail', message: 'Invalid', data: { name: ['A'], 'lines.1.qty': ['B'] } }],
  ['a map beside `valid`', { valid: false, fieldErrors: { name: 'A', 'lines.1.qty': 'B' } }],
  [
    'an Error with a request on it',
    Object.assign(new Error('Invalid'), { errors: { name: 'A', 'lines.1.qty': 'B' }, request: globalThis }),
  ],
])('reads %s', async (_, errors) => {
  expect(await shown(errors)).toEqual(both);
});

test('reads a list subclass with getters and cycles, as ArkType 2 returns', async () => {
  class Issues extends Array {
    get issues() {
      return this;
    }
  }
  const issues = new Issues();
  class Issue {
    ' arkKind' = 'error';
    ctx = { errors: issues };
    constructor(path, problem) {
      Object.assign(this, { path, problem });
    }
    get message() {
      return this.problem;
    }
  }
  issues.push(new Issue(['name'], 'A'), new Issue(['lines', 1, 'qty'], 'B'));
  expect([await shown(issues), await shown({ issues })]).toEqual([both, both]);
});

describe('names', () => {
  test.each([
    ['FirstName', '/first_name'],
    ['first-name', '/first_name'],
    ['/body/firstName', '/first_name'],
    ['lines.0.unit_price', '/lines/0/unitPrice'],
    ['lines[0][unit_price]', '/lines/0/unitPrice'],
    ['author', '/authorId'],
    ['a.b', '/a.b'],
    ['$["a.b"]', '/a.b'],
    ['input.a.b', '/a.b'],
  ])('%s is %s', async (field, pointer) => {
    expect([await shown({ [field]: 'A' }), await shown([{ field, message: 'A' }])]).toEqual(
      Array(2).fill({ [pointer]: ['A'] }),
    );
  });

  test('an exact name wins, and one that fits two fields is not guessed', async () => {
    const form = object(texts('userName', 'username'));
    expect(await shown({ username: 'A', UserName: 'B' }, form, {})).toEqual({
      '/username': ['A'],
      summary: ['User name: B'],
    });
  });

  test('a field that is not rendered yet is found by its name in the schema', async () => {
    const form = object({ firstName: text, nextOfKin: { $ref: '#' } });
    expect(await shown({ 'NextOfKin.FirstName': ['A'] }, form, {})).toEqual({ '/nextOfKin/firstName': ['A'] });
  });

  test('a wrapper’s name can be a field’s too', async () => {
    const errors = ['/body/body', '/body/title'].map((path) => ({ path, message: path }));
    expect(await shown({ errors }, object(texts('body', 'title')), {})).toEqual({
      '/body': ['/body/body'],
      '/title': ['/body/title'],
    });
  });

  const reserved = 'value data input schema title name path field issues type status code details description'.split(
    ' ',
  );

  test('fields named like the members of a format get their errors', async () => {
    const all = [...reserved, 'message', 'detail', 'error', 'loc', 'valid', 'success'];
    const form = object(texts(...all));
    await fc.assert(
      fc.asyncProperty(fc.subarray(all, { minLength: 1 }), fc.boolean(), async (names, isWrapped) => {
        const map = Object.fromEntries(names.map((name) => [name, [`No ${name}`]]));
        const expected = Object.fromEntries(names.map((name) => [`/${name}`, [`No ${name}`]]));
        expect(await shown(isWrapped ? { title: 'Invalid', errors: map } : map, form, {})).toEqual(expected);
      }),
    );
  });

  test.each(reserved)('so does %s with a plain string, alone and beside `message`', async (name) => {
    const form = object(texts(name, 'email', 'message'));
    expect(await shown({ [name]: 'Too short' }, form, {})).toEqual({ [`/${name}`]: ['Too short'] });
    expect(await shown({ [name]: 'Too short', email: 'B', message: 'C' }, form, {})).toEqual({
      [`/${name}`]: ['Too short'],
      '/email': ['B'],
      '/message': ['C'],
    });
  });

  test('a response’s own members do not land on such fields', async () => {
    const form = object(texts(...reserved, 'message'));
    for (const errors of [
      new Error('A'),
      { message: 'A' },
      { status: 'error', code: 'E1', message: 'A' },
      { title: 'A', status: 403 },
    ]) {
      expect(await shown(errors, form, {})).toEqual({ summary: ['A'] });
    }
    expect(await shown({ value: { value: 'x', name: 'y' } }, form, {})).toEqual({});
  });

  test('a form that is a list takes a map for each row', async () => {
    expect(await shown([{}, { qty: ['B'] }], lines, value.lines)).toEqual({ '/1/qty': ['B'] });
  });
});

test.each([
  ['A'],
  [['A']],
  [new TypeError('A')],
  [new DOMException('A', 'AbortError')],
  [{ detail: 'A' }],
  [{ error: 'A' }],
  [{ error: { code: 7, message: 'A' } }],
  [{ errors: ['A'] }],
  [{ errors: 'A' }],
  [{ non_field_errors: ['A'] }],
  [{ base: ['A'] }],
  [{ __errors: ['A'] }],
  [{ formErrors: ['A'], fieldErrors: {} }],
  [{ valid: false, detail: 'A' }],
  [{ ...spring, message: 'A' }],
  [{ statusCode: 409, error: 'Conflict', message: 'A' }],
  [{ statusCode: 400, error: 'Bad Request', message: ['A'] }],
  [{ errors: [{ objectName: 'order', field: null, defaultMessage: 'A' }] }],
  [{ errors: [{ source: { parameter: 'name' }, detail: 'A' }] }],
  [{ data: null, errors: [graphQl('A', { code: 'X', stacktrace: ['at'] })] }],
])('a message without a field stands in the summary: %j', async (errors) => {
  expect(await shown(errors)).toEqual({ summary: ['A'] });
});

test.each([
  [{ coupon: ['A'] }, { summary: ['Coupon: A'] }],
  [{ 'billing.email': ['A'] }, { summary: ['Billing › Email: A'] }],
  [{ message: 'A', errors: ['B'] }, { summary: ['A', 'B'] }],
  [
    { message: 'A', name: 'B' },
    { '/name': ['B'], summary: ['A'] },
  ],
  [{ errors: { message: 'A', name: ['B'], coupon: 'C' } }, { '/name': ['B'], summary: ['A', 'Coupon: C'] }],
  [{ error: 'A', errors: { name: ['B'] } }, { '/name': ['B'] }],
  [{ lines: { non_field_errors: ['A'] } }, { '/lines': ['A'] }],
  [{ statusCode: 400, message: ['property name should not exist'] }, { '/name': ['property name should not exist'] }],
  [
    { code: 'FST_ERR_VALIDATION', message: "body must have required property 'email'" },
    { '/email': ["must have required property 'email'"] },
  ],
  ...[
    { formErrors: [], fieldErrors: {} },
    { errors: {} },
    { name: [] },
    { value, typed: true },
    { data: { add: { userErrors: [] } } },
  ].map((errors) => [errors, {}]),
])('reads %j', async (errors, messages) => {
  expect(await shown(errors)).toEqual(messages);
});

test('every message of a nested map shows', async () => {
  const key = fc.constantFrom(...'name lines 0 1 qty coupon Email a.b data input base title items'.split(' '));
  const { map } = fc.letrec((tie) => ({
    map: fc.dictionary(
      key,
      fc.oneof({ maxDepth: 3 }, fc.constant(['?']), tie('map'), fc.array(tie('map'), { maxLength: 2 })),
      { maxKeys: 3 },
    ),
  }));
  await fc.assert(
    fc.asyncProperty(map, async (shape) => {
      let count = 0;
      const errors = JSON.parse(JSON.stringify(shape).replaceAll('?', () => `<${count++}>`));
      const all = Object.values(await shown(errors)).join();
      for (let index = 0; index < count; index++) expect(all).toContain(`<${index}>`);
    }),
  );
});

import { readFileSync } from 'node:fs';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { createForm } from '../../core.js';
import { object } from '../../testing/schemas.js';
import { messagesIn } from '../../testing/server-errors.js';

const answersOf = (name) => JSON.parse(readFileSync(`e2e/validator-outputs/servers/${name}.json`, 'utf8'));
const text = { type: 'string' };
const texts = (names) => Object.fromEntries(names.split(' ').map((name) => [name, text]));
const list = (items) => ({ type: 'array', items });
const line = object({ qty: { type: 'integer' } });
const $defs = { lines: list({ $ref: '#/$defs/line' }), line, address: object(texts('street')) };
const rows = [{ qty: 1 }, { qty: 0 }];
const order = { ...texts('name email'), tags: list(text), lines: { $ref: '#/$defs/lines' } };
const value = { name: 'Al', tags: ['a', 'b'], lines: rows };
const MEMBERS = texts('title detail details message error errors status code type kind reason source path data');
const part = (words) => [expect.stringContaining(words)];

let warn;
beforeEach(() => void (warn = vi.spyOn(console, 'warn').mockImplementation(() => {})));
afterEach(() => warn.mockRestore());

describe.each([
  ['form', 'no', {}],
  ['form', 'all', MEMBERS],
  ['document', 'no', {}],
  ['document', 'all', MEMBERS],
])('in %s mode, with %s fields named like an envelope’s members', (mode, _, members) => {
  async function shown(errors, properties = order, data = value) {
    const schema = { ...object({ ...members, ...properties }), $defs };
    const form = await createForm({ schema, value: data, mode, showErrors: 'submit', errors });
    expect(warn).not.toHaveBeenCalled();
    return messagesIn(form);
  }

  const nested = { '/name': part('too short'), '/author_id': ['must exist'] };
  Object.assign(nested, { '/lines_attributes/1/qty': part('than 0'), '/address_attributes/street': part('blank') });
  test.each([
    ['nested', nested],
    ['wrapped', nested],
    ['details', Object.fromEntries(Object.keys(nested).map((at) => [at, [expect.stringMatching(/^[a-z_]+$/)]]))],
    ['details of a title', { '/title': ['exclusion'] }],
    ['unindexed', { '/lines_attributes': ['Qty: must be greater than 0'] }],
    ['base', { '/lines_attributes/1': ['Sold out'], summary: ['Orders are closed'] }],
  ])('Rails: %s', async (name, messages) => {
    const properties = {
      ...texts('name title author_id'),
      lines_attributes: { $ref: '#/$defs/lines' },
      address_attributes: { $ref: '#/$defs/address' },
    };
    const data = {
      name: 'Al',
      title: 'Admin',
      author_id: '',
      lines_attributes: rows,
      address_attributes: { street: '' },
    };
    expect(await shown(answersOf('rails')[name], properties, data)).toEqual(messages);
  });

  const both = (name, qty) => ({ '/name': part(name), '/lines/1/qty': part(qty) });
  const closed = { summary: ['Orders are closed'] };
  test.each([
    ['rest-framework', 'nested', both('at least 3', 'equal to 1')],
    ['rest-framework', 'full details', both('at least 3', 'equal to 1')],
    ['rest-framework', 'rows', { '/lines/1': ['Sold out'], '/tags/1': part('at least 2') }],
    ['rest-framework', 'empty list', { '/lines': part('not be empty') }],
    ['rest-framework', 'denied', { summary: part('permission to') }],
    ['rest-framework', 'denied in full', { summary: part('permission to') }],
    ['rest-framework', 'raised', closed],
    ['rest-framework', 'form', { '/name': part('at least 3'), ...closed }],
    ['fast-api', 'nested', both('at least 3', 'equal to 1')],
    ['fast-api', 'missing', both('required', 'required')],
    ['fast-api', 'query', { summary: part('page: Input') }],
    ['fast-api', 'raised', closed],
    ...['graphql-16', 'graphql-17'].flatMap((server) => [
      [server, 'nested', both('non string', 'non-integer')],
      [server, 'missing', both('"name"', '"qty"')],
      [server, 'variable', { '/name': part('non string') }],
      [server, 'thrown', closed],
      [server, 'extensions', { '/name': ['Taken'] }],
      [server, 'echo', closed],
    ]),
  ])('%s: %s', async (server, name, messages) => {
    expect(await shown(answersOf(server)[name])).toEqual(messages);
  });

  test('a value in FastAPI’s detail, and Django’s errors for fields named like members', async () => {
    expect(await shown(answersOf('fast-api')['raised with a value'], order, { name: 'Echo' })).toEqual(closed);
    const data = { title: 'a', message: 'b', detail: 'c' };
    const messages = await shown(answersOf('rest-framework')['names of members'], texts('title message detail'), data);
    expect(Object.keys(messages).sort()).toEqual(['/detail', '/message', '/title']);
  });

  const image = '/spec/template/spec/containers/0/image';
  test.each([
    ['deployment', { '/metadata/name': part('RFC 1123'), '/spec/replicas': part('-1'), [image]: ['Required value'] }],
    ['map key', { '/data/a.b c': part('valid config key') }],
    [
      'custom resource',
      { '/spec/replicas': part('equal to 1'), '/spec/size': ['Required value'], summary: part('were not checked') },
    ],
    ['rule', { summary: ['Invalid value: "object": Sold out'] }],
    ['exists', { summary: part('already exists') }],
  ])('Kubernetes: %s', async (name, messages) => {
    const template = object({ spec: object({ containers: list(object(texts('name image'))) }) });
    const properties = {
      ...texts('apiVersion kind'),
      metadata: object(texts('name')),
      data: { type: 'object', additionalProperties: text },
      spec: object({ replicas: { type: 'integer' }, size: text, template }),
    };
    const spec = { replicas: 0, size: '', template: { spec: { containers: [{ name: 'c', image: '' }] } } };
    const data = { metadata: { name: 'A_1' }, data: { 'a.b c': 'x' }, spec };
    expect(await shown(answersOf('kubernetes')[name], properties, data)).toEqual(messages);
  });

  // The rest are written for the tests.
  const problem = { type: 'https://example.com/p', title: 'T', status: 403, detail: 'A' };
  const rpc = (type, detail) => ({ '@type': `type.googleapis.com/google.rpc.${type}`, ...detail });
  const google = (...details) => ({ code: 400, message: 'A', status: 'INVALID_ARGUMENT', details });
  const violation = rpc('BadRequest', { fieldViolations: [{ field: 'lines[1].qty', description: 'B', reason: 'R' }] });
  const error = { field: 'lines.1.qty', message: 'B' };

  test.each([
    { ...problem, tags: ['x', 'y'], name: 'Bo', lines: [{ qty: 7 }], key: 'k', valid: true },
    { ...problem, errors: [] },
    { title: 'T', detail: 'A' },
    { detail: 'A', tags: ['a', 'b', 'c'] },
    { message: 'A', details: { name: 'Al', email: 'stored@example.com' } },
    { message: 'A', details: { orderId: '7' } },
    { message: 'A', ...value, name: ' AL' },
    { message: 'A', data: value },
    { error: { code: 'E1', message: 'A', input: value } },
    { message: 'A', issues: [] },
    { errors: [{ status: '403', title: 'A' }] },
    { errors: [{ title: 'A', meta: { name: 'Bo' } }], meta: { tags: ['x'] } },
    { errors: [{ title: 'T', detail: 'A', source: { parameter: 'name' } }] },
    { errors: [{ title: 'T', message: 'A' }] },
    [{ status: '403', title: 'A' }],
    { error: google() },
    { error: google(rpc('ErrorInfo', { reason: 'R', metadata: { name: 'Bo' } }), rpc('DebugInfo', { detail: 'D' })) },
    { error: { code: 400, message: 'A', errors: [{ message: 'A', domain: 'global', reason: 'invalid' }] } },
  ])('only the main message shows of %j', async (errors) => {
    expect(await shown(errors)).toEqual({ summary: ['A'] });
  });

  test.each([
    { ...problem, errors: [{ pointer: '#/lines/1/qty', detail: 'B' }], tags: ['x'] },
    { ...problem, 'invalid-params': [{ name: 'lines[1].qty', reason: 'B' }] },
    { error: google(violation) },
    [{ error: google(violation) }],
    google(violation),
    { kind: 'Status', status: 'Failure', message: 'A', details: { name: 'w1', causes: [error] }, code: 422 },
    { message: 'A', details: { lines: [null, { qty: 'B' }] } },
  ])('the main message stays beside the errors of %j', async (errors) => {
    expect(await shown(errors)).toEqual({ '/lines/1/qty': ['B'], summary: ['A'] });
  });

  test.each([
    { ...problem, detail: 'lines[1].qty: B', violations: [{ propertyPath: 'lines[1].qty', title: 'B' }] },
    { message: 'Invalid', details: [error] },
    { error: { code: 'E1', message: 'Invalid', details: [error] } },
    { errors: [error], data: value, tags: value.tags },
  ])('a heading, or a message that joins the errors, is left out of %j', async (errors) => {
    expect(await shown(errors)).toEqual({ '/lines/1/qty': ['B'] });
  });
});

test.each([...Object.keys(MEMBERS), 'issues', 'loc', 'value', 'field'])(
  'a field called %s does not swallow Django’s other errors',
  async (name) => {
    const schema = { ...object({ ...order, [name]: text }), $defs };
    const errors = { [name]: ['A'], lines: [{}, { qty: ['B'] }], non_field_errors: ['C'] };
    const form = await createForm({ schema, value, errors });
    expect(messagesIn(form)).toEqual({ [`/${name}`]: ['A'], '/lines/1/qty': ['B'], summary: ['C'] });
  },
);

test('Django’s rows go to a form that is a list', async () => {
  const form = await createForm({ schema: list(line), value: rows, errors: answersOf('rest-framework').many });
  expect(messagesIn(form)).toEqual({ '/1/qty': part('equal to 1') });
});

test('Rails’ association is its id or its ids, and with a path below it its attributes', async () => {
  const schema = object({ author_id: text, authorAttributes: object(texts('name')), tag_ids: list(text) });
  const form = await createForm({ schema, errors: { author: ['A'], 'author.name': ['B'], tags: ['C'] } });
  expect(messagesIn(form)).toEqual({ '/author_id': ['A'], '/authorAttributes/name': ['B'], '/tag_ids': ['C'] });
});

test.each([value, { details: { name: 'Al' } }, { tags: value.tags }])('%j alone is still a failure', async (errors) => {
  const form = await createForm({ schema: { ...object(order), $defs }, value, errors });
  expect(messagesIn(form)).toEqual({ summary: ['The form could not be accepted'] });
});

test('a deep nest that several readers look into is read', async () => {
  const errors = Array.from({ length: 100 }).reduce((inner) => ({ base: inner }), {});
  const form = await createForm({ schema: object(texts('name')), errors: { name: ['A'], base: errors } });
  expect(messagesIn(form)).toEqual({ '/name': ['A'] });
});

import { expect, test } from 'vitest';
import { Customers } from './customers.js';

const replace = (path, value) => ({ op: 'replace', path, value });
const RENAME = replace('/name', 'Mina Obi');

test('stores a patch under a new revision, and then refuses the old ETag', () => {
  const customers = new Customers();
  const { etag } = customers.get('2').headers;
  expect(customers.patch('2', etag, [RENAME])).toMatchObject({
    status: 200,
    headers: { etag: '"2"' },
    body: { name: 'Mina Obi', revision: 2 },
  });
  expect(customers.patch('2', etag, [RENAME]).status).toBe(412);
  expect(customers.patch('2', undefined, [RENAME]).status).toBe(428);
  expect(customers.patch('9', etag, [RENAME]).status).toBe(404);
});

test('a patch that changes nothing keeps the revision', () => {
  expect(new Customers().patch('2', '"1"', []).body.revision).toBe(1);
});

test.each([
  ['/email', replace('/email', 'no address')],
  ['/email', replace('/email', 'YUKI@mori.example')],
  ['/revision', replace('/revision', 7)],
  ['/id', { op: 'remove', path: '/id' }],
  ['', replace('/kind', 'company')],
  ['', replace('', null)],
])('refuses a result that is wrong at "%s", and stores none of the patch', (instanceLocation, operation) => {
  const customers = new Customers();
  const { status, body } = customers.patch('2', '"1"', [RENAME, operation]);
  expect([status, body.errors]).toEqual([422, expect.arrayContaining([expect.objectContaining({ instanceLocation })])]);
  expect(customers.get('2').body).toMatchObject({ name: 'Mina Okafor', revision: 1 });
});

test.each([
  ['no list', {}],
  ['a path that is not there', [RENAME, replace('/contacts/3/name', 'Bo')]],
  ['copies without end', Array.from({ length: 60 }, (_, index) => ({ op: 'copy', from: '', path: `/c${index}` }))],
])('throws for %s', (_, patch) => {
  const customers = new Customers();
  expect(() => customers.patch('2', '"1"', patch)).toThrow();
  expect(customers.get('2').body.name).toBe('Mina Okafor');
});

import { describe, expect, test } from 'vitest';
import { Person } from '../testing/person.js';
import { testEverywhere } from '../testing/places.js';

const text = { type: 'string' };
const object = (properties, more = {}) => ({ type: 'object', properties, ...more });

describe('`readOnly` lifts `required`', () => {
  const Base = object({ id: text, name: text }, { required: ['id', 'name'] });
  const base = { $ref: '#/definitions/Base' };
  const locked = { properties: { id: { readOnly: true } } };

  for (const schema of [
    { allOf: [base, locked] },
    { ...base, ...locked },
    { ...Base, if: { required: ['name'] }, then: locked },
    { ...locked, oneOf: [{ allOf: [base] }, { required: ['other'], properties: { other: text } }] },
    { ...locked, dependentRequired: { name: ['id'] } },
  ])
    testEverywhere(
      JSON.stringify(schema),
      { schema, value: { name: 'x' }, root: { definitions: { Base } } },
      (person) => {
        expect([person.submit().errors, person.valid, person.form.validate().valid]).toEqual([[], true, true]);
        expect(person.at('').children.filter(({ name, required }) => name === 'id' && required)).toEqual([]);
      },
    );

  test('only where it applies', () => {
    const schema = { definitions: { Base }, properties: { a: base, b: base }, allOf: [{ properties: { a: locked } }] };
    expect(new Person(schema, { a: {}, b: { name: 'x' } }).submit().errors).toEqual([
      '/a/name: Enter a value',
      '/b/id: Enter a value',
    ]);
  });
});

describe('draft 3', () => {
  const properties = {
    a: { ...text, required: true },
    b: { $ref: '#/definitions/b' },
    c: { ...text, required: false },
  };
  const root = { definitions: { b: { ...text, required: true } } };

  testEverywhere('`required: true` asks for the field', { schema: object(properties), root }, (person) =>
    expect([person.at('/a').required, person.submit().errors]).toEqual([
      true,
      ['/a: Enter a value', '/b: Enter a value'],
    ]),
  );

  test('a required group has required fields of its own, and a property may be called required', () => {
    const schema = object({ a: object({ b: properties.a }, { required: true }), required: { type: 'boolean' } });
    expect(new Person(schema).submit().errors).toEqual(['/a/b: Enter a value']);
  });

  test('a document that names it has its other words too', () => {
    const schema = {
      $schema: 'http://json-schema.org/draft-03/schema#',
      extends: object({ a: properties.a }),
      properties: { any: { type: 'any' }, even: { type: ['null', { type: 'integer', divisibleBy: 2 }] }, c: text },
      dependencies: { any: 'c' },
    };
    expect(new Person(schema, { any: [], even: 3 }).submit().errors.sort()).toEqual([
      '/a: Enter a value',
      '/c: Enter a value',
      '/even: Must be a multiple of 2',
    ]);
  });
});

for (const a of [
  { type: 'file' },
  ...['application/octet-stream', 'image/png'].map((type) => ({ ...text, contentMediaType: type })),
])
  testEverywhere(`${JSON.stringify(a)} is a file`, { schema: object({ a }, { required: ['a'] }) }, (person) => {
    expect([person.at('/a').control, person.submit().errors]).toEqual(['file', ['/a: Choose a file']]);
    expect(person.set('/a', 'data:image/png;base64,AA==').valid).toBe(true);
  });

test.each(['text/html', 'application/json', 'image/svg+xml', 'application/vnd.api+json'])('%s stays text', (type) =>
  expect(new Person({ ...text, contentMediaType: type }).at('').control).toBe('text'),
);

testEverywhere(
  '`x-nullable` allows null',
  { schema: object({ a: { type: 'integer', 'x-nullable': true } }), value: { a: null } },
  (person) => expect([person.valid, person.at('/a').nullable, person.text('/a')]).toEqual([true, true, '']),
);

describe.each([{ propertyName: 'kind' }, 'kind'])('a parent’s discriminator %j', (discriminator) => {
  const child = (parent, properties, more = {}) => ({
    allOf: [{ $ref: `#/definitions/${parent}` }, object(properties)],
    ...more,
  });
  const definitions = {
    Pet: object({ kind: text }, { required: ['kind'], discriminator }),
    Cat: child('Pet', { lives: { type: 'integer', maximum: 9 } }),
    Dog: child('Pet', { bark: text }),
    Pug: child('Dog', { snores: text }, { 'x-discriminator-value': 'pug' }),
    Owner: object({ pet: { $ref: '#/definitions/Pet' } }),
  };
  const pet = { schema: { $ref: '#/definitions/Pet' }, root: { definitions } };

  testEverywhere('offers its children', pet, (person) => {
    expect(person.variants('')).toEqual(['Cat', 'Dog', 'pug']);
    expect([person.pick('', 'Cat').value, person.valid]).toEqual([{ kind: 'Cat' }, true]);
  });

  testEverywhere('validates by the tag', { ...pet, value: { kind: 'Cat', lives: 10 } }, (person) =>
    expect(person.errors).toEqual(['/lives: Must be at most 9']),
  );

  for (const value of [{ kind: 'Bird' }, { kind: 'Bird', lives: 1 }])
    testEverywhere('refuses a tag that names no child', { ...pet, value }, (person) =>
      expect([person.valid, person.submit().errors]).toEqual([false, ['/kind: This value is not allowed']]),
    );

  test('takes its own name, and leaves a child that is asked for alone', () => {
    expect(new Person({ ...pet.schema, definitions }, { kind: 'Pet' }).valid).toBe(true);
    expect(new Person({ $ref: '#/definitions/Cat', definitions }).fields).toEqual(['/kind', '/lives']);
  });

  test('with one child offers the two', () => {
    const { Pet, Cat } = definitions;
    const person = new Person({ ...pet.schema, definitions: { Pet, Cat } });
    expect([person.variants(''), person.pick('', 'Pet').value, person.valid]).toEqual([
      ['Cat', 'Pet'],
      { kind: 'Pet' },
      true,
    ]);
  });
});

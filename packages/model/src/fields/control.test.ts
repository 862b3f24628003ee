import { describe, expect, test } from 'vitest';
import { fieldsOf } from '../testing/moves.js';
import { Person } from '../testing/person.js';
import { checkbox, integer, list, object, text } from '../testing/schemas.js';

const constants = (count) => ({ oneOf: Array.from({ length: count }, (_, n) => ({ const: n, title: `No. ${n}` })) });

describe.each([
  ['as a property', '/a', (schema, value) => new Person(object({ a: schema }), { a: value })],
  [
    'behind $ref',
    '/a',
    (schema, value) => new Person(object({ a: { $ref: '#/$defs/x' } }, { $defs: { x: schema } }), { a: value }),
  ],
  ['in a row', '/0/a', (schema, value) => new Person(list(object({ a: { allOf: [schema] } })), [{ a: value }])],
  ['or null', '/a', (schema, value) => new Person(object({ a: { anyOf: [schema, { type: 'null' }] } }), { a: value })],
])('%s', (_, pointer, open) => {
  test.each([
    [text, undefined, 'text'],
    [text, 'two\nlines', 'textarea'],
    [{ ...text, format: 'email' }, undefined, 'email'],
    [{ ...text, format: 'uri' }, undefined, 'url'],
    [{ ...text, format: 'date' }, '2027-02-28', 'date'],
    [{ ...text, format: 'date' }, '2027-02-30', 'text'],
    [{ ...text, format: 'time' }, undefined, 'time'],
    [{ ...text, format: 'date-time' }, undefined, 'date-time'],
    [{ ...text, format: 'color' }, undefined, 'color'],
    [{ ...text, format: 'data-url' }, undefined, 'file'],
    [{ ...text, contentEncoding: 'base64', contentMediaType: 'image/png' }, undefined, 'file'],
    [{ ...text, writeOnly: true }, undefined, 'password'],
    [{ maxLength: 3 }, undefined, 'text'],
    [{ type: ['integer', 'number'] }, undefined, 'number'],
    [{ type: ['string', 'null'] }, null, 'text'],
    [{ ...integer, nullable: true }, null, 'number'],
    [checkbox, undefined, 'checkbox'],
    [checkbox, 'yes', 'json'],
    [{ const: true }, undefined, 'checkbox'],
    [{ enum: [1, 'a'] }, undefined, 'select'],
    [constants(300), undefined, 'select'],
    [constants(301), undefined, 'combobox'],
    [{ anyOf: [{ enum: ['a', 'b'] }, text] }, undefined, 'text'],
    [
      {
        oneOf: [
          { ...integer, maximum: 3 },
          { type: 'number', minimum: 9 },
        ],
      },
      undefined,
      'number',
    ],
    [list({ enum: ['a'] }, { uniqueItems: true }), undefined, 'checkboxes'],
    [{ ...integer, flags: { Read: 1 } }, undefined, 'checkboxes'],
    [{ ...integer, flags: ['Read'] }, undefined, 'number'],
    [{ ...text, choices: 'none', title: 4, enumNames: {} }, undefined, 'text'],
    [object({ b: text }), 5, 'json'],
    [{ $ref: 'http://json-schema.org/draft-07/schema#' }, { type: 'string' }, 'json'],
  ])('%j with %j gets %s and no picker', async (schema, value, control) => {
    const field = (await open(schema, value).ready()).at(pointer);
    expect([field.control, field.variants.length]).toEqual([control, 0]);
  });
});

describe('labels', () => {
  test('are made from names where there is no title', () => {
    const person = new Person(object({ firstName: text, user_id: text, baseURL: text, XMLHttpPort: text }));
    expect(person.fields.map((pointer) => person.label(pointer))).toEqual([
      'First name',
      'User ID',
      'Base URL',
      'XML HTTP port',
    ]);
  });

  test('prefer the title beside a reference, and are never one title twice', () => {
    const place = { $ref: '#/$defs/place' };
    const $defs = { place: { ...text, title: 'Place' }, note: { ...text, title: 'Remark' } };
    const person = new Person(
      object({ home: { ...place, title: 'Lives at' }, work: place, n: { $ref: '#/$defs/note' } }, { $defs }),
    );
    expect(person.fields.map((pointer) => person.label(pointer))).toEqual(['Lives at', 'Work', 'Remark']);
  });
});

describe('choices', () => {
  test.each([
    [{ enum: [1, 2], enumDescriptions: ['One', 'Two'] }],
    [{ enum: [1, 2], 'x-enum-varnames': ['One', 'Two'] }],
    [
      {
        enum: [1, 2],
        enumeration: [
          { name: 'Two', data: 2 },
          { name: 'One', data: 1 },
        ],
      },
    ],
    [
      {
        oneOf: [{ $ref: '#/$defs/one' }, { const: 2, description: 'Two' }],
        $defs: { one: { const: 1, title: 'One' } },
      },
    ],
    [{ enum: [1, 2, 3], enumNames: ['One', 'Two', 'Three'], not: { const: 3 } }],
    [{ enum: [1, 2, null], enumNames: ['One', 'Two'] }],
  ])('%j are One and Two', (schema) => {
    const person = new Person(schema);
    expect(person.options('')).toEqual(['One', 'Two']);
    expect(person.choose('', 'Two').value).toBe(2);
  });

  test('a deprecated one is offered only while it is the value', async () => {
    const person = await new Person({ oneOf: [{ const: 'old', deprecated: true }, { const: 'new' }] }, 'old').ready();
    expect(person.options('')).toEqual(['old', 'new']);
    expect(person.choose('', 'new').options('')).toEqual(['new']);
  });

  test('a stray item of a checkbox group stays until it is unticked', () => {
    const person = new Person(list({ enum: ['a', 'b'] }, { uniqueItems: true }), ['z', 'b']);
    expect(person.tick('', true, 'a').value).toEqual(['z', 'b', 'a']);
    expect(person.errors).toEqual([': Untick what is not one of the options']);
    expect(person.tick('', false, 'z').errors).toEqual([]);
  });

  test('flags reach 53 bits, and an unnamed bit is kept until it is cleared', () => {
    const person = new Person({ ...integer, flags: { Low: 1, High: 2 ** 52 } }, 4);
    expect(person.tick('', true, 'High').tick('', true, 'Low').value).toBe(2 ** 52 + 5);
    expect(person.valid).toBe(false);
    expect(person.tick('', false, '4').value).toBe(2 ** 52 + 1);
    expect(person.valid).toBe(true);
  });
});

describe('structure', () => {
  test('a very large optional part waits for add, and fills its defaults then', () => {
    const many = Object.fromEntries(
      Array.from({ length: 61 }, (_, n) => [`p${n}`, n ? text : { ...text, default: 'x' }]),
    );
    const person = new Person(object({ big: object(many) }));
    expect([person.fields, person.value]).toEqual([[], {}]);
    expect(person.add('/big').value).toEqual({ big: { p0: 'x' } });
    expect(person.fields).toHaveLength(61);
    expect([person.remove('/big').value, person.fields]).toEqual([{}, []]);
  });

  test('a required recursive part ends, and so does a default that holds itself', () => {
    expect(fieldsOf(new Person(object({ next: { $ref: '#' } }, { required: ['next'] })).at(''))).toHaveLength(3);
    expect(new Person(object({ kids: list({ $ref: '#' }, { default: [{}] }) })).value).toEqual({ kids: [{}] });
  });

  test('a dynamic reference is drawn as what it leads to', () => {
    const person = new Person(
      {
        $id: 'https://example.com/numbers',
        $ref: 'list',
        $defs: {
          item: { $dynamicAnchor: 'item', ...integer },
          list: { $id: 'list', ...list({ $dynamicRef: '#item' }), $defs: { item: { $dynamicAnchor: 'item' } } },
        },
      },
      [1],
    );
    expect([person.at('/0').control, person.variants('/0')]).toEqual(['number', []]);
  });

  test('only an object that invites other properties can be added to', () => {
    const open = (schema) => new Person(schema).at('').can.add;
    expect([object({ a: text }), object({}, { additionalProperties: false })].map(open)).toEqual([
      undefined,
      undefined,
    ]);
    expect([{ type: 'object' }, object({ a: text }, { patternProperties: { '^x': text } })].map(open)).toEqual([
      true,
      true,
    ]);
  });

  test('a read-only field with an error can be mended', () => {
    const person = new Person(object({ id: { ...integer, readOnly: true } }), { id: 'x' }, { showErrors: 'submit' });
    expect(person.at('/id').readOnly).toBe(true);
    expect(person.submit().at('/id').readOnly).toBe(false);
    expect(person.set('/id', 1).at('/id').readOnly).toBe(false);
  });
});

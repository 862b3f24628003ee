import { afterEach, describe, expect, test, vi } from 'vitest';
import { Person } from '../testing/person.js';

const text = { type: 'string' };
const object = (properties, rest = {}) => ({ type: 'object', properties, ...rest });

/** As in the element, the UI schema arrives after the value is loaded. */
function open(schema, uiSchema, value?) {
  const person = new Person(schema, value);
  person.form.configure({ uiSchema });
  return person;
}

afterEach(() => vi.restoreAllMocks());

describe('options', () => {
  test('come from the UI schema, then the schema, then the global ones', () => {
    const person = open(object({ a: { ...text, 'ui:help': 'schema', 'ui:options': { rows: 2, title: 'schema' } } }), {
      'ui:globalOptions': { rows: 9, label: false },
      a: { 'ui:options': { title: 'grouped', own: 1 }, 'ui:title': 'prefixed' },
    });
    expect(person.at('/a').options).toEqual({ help: 'schema', rows: 2, title: 'prefixed', own: 1, label: false });
    expect(person.label('/a')).toBe('prefixed');
  });

  test('reach rows, positions, entries, references and properties with awkward names', () => {
    const title = (name) => ({ 'ui:title': name });
    const person = open(
      object(
        {
          list: { type: 'array', items: object({ items: text }) },
          pair: { type: 'array', prefixItems: [text], items: text },
          map: { type: 'object', additionalProperties: text },
          node: { $ref: '#/$defs/node' },
          constructor: text,
        },
        { $defs: { node: object({ name: text, next: { $ref: '#/$defs/node' } }) } },
      ),
      {
        list: { items: { items: title('inner') } },
        pair: { items: [title('first')], additionalItems: title('more') },
        map: { additionalProperties: title('entry') },
        node: { name: title('local') },
        'ui:definitions': { '#/$defs/node': { name: title('defined') } },
      },
      { list: [{}], pair: ['a', 'b'], map: { k: '' }, node: { next: {} } },
    );
    const pointers = ['/list/0/items', '/pair/0', '/pair/1', '/map/k', '/node/name', '/node/next/name', '/constructor'];
    expect(pointers.map((pointer) => person.at(pointer).options.title)).toEqual([
      'inner',
      'first',
      'more',
      'entry',
      'local',
      'defined',
      undefined,
    ]);
  });

  test('follow the chosen variant, whose title names it in the picker only', () => {
    const shared = object({ name: text });
    const person = open(
      {
        ...shared,
        title: 'Contact',
        oneOf: [object({ a: text }, { required: ['a'] }), object({ b: text }, { required: ['b'] })],
      },
      {
        oneOf: [
          { 'ui:title': 'Person', name: { 'ui:title': 'Full name' } },
          { 'ui:title': 'Firm', name: { 'ui:title': 'Firm name' } },
        ],
      },
      { a: 'x' },
    );
    expect([person.variants(''), person.label(''), person.label('/name')]).toEqual([
      ['Person', 'Firm'],
      'Contact',
      'Full name',
    ]);
    person.pick('', 'Firm');
    expect(person.label('/name')).toBe('Firm name');
  });

  test('of the wrong type are left out with a warning', async () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    const person = open(object({ a: text }), { 'ui:order': 'a', a: { 'ui:options': 3, 'ui:rows': -1 } });
    expect([person.at('').options, person.at('/a').options]).toEqual([{}, {}]);
    await vi.waitUntil(() => warn.mock.calls[2]);
    expect(warn.mock.calls.join('\n')).toMatch(
      /ui:order" must be a list of names.*ui:options" must be an object.*ui:rows/s,
    );
  });
});

describe('ui:order', () => {
  const schema = object(
    { a: text, pet: { enum: ['dog', 'none'] }, b: text, c: text },
    { if: object({ pet: { const: 'dog' } }, { required: ['pet'] }), then: object({ breed: text }) },
  );
  test.each([
    [['c', '*', 'a'], 'c pet breed b a'],
    [['pet', 'c', '*'], 'pet breed c a b'],
    [['*', 'pet'], 'a b c pet breed'],
    [['c', 'missing', 'c'], 'c a pet breed b'],
    [['pet', '*', 'breed'], 'pet a b c breed'],
  ])('%j gives %s', (order, expected) => {
    const person = open(schema, { 'ui:order': order }, { a: 'x', c: 'y' });
    person.set('/pet', 'dog');
    expect(person.fields.join(' ').replaceAll('/', '')).toBe(expected);
    expect(Object.keys(person.value)).toEqual(['a', 'c', 'pet']);
  });
});

describe('choices', () => {
  const numbers = { enum: [1, 2, 3] };
  test.each([
    [numbers, { 'ui:enumNames': ['one', 'two'] }, ['one', 'two', '3']],
    [numbers, { 'ui:enumNames': { 3: 'three' }, 'ui:enumOrder': [3, '*'] }, ['three', '1', '2']],
    [{ ...numbers, not: { const: 1 } }, { 'ui:enumNames': ['one', 'two', 'three'] }, ['two', 'three']],
    [{ oneOf: [{ const: 1, title: 'a' }, { const: 2 }] }, { oneOf: [{}, { 'ui:title': 'b' }] }, ['a', 'b']],
    [
      { type: 'array', uniqueItems: true, items: numbers },
      { items: { 'ui:enumNames': ['x', 'y', 'z'] } },
      ['x', 'y', 'z'],
    ],
    [{ type: 'boolean' }, { 'ui:widget': 'select' }, ['Yes', 'No']],
    [{ type: 'boolean' }, { 'ui:widget': 'radio', 'ui:enumNames': ['On', 'Off'] }, ['On', 'Off']],
  ])('%j with %j', (schema, uiSchema, labels) => {
    expect(open(schema, uiSchema).options('')).toEqual(labels);
  });

  test('that are disabled stay on the list', () => {
    const offered = open(numbers, { 'ui:enumDisabled': [2] }).at('').choices;
    expect(offered.map(({ disabled }) => disabled)).toEqual([false, true, false]);
  });

  test('of yes or no start unanswered, although a checkbox would start as false', () => {
    const person = open(object({ ok: { type: 'boolean' } }, { required: ['ok'] }), { ok: { 'ui:widget': 'radio' } });
    expect([person.value, person.valid]).toEqual([{}, false]);
    expect(person.choose('/ok', 'No').value).toEqual({ ok: false });
  });
});

test.each([
  ['alt-datetime', undefined, 'date-time'],
  ['TextareaWidget', 'a', 'textarea'],
  ['uri', undefined, 'url'],
  ['text', 'a@b.c', 'text'],
  ['date', 'soon', 'text'],
  ['password', 'a\nb', 'textarea'],
])('the widget %s holding %j is a %s', (widget, value, control) => {
  expect(open({ ...text, format: 'email' }, { 'ui:widget': widget }, value).at('').control).toBe(control);
});

test('ui:emptyValue is written by emptying, and never on load', () => {
  const person = open(object({ a: text, b: text }), { 'ui:globalOptions': { emptyValue: '' } }, { a: 'x' });
  expect(person.type('/a', '').value).toEqual({ a: '' });
});

test('ui:readonly holds below, and false wins over the schema', () => {
  const person = open(object({ a: text, b: { ...text, readOnly: true } }), {
    'ui:readonly': true,
    b: { 'ui:readonly': false },
  });
  expect([person.at('/a').readOnly, person.at('/b').readOnly]).toEqual([true, false]);
});

test('addable and expandable take the add button away', () => {
  const person = open(object({ list: { type: 'array' }, map: { type: 'object' } }), {
    list: { 'ui:options': { addable: false } },
    map: { 'ui:options': { expandable: false } },
  });
  expect([person.at('/list').can.add, person.at('/map').can.add]).toEqual([undefined, undefined]);
});

test('a whole object keeps a cleared default cleared, and tells the errors of its parts once left', () => {
  const person = open(object({ unit: { ...text, default: 'kg' }, amount: { type: 'number', minimum: 1 } }), {});
  expect(person.set('', { amount: 0 }).value).toEqual({ amount: 0 });
  expect(person.at('').nestedErrors).toEqual([]);
  person.at('').leave(true);
  expect(person.at('').nestedErrors).toEqual([expect.stringMatching(/^Amount: .*1/)]);
});

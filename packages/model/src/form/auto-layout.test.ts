import { expect, test } from 'vitest';
import { createForm } from '../core.js';

const text = { type: 'string' };
const object = (properties, required = []) => ({ type: 'object', properties, required });
const many = (count) => Object.fromEntries(Array.from({ length: count }, (_, index) => [`extra${index}`, text]));
const auto = (schema, options = {}) => createForm({ schema, layout: 'auto', ...options });
const optionsOf = async (schema, name = 'it') => (await auto(object({ [name]: schema }))).field(`/${name}`).options;
const sectionsOf = (form) =>
  form.field('').sections.map(({ title, fields }) => [title?.text, ...fields.map(({ name }) => name)]);

test.each([
  [{ ...text, maxLength: 2 }, 4],
  [{ ...text, pattern: '^\\d{5}(-\\d{4})?$' }, 10],
  [{ ...text, pattern: '^\\d+$' }, 40],
  [{ ...text, format: 'email' }, 30],
  [{ ...text, format: 'uuid' }, 40],
  [{ type: 'integer', maximum: 120 }, 4],
  [{ type: 'integer', maximum: 2 ** 63 }, 10],
])('%j is %i characters wide', async (schema, width) => {
  expect((await optionsOf(schema)).classNames).toBe(`sf-width-${width}`);
});

test.each([
  [{ enum: ['S', 'M', 'L'] }, 'it', 'radio'],
  [{ enum: [1, 2, 3, 4, 5] }, 'it', undefined],
  [{ enum: ['Short', 'A choice that takes a whole sentence'] }, 'it', undefined],
  [{ ...text, maxLength: 2000 }, 'it', 'textarea'],
  [text, 'notes', 'textarea'],
  [{ ...text, maxLength: 40 }, 'description', undefined],
  [{ ...text, maxLength: 2000, writeOnly: true }, 'it', undefined],
  [{ enum: ['S', 'M'], 'ui:widget': 'select' }, 'it', 'select'],
])('%j as "%s" gets the widget %s', async (schema, name, widget) => {
  expect((await optionsOf(schema, name)).widget).toBe(widget);
});

test('only a list of small flat objects is a table', async () => {
  const layoutOf = async (properties) => (await optionsOf({ type: 'array', items: object(properties) })).layout;
  expect(await layoutOf({ a: text, b: { type: 'number' } })).toBe('table');
  expect(await layoutOf({ a: text, b: object({ c: text }) })).toBeUndefined();
  expect(await layoutOf(many(6))).toBeUndefined();
});

test('autofill follows the name, and not into a row or out of its group', async () => {
  const person = object({ first_name: text, phone: text, kind: object({ a: text }) });
  const form = await auto(object({ ...person.properties, state: text, guests: { type: 'array', items: person } }), {
    value: { guests: [{}] },
  });
  const pointers = ['/first_name', '/phone', '/state', '/guests/0/first_name'];
  expect(pointers.map((pointer) => form.field(pointer).options.autocomplete)).toEqual([
    'given-name',
    'tel',
    undefined,
    undefined,
  ]);
  expect(form.field('/phone').options.inputType).toBe('tel');
});

test('few required fields come first, then what was loaded, and deprecated ones last', async () => {
  const schema = object({ old: { ...text, deprecated: true }, ...many(9), model: text }, ['model']);
  const form = await auto(schema, { value: { extra8: 'x' } });
  const sections = [
    [undefined, 'model', 'extra8'],
    ['More options (9)', ...Object.keys(many(8)), 'old'],
  ];
  expect(sectionsOf(form)).toEqual(sections);
  form.field('/extra3').setText('typed');
  form.field('/extra8').setText('');
  expect(sectionsOf(form)).toEqual(sections);
});

test('what the server fills in is not asked for first', async () => {
  const form = await auto(object({ id: { ...text, readOnly: true }, ...many(9), model: text }, ['id', 'model']));
  expect(sectionsOf(form)[0]).toEqual([undefined, 'model']);
});

test('an order in the UI schema wins, and a document has its own layout', async () => {
  const schema = object({ ...many(10), model: { enum: ['a', 'b'] } }, ['model']);
  const ordered = await auto(schema, { uiSchema: { 'ui:order': ['extra9', '*'] } });
  expect(sectionsOf(ordered)).toEqual([[undefined, 'extra9', ...Object.keys(many(9)), 'model']]);
  const document = await auto(schema, { mode: 'document', value: { model: 'a' } });
  expect(document.field('/model').options).toEqual({});
});

test('the value is the same with it and without, in its order of keys too', async () => {
  const group = object({ a: { ...text, default: 'a' }, b: text });
  const schema = object({ ...many(10), size: { enum: ['S', 'M'] }, group, model: text }, ['model']);
  const results = [];
  for (const layout of ['auto', undefined]) {
    const form = await createForm({ schema, layout, value: { extra2: 'x' } });
    form.field('/model').setText('m');
    form.field('/extra0').setText('e');
    results.push(JSON.stringify(form.value));
  }
  expect(results[0]).toBe(results[1]);
});

test.each([
  ['en', '£1,950.5', 1950.5, '1,950.50'],
  ['en', '-£3', -3, '-3.00'],
  ['en', '0.125 GBP', 0.125, '0.125'],
  ['de', '1.950,5 £', 1950.5, '1.950,50'],
  ['en', '$5', undefined, '$5'],
  ['en', '£', undefined, '£'],
])('in %s, %s is the amount %s, and is left as %s', async (lang, typed, value, shown) => {
  const form = await createForm({ lang, schema: object({ it: { type: 'number', 'ui:currency': 'GBP' } }) });
  form.field('/it').setText(typed);
  expect(form.field('/it').text).toBe(typed);
  form.field('/it').leave();
  expect([form.field('/it').value, form.field('/it').text]).toEqual([value, shown]);
});

test('a row is named by its first line of text, and never by a secret', async () => {
  const items = object({ key: { ...text, writeOnly: true }, name: text });
  const value = [{ key: 's', name: 'Bo' }, { key: 's' }];
  const labelsOf = async (items) =>
    (await createForm({ schema: { type: 'array', items }, value })).field('').children.map(({ label }) => label);
  expect(await labelsOf(items)).toEqual(['Bo', 'Item 2']);
  expect(await labelsOf({ ...items, title: 'Guest' })).toEqual(['Guest 1: Bo', 'Guest 2']);
});

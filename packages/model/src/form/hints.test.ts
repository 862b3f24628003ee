import { describe, expect, test } from 'vitest';
import { createForm, labelFromName } from '../core.js';
import { integer, list, object, text } from '../testing/schemas.js';

const fieldOf = async (schema, value?, options = {}) =>
  (await createForm({ schema: object({ a: schema }), value: { a: value }, ...options })).field('/a');
const errorsOf = async (schema, value) => (await fieldOf(schema, value, { showErrors: 'always' })).errors;
const names = (fields) => fields.map(({ name }) => name);

test.each([
  [{ airbyte_secret: true }, 'password'],
  [{ 'x-secret': true, format: 'uri' }, 'password'],
  [{ sensitive: true, multiline: true }, 'password'],
  [{ sensitive: false }, 'text'],
  [{ multiline: true }, 'textarea'],
  [{ multiline: true, 'ui:widget': 'text' }, 'text'],
  [{ hidden: true }, 'hidden'],
  [{ hidden: 'no' }, 'text'],
  [{ format: 'byte' }, 'file'],
  [{ format: 'binary' }, 'file'],
])('a text with %j gets the widget %s', async (hints, widget) => {
  const field = await fieldOf({ allOf: [{ ...text, ...hints }] }, '');
  expect([field.widget, field.sensitive]).toEqual([widget, widget === 'password' || widget === 'file']);
});

test('a hidden field comes out when it blocks a submit', async () => {
  const form = await createForm({ schema: object({ a: { ...text, hidden: true } }, { required: ['a'] }) });
  await form.submit();
  expect(form.field('/a').widget).toBe('text');
});

test('a document shows its hidden properties', async () => {
  expect((await fieldOf({ ...text, hidden: true }, 'x', { mode: 'document' })).widget).toBe('text');
});

test.each([
  [object({ a: text, b: { order: 1 }, c: { order: 0 } }), 'cba'],
  [object({ a: { 'x-order': '10' }, b: { 'x-order': 9 } }), 'ba'],
  [object({ a: { propertyOrder: 1001 }, b: text, c: { propertyOrder: 1 } }), 'cba'],
  [object({ a: text, b: text, c: text }, { propertyOrder: ['c', 'a'] }), 'cab'],
  [object({ a: { order: 1 }, b: { order: 0 } }, { 'ui:order': ['a'] }), 'ab'],
  [object({ order: text, hidden: text }), 'orderhidden'],
])('%j is in the order %s', async (schema, order) => {
  expect(names((await createForm({ schema })).field('').children).join('')).toBe(order);
});

describe('texts', () => {
  test.each([
    [{ help_text: 'More' }, 'More'],
    [{ help_text: 'More', 'ui:help': 'Mine' }, 'Mine'],
    [{ deprecated: true }, 'Deprecated'],
    [{ deprecated: false }, undefined],
    [{ deprecationMessage: 'Use b', help_text: 'More' }, 'Deprecated: Use b\n\nMore'],
    [{ deprecationMessage: 'Deprecated since 2' }, 'Deprecated since 2'],
  ])('%j gives the help %j', async (hints, help) => {
    expect((await fieldOf({ ...text, ...hints }, '')).texts.help?.text).toBe(help);
  });

  test('a description in Markdown wins while Markdown is on, and else stands in', async () => {
    const both = { ...text, description: 'Plain', markdownDescription: '*Rich*' };
    expect((await fieldOf(both, '')).description).toBe('Plain');
    expect((await fieldOf(both, '', { markdown: true })).description).toBe('*Rich*');
    expect((await fieldOf({ ...text, markdownDescription: '*Rich*' }, '')).description).toBe('*Rich*');
  });

  test('choices are described by position', async () => {
    const schema = { enum: ['x', 'y'], markdownEnumDescriptions: ['Ex', 'Why'], 'ui:enumOrder': ['y', 'x'] };
    const { choices } = await fieldOf(schema, 'x');
    expect(choices.map(({ label, description }) => `${label} ${description.text}`)).toEqual(['y Why', 'x Ex']);
  });

  test('examples are suggestions, but not for a secret', async () => {
    const schema = { ...text, examples: ['x', 1, 'y', 'x'] };
    expect((await fieldOf(schema, '')).suggestions.map(({ text }) => text)).toEqual(['x', 'y']);
    expect((await fieldOf({ ...schema, writeOnly: true }, '')).suggestions).toEqual([]);
    expect((await fieldOf({ ...text, example: 'x' }, '')).placeholder).toBe('e.g. x');
  });

  test.each([
    [{}, 'Enter this in the expected form, such as ABC-123'],
    [{ example: 'XYZ-9' }, 'Enter this in the expected form, such as XYZ-9'],
    [{ patternErrorMessage: 'Letters, a dash, digits' }, 'Letters, a dash, digits'],
  ])('a pattern with %j says %j', async (hints, message) => {
    expect(await errorsOf({ ...text, pattern: '^[A-Z]{3}-\\d+$', ...hints }, 'no')).toEqual([message]);
  });

  test.each([
    ['apiVersion', 'API version'],
    ['user_id', 'User ID'],
    ['photoUrls', 'Photo URLs'],
    ['street2', 'Street 2'],
    ['address_line2_text', 'Address line 2 text'],
    ['identity', 'Identity'],
    ['sha256', 'Sha256'],
    ['s3Bucket', 'S3 bucket'],
    ['log4j', 'Log4j'],
  ])('%s is labelled %s', (name, label) => expect(labelFromName(name)).toBe(label));
});

describe('the parts of an allOf', () => {
  const input = object({ a: text, b: text }, { title: 'Input', description: 'From where' });
  const output = object({ c: text }, { title: 'Output' });
  const outline = async (schema) => {
    const root = (await createForm({ schema: { ...schema, $defs: { input } } })).field('');
    const sections = root.sections.map(({ title, fields }) => `${title?.text ?? ''}:${names(fields).join('')}`);
    return [root.texts.label?.text, root.description, ...sections];
  };
  const reference = { $ref: '#/$defs/input' };

  test.each([
    [{ allOf: [reference, output] }, [undefined, undefined, 'Input:ab', 'Output:c']],
    [{ title: 'Job', properties: { z: text }, allOf: [reference] }, ['Job', undefined, ':z', 'Input:ab']],
    [{ title: 'Job', allOf: [reference] }, ['Job', 'From where', ':ab']],
    [{ allOf: [reference, object({ c: text })] }, ['Input', 'From where', ':abc']],
  ])('of %j keep their headings', async (schema, expected) => expect(await outline(schema)).toEqual(expected));
});

test('propertyNames offers the names that have no field', async () => {
  const map = object({ x: text }, { additionalProperties: text, propertyNames: { enum: ['x', 'y', 'z'] } });
  const entry = (await fieldOf(map, {})).add();
  expect(entry.entryName.suggestions.map(({ text }) => text)).toEqual(['y', 'z']);
});

describe('a list of choices without uniqueItems', () => {
  const schema = list({ enum: ['x', 'y'] });

  test.each([
    [undefined, 'list'],
    [{ a: { 'ui:widget': 'checkboxes' } }, 'checkboxes'],
    [{ a: { 'ui:widget': 'tags' } }, 'checkboxes'],
    [{ 'ui:globalOptions': { multiSelect: true } }, 'checkboxes'],
  ])('with %j is a %s', async (uiSchema, kind) => expect((await fieldOf(schema, [], { uiSchema })).kind).toBe(kind));

  test('keeps an item that was loaded twice', async () => {
    const uiSchema = { a: { 'ui:multiSelect': true, items: { 'ui:enumNames': ['Ex', 'Why'] } } };
    const field = await fieldOf(schema, ['x', 'x'], { uiSchema });
    field.choices.find(({ label }) => label === 'Why').choose();
    expect(field.current.value).toEqual(['x', 'x', 'y']);
  });
});

test.each([
  ['int32', 2 ** 31 - 1, []],
  ['int32', 2 ** 31, ['Must be at most 2,147,483,647']],
  ['int32', -(2 ** 31) - 1, ['Must be at least -2,147,483,648']],
  ['int64', 2 ** 53, []],
  ['int64', 1e19, [expect.stringMatching(/^Must be at most 9,223,372,036,854,77/)]],
])('%s with %d says %j', async (format, value, errors) => {
  expect(await errorsOf({ ...integer, format }, value)).toEqual(errors);
});

test("Kubernetes' keywords allow a number or a text, and further entries", async () => {
  const port = await fieldOf({ 'x-kubernetes-int-or-string': true }, 1);
  port.setText('50%');
  expect(port.current.value).toBe('50%');
  port.setText('50');
  expect(port.current.value).toBe(50);
  expect((await fieldOf(object({ x: text }), {})).can.add).toBeUndefined();
  expect((await fieldOf(object({ x: text }, { 'x-kubernetes-preserve-unknown-fields': true }), {})).can.add).toBe(true);
});

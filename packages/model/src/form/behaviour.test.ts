import { describe, expect, test } from 'vitest';
import { createForm, Form } from '../core.js';
import { checkbox, integer, list, object, text, when } from '../testing/schemas.js';

const open = (schema, value?, options?) => new Form({ schema, value, showErrors: 'always', ...options });
const names = (form, pointer = '') => form.field(pointer).children.map(({ name }) => name);
const errors = (form) => form.status.errors.map(({ pointer, message }) => `${pointer}: ${message}`);
const tickAndUntick = (form, pointer) => [true, false].forEach((checked) => form.field(pointer).setChecked(checked));

test('unreadable text comes back with its error, also when it was hidden before it was left', () => {
  const schema = object({ on: checkbox }, when('on', true, { properties: { count: integer } }));
  const form = new Form({ schema, value: { on: true } });
  const count = form.field('/count');
  count.setText('many');
  form.field('/on').setChecked(false);
  count.leave();
  expect([form.value, form.status.valid, errors(form)]).toEqual([{ on: false }, true, []]);
  form.field('/on').setChecked(true);
  expect([form.field('/count').text, errors(form)]).toEqual(['many', ['/count: Enter a number']]);
});

test('a required box in an optional group is plainly unticked until the group has data', () => {
  const form = open(
    object({ tls: object({ on: checkbox, host: text }, { required: ['on'] }) }),
    {},
    { defaults: 'hint' },
  );
  expect(form.field('/tls/on').indeterminate).toBe(false);
  form.field('/tls/host').setText('a');
  expect(form.field('/tls/on').indeterminate).toBe(true);
});

describe('presence', () => {
  test.each([
    [{ dependentRequired: { on: ['b'] } }, { c: 'x' }],
    [{ not: { required: ['on', 'c'] } }, { c: 'x' }],
    [{ maxProperties: 1 }, { c: 'x' }],
    [{}, { c: 'x', on: false }],
  ])('an unticked box under %j, in a row behind a reference, gives %j', (rule, row) => {
    const $defs = { row: object({ on: checkbox, b: text, c: text }, rule) };
    const form = open({ ...list({ $ref: '#/$defs/row' }), $defs }, [{ c: 'x' }]);
    tickAndUntick(form, '/0/on');
    expect([form.value, form.status.valid]).toEqual([[row], true]);
  });

  test('a group that an unticked box began leaves with it', () => {
    const form = open(object({ tls: object({ on: checkbox, host: text }, { required: ['host'] }) }));
    expect(form.field('/tls/host').required).toBe(false);
    form.field('/tls/on').setChecked(true);
    expect(form.field('/tls/host').required).toBe(true);
    form.field('/tls/on').setChecked(false);
    expect([form.value, form.field('/tls/host').required]).toEqual([{}, false]);
  });

  test('a no that leads to a further question stays', () => {
    const form = open(
      object({ agrees: checkbox }, when('agrees', false, { properties: { why: text }, required: ['why'] })),
    );
    tickAndUntick(form, '/agrees');
    expect([form.value, names(form)]).toEqual([{ agrees: false }, ['agrees', 'why']]);
  });

  test('an emptied group takes its ui:emptyValue', () => {
    const form = open(
      object({ g: object({ a: text }) }),
      { g: { a: 'x' } },
      { uiSchema: { g: { 'ui:emptyValue': {} } } },
    );
    form.field('/g/a').setText('');
    expect(form.value).toEqual({ g: {} });
  });

  test('a nullable enum keeps a loaded null valid', () => {
    expect(open(object({ size: { enum: ['S'], nullable: true } }), { size: null }).status.valid).toBe(true);
  });
});

describe('defaults', () => {
  test('of which one is harmful are filled but for that one', () => {
    const properties = { a: { default: 1 }, b: { default: 2 }, c: { default: 3 }, d: integer };
    expect(open(object(properties, { dependentRequired: { b: ['d'] } }), {}).value).toEqual({ a: 1, c: 3 });
  });

  test('of a new form may lead to further questions', () => {
    const schema = object(
      { kind: { enum: ['firm', 'me'], default: 'firm' } },
      when('kind', 'firm', { required: ['vat'] }),
    );
    expect(open(schema).value).toEqual({ kind: 'firm' });
  });

  test('leave a constant that must be ticked, and the variant of an absent property', () => {
    const either = { oneOf: [{ ...text, default: 'x' }, integer] };
    expect(open(object({ terms: { const: true }, either }, { required: ['terms'] })).value).toEqual({});
  });
});

describe('unions', () => {
  test('a value whose type a branch changes leaves, and returns on a switch back', () => {
    const branch = (title, size) => object({ kind: { const: title }, size }, { title, required: ['kind'] });
    const form = open({ oneOf: [branch('Shirt', text), branch('Shoe', integer)] }, { kind: 'Shirt', size: 'XL' });
    form.field('').variants[0].pick(1);
    expect(form.value).toEqual({ kind: 'Shoe' });
    form.field('/size').setText('42');
    form.field('').variants[0].pick(0);
    expect(form.value).toEqual({ kind: 'Shirt', size: 'XL' });
    form.field('').variants[0].pick(1);
    expect(form.value).toEqual({ kind: 'Shoe', size: 42 });
  });

  test.each([
    [{ pattern: '^a' }, { not: { pattern: '^a' } }, 'ab', 'ba'],
    [{ contains: { const: 1 } }, { maxItems: 0 }, [1], []],
  ])('under dependencies, %j and %j tell the branches apart', (first, second, one, other) => {
    const oneOf = [{ properties: { q: first, x: text } }, { properties: { q: second, y: text } }];
    const schema = object({ q: true }, { dependencies: { q: { oneOf } } });
    expect([one, other].map((q) => names(open(schema, { q })))).toEqual([
      ['q', 'x'],
      ['q', 'y'],
    ]);
  });

  test('what is typed is a number again as soon as it reads as one', () => {
    const form = open(object({ a: { type: ['integer', 'string'] } }));
    const values = ['-', '-5', '-5%', '-5'].map((typed) => (form.field('/a').setText(typed), form.value.a));
    expect(values).toEqual(['-', -5, '-5%', -5]);
  });

  test('a false branch is one error, on the field that decided it', () => {
    const form = open(object({ plan: { enum: ['free', 'trial'] }, name: text }, when('plan', 'trial', false)), {
      plan: 'trial',
    });
    expect([names(form), errors(form)]).toEqual([['plan', 'name'], ['/plan: This value is not allowed']]);
  });

  test('a missing tag is one error', () => {
    const branch = (kind) => object({ kind: { const: kind }, [kind]: text });
    const form = open({ required: ['kind'], oneOf: [branch('a'), branch('b')] }, {});
    expect(errors(form)).toEqual([': Choose an option']);
  });
});

describe('OpenAPI', () => {
  const child = (name) => ({ allOf: [{ $ref: '#/$defs/Pet' }, object({ [name]: integer })] });
  const schema = (discriminator, union?) => ({
    $ref: '#/$defs/Pet',
    $defs: {
      Pet: object({ kind: text }, { discriminator: { propertyName: 'kind', ...discriminator }, ...union }),
      Cat: child('lives'),
      Dog: child('pack'),
    },
  });
  const oneOf = [{ $ref: '#/$defs/Cat' }, { $ref: '#/$defs/Dog' }];

  test('a mapping alone decides which child is checked, and passes over a target that is not there', () => {
    const pets = schema({ mapping: { cat: 'Cat', dog: '#/$defs/Dog', eel: '#/$defs/Eel' } });
    expect(open(pets).field('').variants[0].options).toHaveLength(2);
    expect(errors(open(pets, { kind: 'cat', lives: 'x' }))).toEqual(['/lives: Enter a whole number']);
  });

  test('defaultMapping takes a tag that is unknown', () => {
    const form = open(schema({ defaultMapping: 'Dog' }, { oneOf }), { kind: 'wolf' });
    expect([names(form), form.status.valid]).toEqual([['kind', 'pack'], true]);
  });

  test('a missing readOnly property blocks nothing, also when another part requires it, but fails a test for it', () => {
    const base = object({ id: { ...integer, readOnly: true } });
    const form = open({
      allOf: [base, { required: ['id'] }],
      if: { required: ['id'] },
      then: { required: ['reason'] },
    });
    expect([form.validate().valid, form.field('/id').required]).toEqual([true, false]);
  });
});

describe('typed and pasted text', () => {
  test.each([
    ['100\n200', undefined],
    ['100\t200', undefined],
    ['100\n', 100],
  ])('%j is read as %j', (pasted, value) => {
    const form = open(object({ n: { type: 'number' } }));
    form.field('/n').paste(pasted);
    expect(form.value.n).toBe(value);
  });

  test.each(['uuid', 'hostname', 'email', 'uri'])('space around a pasted %s is dropped', (format) => {
    const form = open(object({ a: { ...text, format } }));
    form.field('/a').paste(' abc ');
    expect(form.value.a).toBe('abc');
  });

  test('a pasted year below 1000 stays out of the value', async () => {
    const form = await createForm({ schema: object({ day: { ...text, format: 'date' } }) });
    form.field('/day').paste('0024-03-04');
    await form.ready;
    expect([form.value, form.field('/day').text, form.status.valid]).toEqual([{}, '0024-03-04', false]);
  });

  test.each([
    ['a\nnew\nb\nc\nd', 'a\r\nnew\r\nb\nc\rd'],
    ['a\nc\nd', 'a\r\nc\rd'],
  ])('the edit %j keeps the other line breaks', (typed, value) => {
    const form = open(text, 'a\r\nb\nc\rd');
    form.field('').setText(typed);
    expect(form.value).toBe(value);
  });

  test.each([
    [{ ...text, writeOnly: true }, 'line one\nline two'],
    [{ ...text, format: 'password' }, ' 2024-01-01 '],
    [{ ...integer, writeOnly: true }, 1234],
    [{ ...text, writeOnly: true }, { odd: 1 }],
  ])('%j is a secret while it holds %j', (schema, value) => {
    expect(open(schema, value).field('')).toMatchObject({ widget: 'password', sensitive: true });
  });

  test('a widget is no file because its name holds that word', () => {
    expect(open({ ...text, 'ui:widget': 'profile' }).field('').sensitive).toBe(false);
  });

  test('a number whose maximum is negative gets a keyboard with a minus', () => {
    expect(open({ ...integer, maximum: -1 }).field('').inputMode).toBe('text');
  });

  test.each([
    '{ "type": "integer", "default": 9007199254740993 }',
    '{ "const": 12345678901234567890 }',
    '{ "type": "object", "default": { "id": 9007199254740993 } }',
  ])('the number in %s is not written rounded', (it) => {
    expect(open(JSON.parse(`{ "properties": { "it": ${it} }, "required": ["it"] }`)).value).toEqual({});
  });

  test('a choice that JavaScript has rounded cannot be taken', () => {
    const form = open(JSON.parse('{ "enum": [1, 9007199254740993] }'));
    form.field('').choices[1].choose();
    expect([form.value, form.field('').choices[1].disabled]).toEqual([undefined, true]);
  });

  test('a pattern that backtracks answers', () => {
    const form = open(
      { ...text, pattern: '^([a-z]+\\.?)*[a-z]$' },
      'com.example.analytics.customerevents.'.repeat(200),
    );
    expect(form.status.valid).toBe(false);
  });
});

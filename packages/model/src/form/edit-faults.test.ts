import { afterEach, describe, expect, test, vi } from 'vitest';
import { createForm, Form } from '../core.js';
import { COPYABLE } from '../testing/moves.js';
import { flush } from '../testing/record-server.js';

const text = { type: 'string' };
const list = { properties: { rows: { type: 'array', items: text } } };
const rows = { rows: ['a', 'b', 'c'] };
const shown = (form) => form.status.errors.map(({ pointer, message }) => `${pointer}: ${message}`);

afterEach(() => void vi.restoreAllMocks());

describe('a controlled parent', () => {
  test.each([[undefined], ['a']])('loses no keystroke to a late autosave, with the key %s', async (recordKey) => {
    const schema = { properties: { notes: text, rev: { type: 'integer' } } };
    const form = await createForm({ schema, recordKey, value: { rev: 1 } });
    for (const typed of ['one', 'one ', 'one two']) {
      form.field('/notes').setText(typed);
      expect(form.absorb(structuredClone(form.value))).toBe(true);
    }
    expect(form.absorb({ notes: 'one', rev: 2 })).toBe(true);
    expect(form.value).toEqual({ notes: 'one two', rev: 2 });
  });
});

describe('a server’s errors', () => {
  test('follow their rows from the value that was submitted', async () => {
    let answer;
    const onSubmit = () => form.respondWith(new Promise((resolve) => (answer = resolve)));
    const form = await createForm({ schema: list, value: rows, onSubmit });
    await form.submit();
    form.field('/rows/0').remove();
    answer({ '/rows/1': 'No' });
    await flush(form);
    expect(shown(form)).toEqual(['/rows/0: No']);
    form.field('/rows/1').remove();
    form.undo();
    expect(shown(form)).toEqual(['/rows/0: No']);
  });

  test('do not let a step pass that has an error of its own', async () => {
    const schema = { properties: { name: { ...text, minLength: 3 } } };
    const form = await createForm({ schema, value: { name: 'A' }, errors: { '/name': 'No' } });
    expect(form.checkFields([form.field('/name')])?.pointer).toBe('/name');
  });
});

describe('submitting', () => {
  test('twice during a pending validator sends once', async () => {
    const onSubmit = vi.fn();
    const form = await createForm({ schema: list, value: rows, validator: async () => undefined, onSubmit });
    form.field('/rows/0').setText('x');
    await Promise.all([form.submit(), form.submit()]);
    expect(onSubmit).toHaveBeenCalledTimes(1);
  });

  test('is called off by a load while the schema loads', async () => {
    const onSubmit = vi.fn();
    const form = new Form({ schema: { $ref: 'urn:list' }, loadSchema: async () => list, value: rows, onSubmit });
    const submitted = form.submit();
    form.load({ rows: ['other'] });
    expect([await submitted, onSubmit.mock.calls]).toEqual([false, []]);
  });

  test('waits for a widget, and sends its result', async () => {
    const onSubmit = vi.fn();
    const form = await createForm({ schema: list, value: rows, onSubmit });
    const { waitFor, setValue } = form.field('/rows/0');
    let finish;
    waitFor(new Promise((resolve) => (finish = resolve)).then(setValue));
    const submitted = form.submit();
    finish('uploaded');
    expect([await submitted, onSubmit.mock.calls]).toEqual([true, [[{ rows: ['uploaded', 'b', 'c'] }]]]);
  });

  test('tells onInvalid of text that is no number', async () => {
    const onInvalid = vi.fn();
    const form = await createForm({ schema: { properties: { n: { type: 'number' } } }, onInvalid });
    form.field('/n').setText('abc');
    await form.submit();
    expect(onInvalid.mock.calls).toMatchObject([[{ valid: false, errors: [{ instanceLocation: '/n' }] }]]);
  });
});

describe('a host’s code', () => {
  test('a format that throws is an error on its field', async () => {
    vi.spyOn(console, 'error').mockImplementation(() => {});
    vi.spyOn(console, 'warn').mockImplementation(() => {});
    const onInput = vi.fn();
    const formats = { link: (typed) => !!new URL(typed) };
    const form = await createForm({ schema: { properties: { a: { ...text, format: 'link' } } }, formats, onInput });
    form.field('/a').setText('htt');
    form.field('/a').leave();
    expect([onInput.mock.calls, form.status.valid, form.field('/a').errors.length]).toEqual([
      [[{ a: 'htt' }]],
      false,
      1,
    ]);
  });

  test('a subscriber that throws disturbs no other', async () => {
    vi.spyOn(console, 'error').mockImplementation(() => {});
    const form = await createForm({ schema: list, value: rows });
    const other = vi.fn();
    form.subscribe(() => {
      throw new Error('Broken');
    });
    form.subscribe(other);
    form.respondWith(Promise.resolve());
    await flush(form);
    expect([other.mock.calls.length, form.status.submitting]).toEqual([2, false]);
  });

  test('after a subscriber that edits, the last onInput has the newest value', async () => {
    const onInput = vi.fn();
    const form = await createForm({ schema: list, value: rows, onInput });
    form.subscribe(() => form.value.rows[1] === 'b' && form.field('/rows/1').setText('y'));
    form.field('/rows/0').setText('x');
    expect(onInput.mock.lastCall).toEqual([{ rows: ['x', 'y', 'c'] }]);
  });

  test('a keystroke runs a validator and a computed value once, and is published once', async () => {
    const [validator, subscriber] = [vi.fn(), vi.fn()];
    const total = vi.fn(({ read }) => (read('/n') ?? 0) * 2);
    const schema = { properties: { n: { type: 'number' }, total: { type: 'number' } } };
    const form = await createForm({ schema, validator, computed: { '/total': total } });
    form.subscribe(subscriber);
    for (const mock of [validator, total]) mock.mockClear();
    form.field('/n').setText('4');
    expect([form.value.total, ...[validator, total, subscriber].map(({ mock }) => mock.calls.length)]).toEqual([
      8, 1, 1, 1,
    ]);
  });

  test('an undeclared computed property is not taken for that of the rows', async () => {
    const schema = { properties: { rows: { type: 'array', items: { properties: { total: { type: 'number' } } } } } };
    const computed = { '/total': ({ read }) => read('/rows').length };
    expect((await createForm({ schema, value: { rows: [{ total: 5 }] }, computed })).value.total).toBe(1);
  });

  test('removing a row asks a value range nothing new', async () => {
    const has = vi.fn(() => true);
    const schema = { type: 'array', items: { ...text, valueRange: 'urn:city' } };
    const value = Array.from({ length: 300 }, (_, n) => `City ${n}`);
    const form = await createForm({ schema, value, sources: { 'urn:city': { has } } });
    await form.runChecks();
    expect(has).toHaveBeenCalledTimes(300);
    form.field('/0').remove();
    await form.runChecks();
    expect(has).toHaveBeenCalledTimes(300);
  });
});

describe('fields', () => {
  test('a read-only root stays locked after a custom error', async () => {
    const form = await createForm({ schema: { ...list, readOnly: true }, value: rows });
    form.configure({ customError: 'No' });
    form.reportValidity();
    form.configure({ customError: undefined });
    expect(form.field('/rows/0').readOnly).toBe(true);
  });

  test('a row that undo brings back has the present settings', async () => {
    const form = await createForm({ schema: list, value: rows });
    form.field('/rows/0').remove();
    form.configure({ lang: 'de', uiSchema: { rows: { items: { 'ui:readonly': true } } } });
    await form.ready;
    form.undo();
    expect(form.field('/rows/0')).toMatchObject({ value: 'a', readOnly: true, lang: 'de' });
  });

  test('an optional group that gets data marks all that it requires', async () => {
    const address = { properties: { street: text, town: text }, required: ['street', 'town'] };
    const form = await createForm({ schema: { properties: { address } } });
    const marks = () => form.field('/address').children.map(({ required }) => required);
    expect(marks()).toEqual([false, false]);
    form.field('/address/street').setText('High St');
    expect(marks()).toEqual([true, true]);
  });

  test('the last row can move down once it is copied', async () => {
    const form = await createForm({ schema: list, value: rows, uiSchema: COPYABLE });
    form.field('/rows/2').copy();
    expect(form.field('/rows/2').can.moveDown).toBe(true);
  });

  test('a copy has the picked variants, and no readOnly property', async () => {
    const pay = { oneOf: [{ properties: { card: text } }, { properties: { iban: text } }] };
    const schema = { type: 'array', items: { properties: { id: { ...text, readOnly: true }, name: text, pay } } };
    const form = await createForm({ schema, value: [{ id: '1', name: 'Ada' }], uiSchema: COPYABLE });
    form.field('/0/pay').variants[0].pick(1);
    form.field('/0').copy();
    expect([form.value[1].id, form.value[1].name, form.field('/1/pay').variants[0].selected]).toEqual([
      undefined,
      'Ada',
      1,
    ]);
  });

  test('an entry survives a switch to a variant that declares its name, and back', async () => {
    const oneOf = [
      { properties: { a: text }, required: ['a'] },
      { properties: { b: { type: 'object', properties: { c: text } } }, required: ['b'] },
    ];
    const form = await createForm({ schema: { type: 'object', oneOf }, value: { a: '1', b: 'text' } });
    for (const option of [1, 0]) form.field('').variants[0].pick(option);
    expect(form.value).toEqual({ a: '1', b: 'text' });
  });
});

describe('two unions on one object', () => {
  const variant = (tag, value, shared) => ({ properties: { [tag]: { const: value }, shared }, required: [tag] });
  const withShared = (first, second) => ({
    type: 'object',
    allOf: [
      { oneOf: [variant('pay', 'card', first), variant('pay', 'bank', {})] },
      { oneOf: [variant('ship', 'post', {}), variant('ship', 'van', second)] },
    ],
  });
  const tags = { type: 'array', items: text, default: ['z'] };

  test.each([
    [tags, { type: 'number' }],
    [tags, { anyOf: [{ type: 'integer' }, text] }],
    [{ enum: ['p', 'q'] }, { type: 'boolean' }],
  ])('offer no field for a property that must be %j and %j', async (first, second) => {
    const form = await createForm({ schema: withShared(first, second), value: { pay: 'card', ship: 'van' } });
    expect([form.field('/shared'), form.status.valid]).toEqual([undefined, true]);
  });

  test('keep what such a property held for when they agree again', async () => {
    const value = { pay: 'card', ship: 'post', shared: ['a'] };
    const form = await createForm({ schema: withShared(tags, { type: 'number' }), value });
    form.field('').variants[1].pick(1);
    expect([form.value, form.status.valid]).toEqual([{ pay: 'card', ship: 'van' }, true]);
    form.field('').variants[1].pick(0);
    expect(form.value).toEqual(value);
  });

  test('a variant that is cleared stays so beside the object’s own data, and its data returns', async () => {
    const oneOf = [variant('pay', 'card', text), variant('pay', 'bank', text)];
    const value = { order: { note: 'x', pay: 'card', shared: 'y' } };
    const order = {
      properties: { note: text },
      oneOf: oneOf.map((it) => ({ allOf: [{ properties: { note: text } }, it] })),
    };
    const form = await createForm({ schema: { properties: { order } }, value });
    form.field('/order').variants[0].pick(-1);
    expect([form.value, form.field('/order').variants[0].selected]).toEqual([{ order: { note: 'x' } }, -1]);
    form.field('/order').variants[0].pick(0);
    expect(form.value).toEqual(value);
  });
});

describe('taking an edit back by hand', () => {
  test('an emptied list leaves where it is in the way', async () => {
    const schema = { properties: { a: text, rows: { ...list.properties.rows, default: ['z'] } }, maxProperties: 1 };
    const form = await createForm({ schema, value: { a: 'x' }, defaults: 'hint' });
    form.field('/rows').add().remove();
    expect(form.value).toEqual({ a: 'x' });
  });

  test('the text "null" is a text', async () => {
    const form = await createForm({ schema: { properties: { name: text } } });
    for (const typed of ['nul', 'null']) form.field('/name').setText(typed);
    expect(form.value).toEqual({ name: 'null' });
  });
});

describe('document mode', () => {
  const open = (schema, value?) => createForm({ schema, value, mode: 'document' });

  test('a variant’s data returns after the empty option', async () => {
    const oneOf = [
      { title: 'Card', properties: { card: text }, required: ['card'] },
      { title: 'Bank', properties: { iban: text }, required: ['iban'] },
    ];
    const form = await open({ properties: { pay: { oneOf } } }, { pay: { card: '1' } });
    for (const option of [-1, 0]) form.field('/pay').variants[0].pick(option);
    expect(form.value).toEqual({ pay: { card: '1' } });
  });

  test('setValue makes a list where the schema has one', async () => {
    const form = await open(list);
    form.setValue('/rows/0', 'bug');
    expect(form.value).toEqual({ rows: ['bug'] });
  });

  test('setValue leaves the original alone', async () => {
    const form = await open(list, { rows: ['p'] });
    form.setValue('/rows/0', 'q');
    expect(form.field('/rows/0').document.original).toBe('p');
  });
});

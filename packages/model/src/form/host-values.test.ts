import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { Form } from '../core.js';
import { checkbox, list, object, text, when } from '../testing/schemas.js';

const number = { type: 'number' };
const variant = (title, name) => object({ [name]: text }, { title });
const either = { anyOf: [variant('Card', 'card'), variant('Bank', 'iban')] };

/** A form with a parent that assigns values as the element does. */
function open(schema, value?, options?) {
  const emitted = [];
  const form = new Form({ schema, value, onInput: (value) => emitted.push(value), ...options });
  const type = (pointer, keys) =>
    [...keys].forEach((key) => form.field(pointer).setText(form.field(pointer).text + key));
  return { form, emitted, type, assign: (value) => form.absorb(value) || form.load(value) };
}

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

describe('an amendment', () => {
  test.each(['10.05', '-5', '0.001', '1e3'])('leaves %s as it is typed, in a row whose total the host adds', (keys) => {
    const { form, type, assign } = open(list(object({ price: number, total: number })), [{}]);
    for (const key of keys) {
      type('/0/price', key);
      assign(form.value.map((row) => ({ ...row, total: (row.price ?? 0) * 2 })));
    }
    expect([form.field('/0/price').text, form.value]).toEqual([keys, [{ price: +keys, total: keys * 2 }]]);
  });

  test('keeps errors, hidden data, undo and dirty', () => {
    const schema = object(
      { pet: checkbox, age: number, mail: text, at: number },
      when('pet', true, { properties: { name: text } }),
    );
    const { form, type, assign } = open(
      schema,
      { pet: true, name: 'Rex', mail: 'a' },
      { errors: { '/mail': 'Taken' } },
    );
    return form.ready.then(() => {
      type('/age', 'x');
      form.field('/age').leave();
      form.field('/pet').setChecked(false);
      assign({ ...form.value, at: 1 });
      expect(form.status).toMatchObject({ dirty: true, errors: [{ pointer: '/age' }, { pointer: '/mail' }] });
      form.undo();
      expect([form.value, form.field('/age').text]).toEqual([{ pet: true, name: 'Rex', mail: 'a', at: 1 }, 'x']);
    });
  });

  test('that comes late undoes no newer keystroke', () => {
    const { form, emitted, type, assign } = open(object({ code: text, size: number }));
    type('/code', 'abc');
    const seen = emitted.map(({ code }) => {
      assign({ code: code.toUpperCase(), size: code.length });
      return form.value;
    });
    expect(seen).toEqual([
      { code: 'abc', size: 1 },
      { code: 'abc', size: 2 },
      { code: 'ABC', size: 3 },
    ]);
  });

  test('that is unlike all that was typed has the last word', () => {
    const { form, type, assign } = open(object({ a: text, b: text }));
    type('/a', 'one');
    type('/b', 'two');
    assign({});
    expect([form.value, form.field('/b').text]).toEqual([{}, '']);
  });

  test('keeps a typed space until the field is left', () => {
    const { form, type, assign } = open(object({ name: text }));
    form.field('/name').setText('Ada');
    assign({ name: 'Ada' });
    type('/name', ' ');
    assign({ name: 'Ada' });
    expect([form.value, form.field('/name').text]).toEqual([{ name: 'Ada' }, 'Ada ']);
    form.field('/name').leave();
    expect(form.field('/name').text).toBe('Ada');
  });

  test('keeps the state of a row with the row when the host removes another', () => {
    const { form, assign } = open(list(either), [{ card: '1' }, {}]);
    form.field('/1').variants[0].pick(1);
    form.field('/0/card').setText('12');
    assign([{}]);
    expect(form.field('/0').variants[0].selected).toBe(1);
  });

  test.each([
    ['after two seconds', () => vi.advanceTimersByTime(2001)],
    ['after a submit', (form) => form.submitNow()],
    ['once the focus has left the fields', (form) => form.blur()],
  ])('is a load %s', (_, happen) => {
    const { form, type, assign } = open(object({ a: number, b: number }));
    type('/a', '1.');
    happen(form);
    assign({ a: 1, b: 2 });
    expect([form.field('/a').text, form.status.dirty, form.canUndo]).toEqual(['1', false, false]);
  });
});

test('echoes change nothing however late, while the person types and then while they stay late', () => {
  const { form, emitted, type, assign } = open(object({ a: text }));
  for (const key of 'abc') {
    type('/a', key);
    vi.advanceTimersByTime(1500);
  }
  for (const value of emitted) {
    assign({ ...value });
    expect(form.value).toEqual({ a: 'abc' });
    vi.advanceTimersByTime(3000);
  }
  expect(form.status.dirty).toBe(true);
});

test.each([0, 3000])('a value that was changed in place is judged and shown rightly, %i ms after an edit', (delay) => {
  const sizes = list({ enum: ['S', 'M'] }, { uniqueItems: true });
  const { form, type, assign } = open(object({ a: text, home: object({ floor: { ...number, maximum: 9 } }), sizes }), {
    home: { floor: 1 },
    sizes: [],
  });
  type('/a', 'x');
  vi.advanceTimersByTime(delay);
  form.value.home.floor = 10;
  assign({ ...form.value });
  expect([form.status.valid, form.field('/home/floor').text]).toEqual([false, '10']);
  form.value.sizes.push('M');
  assign({ ...form.value });
  expect(form.field('/sizes').choices.map(({ selected }) => selected)).toEqual([false, true]);
});

describe('setValue', () => {
  const schema = object({ n: number, home: object({ town: text }), tags: list(text), size: { ...number, default: 4 } });

  test('changes one part, makes what leads to it, and is no input', () => {
    const { form, emitted, type } = open(schema);
    type('/n', '1.');
    form.setValue('/home/town', 'Oslo');
    form.setValue('/tags/0', 'a');
    form.setValue('/tags/-', 'b');
    expect([form.value, form.field('/n').text]).toEqual([
      { n: 1, size: 4, home: { town: 'Oslo' }, tags: ['a', 'b'] },
      '1.',
    ]);
    expect(emitted).toHaveLength(2);
  });

  test('removes with undefined, also a default or a row', () => {
    const { form } = open(schema, { tags: ['a', 'b'] });
    form.setValue('/size', undefined);
    form.setValue('/tags/0', undefined);
    expect([form.value, form.status.dirty]).toEqual([{ tags: ['b'] }, false]);
  });

  test('stays through the undo of what was being typed', () => {
    const { form, type } = open(schema);
    type('/n', '1');
    form.setValue('/home/town', 'Oslo');
    type('/n', '2');
    form.undo();
    expect(form.value).toEqual({ size: 4, home: { town: 'Oslo' } });
  });

  test('names what is wrong with its arguments, and takes __proto__ as a name', () => {
    const { form } = open(schema, { tags: [] });
    expect(() => form.setValue('n', 1)).toThrow(/"n" is no JSON Pointer/);
    expect(() => form.setValue('/n', new Date())).toThrow(/not JSON/);
    expect(() => form.setValue('/tags/5', 'a')).toThrow(/"5" is no position/);
    form.setValue('/__proto__/polluted', true);
    expect([Object.hasOwn(form.value, '__proto__'), {}.polluted]).toEqual([true, undefined]);
  });
});

test('undo and redo step through committed edits, and each is an input', () => {
  const { form, emitted, type } = open(object({ a: text, b: text }));
  type('/a', 'one');
  form.field('/a').leave();
  type('/b', 'two');
  emitted.length = 0;
  for (const step of ['undo', 'undo', 'undo', 'redo']) form[step]();
  expect(emitted).toEqual([{ a: 'one' }, {}, { a: 'one' }]);
  type('/b', 'x');
  expect(form.canRedo).toBe(false);
  form.load({});
  expect(form.canUndo).toBe(false);
});

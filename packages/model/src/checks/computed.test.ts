import { afterEach, describe, expect, test, vi } from 'vitest';
import { createForm } from '../core.js';

const number = { type: 'number' };
const object = (properties, more = {}) => ({ type: 'object', properties, ...more });
const schema = object({
  note: { type: 'string' },
  lines: { type: 'array', items: object({ qty: number, price: number, sum: number, share: number }) },
  net: number,
  total: { ...number, maximum: 100 },
});

async function invoice(options = {}) {
  const computed = {
    '/total': vi.fn(({ read }) => read('/net') * 2),
    '/net': vi.fn(({ read }) => read('/lines').reduce((net, { sum = 0 }) => net + sum, 0)),
    '/lines/*/sum': vi.fn(({ read }) => read('1/qty') * read('1/price')),
  };
  const lines = [
    { qty: 1, price: 2 },
    { qty: 3, price: 4 },
  ];
  const form = await createForm({ schema, value: { lines }, computed, ...options });
  const runs = () => Object.values(computed).map((compute) => compute.mock.calls.splice(0).length);
  return { form, runs };
}
const sums = ({ value }) => [...value.lines.map(({ sum }) => sum), value.total];

afterEach(() => void vi.restoreAllMocks());

test('they are there after a load, in any order of writing, and are no edit', async () => {
  const { form, runs } = await invoice();
  expect([sums(form), runs(), form.status.dirty, form.canUndo]).toEqual([[2, 12, 28], [1, 1, 2], false, false]);
  form.load({ lines: [{ qty: 2, price: 2, sum: 99 }] });
  expect(sums(form)).toEqual([4, 8]);
});

test('subscribers, onInput and the validator see only the computed value, and its echo changes nothing', async () => {
  const totals = [];
  const { form } = await invoice({
    onInput: ({ total }) => totals.push(total),
    validator: ({ total }) => void totals.push(total),
  });
  form.subscribe(() => totals.push(form.value.total));
  form.field('/lines/0/qty').setText('2');
  expect(totals).toEqual([28, 32, 32, 32]);
  const echo = structuredClone(form.value);
  form.field('/lines/0/qty').setText('2.');
  form.field('/lines/0/qty').setText('2.5');
  expect([form.absorb(echo), form.value.total, form.field('/lines/0/qty').text]).toEqual([true, 34, '2.5']);
});

test('a function runs again only when what it reads changes', async () => {
  const { form, runs } = await invoice();
  runs();
  form.field('/note').setText('Hello');
  expect(runs()).toEqual([0, 0, 0]);
  form.field('/lines/1/qty').setText('1');
  expect(runs()).toEqual([1, 1, 1]);
  form.field('/lines/1').move(-1);
  expect([runs(), sums(form)]).toEqual([
    [0, 1, 0],
    [4, 2, 12],
  ]);
});

test('undo and redo keep them right through edits and rows', async () => {
  const { form } = await invoice();
  const edits = [
    () => form.field('/lines').add(),
    () => form.field('/lines/2/qty').setValue(5),
    () => ['1', '10'].forEach((text) => form.field('/lines/2/price').setText(text)),
    () => form.field('/lines/0').remove(),
    () => form.field('/lines/0').move(1),
    () => form.field('/lines/1/qty').setText(''),
  ];
  const values = [form.value];
  for (const edit of edits) values.push((edit(), form.commit(), form.value));
  expect(sums(form)).toEqual([50, undefined, 100]);
  for (const value of values.toReversed().slice(1)) expect((form.undo(), form.value)).toEqual(value);
  expect([form.canUndo, form.status.dirty]).toEqual([false, false]);
  for (const value of values.slice(1)) expect((form.redo(), form.value)).toEqual(value);
});

test('their fields are read-only even with an error, until `computed` goes', async () => {
  const { form } = await invoice();
  form.field('/lines/0/qty').setText('100');
  form.field('/total').setText('1');
  form.setValue('/total', 1);
  expect(form.field('/total')).toMatchObject({ value: 424, readOnly: true, errors: ['Must be at most 100'] });
  expect(await form.submit()).toBe(false);
  form.configure({ computed: undefined });
  expect(form.field('/lines/0/sum').readOnly).toBe(false);
});

test('a row may read the row before it, the total of all, and the row around it', async () => {
  const computed = {
    '/lines/*/sum': ({ read }) => read('1').qty + (read('1-1/sum') ?? 0),
    '/lines/*/share': ({ read }) => read('1/sum') / read('/net'),
    '/net': ({ read }) => read('/lines').reduce((net, { sum }) => net + sum, 0),
    '/note': ({ read }) => Object.keys(read('')).join(),
  };
  const { value } = await createForm({ schema, computed, value: { lines: [{ qty: 1 }, { qty: 2 }] } });
  expect(value).toEqual({
    lines: [
      { qty: 1, sum: 1, share: 0.25 },
      { qty: 2, sum: 3, share: 0.75 },
    ],
    net: 4,
    note: 'lines,net',
  });
});

test('a condition follows a computed value, and a hidden field is not computed', async () => {
  const form = await createForm({
    schema: object(
      { a: number, b: number },
      { if: { properties: { b: { minimum: 10 } } }, then: object({ c: number }) },
    ),
    computed: { '/b': ({ read }) => read('/a') * 2, '/c': ({ read }) => read('/b') + 1 },
    value: { a: 1 },
  });
  const values = ['5', '2'].map((text) => (form.field('/a').setText(text), form.value));
  expect(values).toEqual([
    { a: 5, b: 10, c: 11 },
    { a: 2, b: 4 },
  ]);
});

test('an optional group leaves with its computed value', async () => {
  const form = await createForm({
    schema: object({ post: object({ kilos: number, cost: number }, { required: ['kilos'] }) }),
    computed: { '/post/cost': ({ read }) => read('1/kilos') * 2 },
  });
  const values = ['1', ''].map((text) => (form.field('/post/kilos').setText(text), form.value));
  expect([values, form.status.valid]).toEqual([[{ post: { kilos: 1, cost: 2 } }, {}], true]);
});

test('a function that throws leaves its field empty with an error, until it can run', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  const { form } = await invoice({ value: {} });
  expect([await form.submit(), form.status.errors]).toEqual([
    false,
    [{ pointer: '/net', message: 'This could not be calculated' }],
  ]);
  expect(warn.mock.calls[0][0]).toContain('"/net"');
  form.field('/lines').add();
  expect([form.value.total, form.status.valid]).toEqual([0, true]);
});

test.each([
  [{ '/net': ({ read }) => read('/total'), '/total': ({ read }) => read('/net') }, 'in a circle: /net → /total → /net'],
  [{ '/net': ({ read }) => read('0') }, 'in a circle: /net → /net'],
  [{ '/net': ({ read }) => (read('').total ?? 0) + 1, '/total': ({ read }) => read('').net + 1 }, 'in a circle'],
  [{ total: () => 1 }, 'The key "total" of `computed` must be a JSON Pointer'],
  [{ '/total': 1 }, 'must be a function'],
])('bad formulas are a clear error %#', (computed, message) =>
  expect(createForm({ schema, computed })).rejects.toThrow(message),
);

test('the form comes back with its value once a circle is mended', async () => {
  const { form } = await invoice();
  form.configure({ computed: { '/net': ({ read }) => read('/net') } });
  expect([form.field(''), form.status.valid, await form.submit()]).toEqual([undefined, false, false]);
  form.configure({ computed: { '/net': () => 1 } });
  expect([form.field('/net').value, sums(form), form.status.valid]).toEqual([1, [2, 12, 28], true]);
});

describe('a long chain of rows', () => {
  const schema = { type: 'array', items: { properties: { sum: { type: 'number' } } } };
  const chain = (length, compute) =>
    createForm({ schema, value: Array.from({ length }, () => ({})), computed: { '/*/sum': compute } });

  test.each([
    ['by its pointer', 3000, ({ read }) => (read(`/${read('1#') + 1}/sum`) ?? 0) + 1],
    ['through the list', 300, ({ read }) => (read('')[read('1#') + 1]?.sum ?? 0) + 1],
  ])('is no circle where each reads the next %s', async (_, length, compute) => {
    expect((await chain(length, compute)).value[0].sum).toBe(length);
  });

  test('is one where the last reads the first', async () => {
    await expect(chain(350, ({ read }) => read(`/${(read('1#') + 1) % 350}/sum`) + 1)).rejects.toThrow('in a circle');
  });
});

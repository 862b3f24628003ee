import { expect, test, vi } from 'vitest';
import { createForm } from '../core.js';
import { text } from '../testing/schemas.js';

const times = (length, make) => Array.from({ length }, (_, index) => make(index));
const group = (name) => ({ properties: { [name]: text }, required: [name] });

const conditions = (count) => ({
  type: 'object',
  properties: Object.fromEntries(times(count, (n) => [`on${n}`, { type: 'boolean' }])),
  allOf: times(count, (n) => ({
    if: { type: 'object', properties: { [`on${n}`]: { const: true } }, required: [`on${n}`] },
    then: group(`x${n}`),
    else: group(`y${n}`),
  })),
});
const parts = (count) => ({
  type: 'object',
  properties: { on0: { type: 'boolean' }, id: { type: 'string', readOnly: true } },
  allOf: times(count, (n) => group(`x${n}`)),
});
const variants = (count) => ({
  type: 'object',
  properties: {
    on0: { type: 'boolean' },
    x0: text,
    union: { oneOf: times(count, (n) => ({ type: 'object', properties: { kind: { const: n }, [`x${n}`]: text } })) },
  },
  required: ['x0'],
});

/** How often opening a form, and then ticking a box in it, looks at the schema. */
async function readsOf(schema) {
  let reads = 0;
  const counting = {
    getOwnPropertyDescriptor: (object, key) => (reads++, Object.getOwnPropertyDescriptor(object, key)),
  };
  const watched = JSON.parse(JSON.stringify(schema), (_, part) =>
    typeof part === 'object' ? new Proxy(part, counting) : part,
  );
  const form = await createForm({ schema: watched, value: { union: { kind: 3 } } });
  form.field('/on0').setChecked(true);
  expect(form.field('/x0').required).toBe(true);
  return reads;
}

test.each([
  ['conditions', conditions],
  ['parts of an allOf', parts],
  ['variants', variants],
])('ten times as many %s take at most ten times the work', async (_, schemaOf) => {
  const few = await readsOf(schemaOf(20));
  expect(few).toBeGreaterThan(20);
  expect(await readsOf(schemaOf(200))).toBeLessThanOrEqual(few * 10);
});

/** How often some work looks at the compiled schema, which every step of the model and the validator does. */
function lookUpsOf(form, work) {
  const prototype = Object.getPrototypeOf(form.field('').nodes[0]);
  const spies = ['annotation', 'map', 'list', 'one'].map((method) => vi.spyOn(prototype, method));
  work();
  const count = spies.reduce((sum, { mock }) => sum + mock.calls.length, 0);
  vi.restoreAllMocks();
  return count;
}

test('a key that decides none of many dependencies looks at none of them', async () => {
  const byName = (make) => Object.fromEntries(times(100, (n) => [`q${n}`, make(`q${n}`)]));
  const branchesOf = (name) => ['a', 'b'].map((it) => ({ properties: { [name]: { enum: [it] }, [name + it]: text } }));
  const schema = {
    properties: { name: text, ...byName(() => ({ enum: ['a', 'b'] })) },
    dependencies: byName((name) => ({ oneOf: branchesOf(name) })),
  };
  const form = await createForm({ schema, value: byName(() => 'a') });
  for (const typed of ['A', 'Ad']) form.field('/name').setText(typed);
  expect(lookUpsOf(form, () => form.field('/name').setText('Ada'))).toBeLessThan(100);
  expect(lookUpsOf(form, () => form.field('/q0').choices[1].choose())).toBeGreaterThan(0);
  expect([!!form.field('/q0a'), !!form.field('/q0b')]).toEqual([false, true]);
});

test('a row of a tagged union costs the same among ten times as many branches', async () => {
  const workFor = async (count) => {
    const form = await createForm({
      schema: { type: 'array', items: variants(count).properties.union },
      value: [{ kind: 1 }],
    });
    const load = (rows) => () => {
      form.load(times(rows, (n) => ({ kind: n % 10 })));
      expect(form.field('').children.map((row) => row.variants[0].selected)).toEqual(times(rows, (n) => n % 10));
    };
    load(10)();
    return lookUpsOf(form, load(60)) - lookUpsOf(form, load(10));
  };
  const few = await workFor(20);
  expect(few).toBeGreaterThan(0);
  expect(await workFor(200)).toBe(few);
});

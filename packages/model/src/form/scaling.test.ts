import { expect, test } from 'vitest';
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

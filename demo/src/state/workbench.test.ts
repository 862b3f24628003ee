import { expect, test } from 'vitest';
import { Workbench } from './workbench.js';

function benchWith(draft) {
  const bench = new Workbench();
  bench.replace({ schema: '{ "title": "First" }', value: '{ "a": 1 }', ...draft });
  return bench;
}

test('a typed schema that the form refuses gives way to the one before', () => {
  const bench = benchWith();
  bench.type('schema', '{ "title": "Second" }');
  bench.read();
  bench.refuseSchema(new Error('Too many fields'));
  expect(bench.good.schema).toEqual({ title: 'First' });
  expect(bench.problems.schema.message).toBe('Too many fields');
  expect(bench.draft.schema).toContain('Second');
});

test('a value that the form refuses is not blamed on the schema', () => {
  const bench = benchWith();
  bench.type('value', '[]');
  bench.read();
  bench.refuseSchema(new Error('Too deep'));
  expect(bench.problems).toEqual({});
  expect(bench.good.schema).toEqual({ title: 'First' });
});

test("a schema that is pasted over an example's starts afresh, and one that is edited does not", () => {
  const valueAfter = (schema) => {
    const bench = benchWith({ example: 'one', schema: '{ "properties": { "a": {} } }' });
    for (const text of ['', schema]) {
      bench.type('schema', text);
      bench.read();
    }
    return bench.draft.value;
  };
  expect(valueAfter('{ "properties": { "b": {} } }')).toBe('');
  expect(valueAfter('{ "properties": { "a": {}, "b": {} } }')).toBe('{ "a": 1 }');
});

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

test("defaults reach the value's text, unless that or the schema is half-typed", () => {
  const textAfterDefaults = (draft) => {
    const bench = benchWith(draft);
    bench.takeDefaults({ b: 2 });
    return bench.draft.value;
  };
  expect(textAfterDefaults()).toBe('{\n  "b": 2\n}');
  expect(textAfterDefaults({ value: '{ "a"' })).toBe('{ "a"');
  expect(textAfterDefaults({ schema: '{' })).toBe('{ "a": 1 }');
});

test("an edit is written by the form's patch, or without one that does not fit the text", () => {
  const bench = benchWith({ value: 'a: true # for the audit\n' });
  const add = { op: 'add', path: '/b', value: true };
  bench.takeValue({ b: true }, [{ op: 'remove', path: '/a' }, add]);
  expect(bench.draft.value).toBe('b: true\n');
  bench.takeValue({ a: false, b: true }, [add]);
  expect(bench.draft.value).toBe('a: false # for the audit\nb: true\n');
});

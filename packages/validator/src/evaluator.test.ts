import { expect, test } from 'vitest';
import { compileNodes } from './compile-nodes.js';
import { Evaluator } from './evaluator.js';
import { EXTRAS } from './extras.js';

/** Validates one value after another with one cache, and tells the verdict and how many schemas were applied. */
function session(schema) {
  const { root } = compileNodes(schema, { dataReferences: true, extras: EXTRAS });
  const evaluator = new Evaluator();
  return (value) => {
    const before = evaluator.evaluations;
    return [evaluator.evaluateRoot(root, value).valid, evaluator.evaluations - before];
  };
}

test('an edit applies only the schemas on its path', () => {
  const judge = session({ items: { properties: { n: { minimum: 0 } } } });
  const rows = Array.from({ length: 100 }, (_, n) => ({ n }));
  expect(judge(rows)).toEqual([true, 201]);
  expect(judge(rows)).toEqual([true, 0]);
  expect(judge(rows.with(50, { n: -1 }))).toEqual([false, 3]);
  expect(judge(rows.toReversed())).toEqual([true, 1]);
});

test('a choice of constants is a lookup', () => {
  const judge = session({ oneOf: Array.from({ length: 1000 }, (_, n) => ({ const: n })) });
  expect([judge(700), judge(-1)]).toEqual([
    [true, 2],
    [false, 1],
  ]);
});

test('a cached result still tells unevaluatedProperties what it evaluated', () => {
  const base = { $ref: '#/$defs/base' };
  const judge = session({
    $defs: { base: { properties: { a: true } } },
    allOf: [base, { ...base, unevaluatedProperties: false }],
  });
  expect([judge({ a: 1 })[0], judge({ a: 1, b: 1 })[0]]).toEqual([true, false]);
});

test('a result is not reused where a dynamic reference leads elsewhere', () => {
  const listOf = (type) => ({ $id: type, $ref: 'list', $defs: { item: { $dynamicAnchor: 'item', type } } });
  const judge = session({
    $defs: { list: { $id: 'list', items: { $dynamicRef: '#item' }, $defs: { item: { $dynamicAnchor: 'item' } } } },
    properties: { a: listOf('number'), b: listOf('string') },
  });
  const shared = [1];
  expect([judge({ a: shared })[0], judge({ a: shared, b: shared })[0]]).toEqual([true, false]);
});

test('editing the target of $data checks its readers again, and no others', () => {
  const judge = session({
    properties: { low: true, range: { items: { minimum: { $data: '2/low' } } }, other: { items: true } },
  });
  const value = { low: 1, range: [5], other: [1] };
  judge(value);
  expect(judge({ ...value, low: 6 })).toEqual([false, 4]);
  expect(judge({ ...value, low: 6, other: [] })).toEqual([false, 2]);
});

test('a row that reads its neighbour is judged again when it moves', () => {
  const judge = session({ items: { properties: { n: { minimum: { $data: '1-1/n' } } } } });
  const rows = [{ n: 1 }, { n: 2 }];
  expect([judge(rows)[0], judge(rows.toReversed())[0]]).toEqual([true, false]);
});

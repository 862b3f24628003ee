import type { JsonObject } from 'schema-form/validator';
import { times, type Workload } from './workloads.js';

const text = { type: 'string' };
const named = (count: number, make: (index: number) => [string, JsonObject | string]) =>
  Object.fromEntries(times(count, make));

function listOf(items: JsonObject, rows: JsonObject[], key: string): Workload {
  const schema = { type: 'object', properties: { rows: { type: 'array', items } } };
  return { parts: [], schema, value: { rows }, controls: 3 * rows.length, typed: `/rows/0/${key}` };
}

function union(count: number): Workload {
  const branch = (n: number) => ({
    type: 'object',
    required: ['type'],
    properties: { type: { const: `type${n}` }, [`a${n}`]: text, [`b${n}`]: text },
  });
  const rows = times(300, (n) => ({ type: `type${n % count}`, [`a${n % count}`]: 'text' }));
  return listOf({ oneOf: times(count, branch) }, rows, 'a0');
}

function questions(areDependent: boolean): Workload {
  const branches = (n: number) =>
    ['a', 'b'].map((it) => ({ properties: { [`q${n}`]: { enum: [it] }, [it + n]: text } }));
  const asked = { name: text, ...named(300, (n) => [`q${n}`, { enum: ['a', 'b'] }]) };
  const schema: JsonObject = areDependent
    ? { properties: asked, dependencies: named(300, (n) => [`q${n}`, { oneOf: branches(n) }]) }
    : { properties: { ...asked, ...named(300, (n) => [`a${n}`, text]) } };
  return { parts: [], schema, value: named(300, (n) => [`q${n}`, 'a']), controls: 601, typed: '/name' };
}

function references(count: number): Workload {
  const properties = {
    id: { ...text, valueDefine: 'urn:rows' },
    name: text,
    next: { ...text, valueRange: 'urn:rows' },
  };
  const rows = times(count, (n) => ({ id: `id${n}`, name: 'text', next: `id${(n + 1) % count}` }));
  return listOf({ type: 'object', properties }, rows, 'name');
}

/** Pairs of a light and a heavy workload. Only ours renders them. */
export const GROWTH: Record<string, () => [light: Workload, heavy: Workload]> = {
  '300 rows of a tagged union: 20 and 200 branches': () => [union(20), union(200)],
  '601 fields: plain, and by 300 dependencies': () => [questions(false), questions(true)],
  'Rows that refer to each other: 50 and 1,000': () => [references(50), references(1000)],
};

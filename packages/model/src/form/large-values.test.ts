import { expect, test } from 'vitest';
import { formTools } from '../agent.js';
import { createForm } from '../core.js';
import { text } from '../testing/schemas.js';

const times = (length, make) => Array.from({ length }, (_, index) => make(index));
const optional = Object.fromEntries(times(50, (index) => [`note${index}`, text]));
const result = {
  type: 'object',
  properties: {
    rule: text,
    rank: { type: 'number', default: -1 },
    id: { ...text, readOnly: true },
    token: { ...text, writeOnly: true },
    ...optional,
  },
};
const run = { type: 'object', properties: { results: { type: 'array', items: result } } };
const schema = { type: 'object', properties: { version: text, runs: { type: 'array', items: run } } };
const report = (count = 1500) => ({ version: '2', runs: [{ results: times(count, (n) => ({ rule: `rule${n}` })) }] });
const open = (form, ...pointers) => pointers.forEach((pointer) => form.field(pointer).setView({ open: { '': true } }));

test('a value with too many fields opens folded, and a fold gets its fields when it is opened', async () => {
  const value = report();
  const form = await createForm({ schema, value });
  expect(form.field('/version').text).toBe('2');
  expect(form.field('/runs/0')).toMatchObject({ children: [], options: { collapsed: true } });
  open(form, '/runs/0', '/runs/0/results', '/runs/0/results/700');
  expect(form.field('/runs/0/results/699').children).toEqual([]);
  expect([form.value, form.status.dirty]).toEqual([value, false]);

  form.field('/runs/0/results/700/rule').setText('mine');
  expect(form.changes()).toEqual([{ op: 'replace', path: '/runs/0/results/700/rule', value: 'mine' }]);
  form.undo();
  expect(form.value).toEqual(value);
});

test('what is in an unbuilt fold is validated, can be set and added to, and keeps its secrets from a draft', async () => {
  const value = report();
  value.runs[0].results[9].rank = 'high';
  const form = await createForm({ schema, value });
  expect(form.status.errors).toEqual([{ pointer: '/runs/0', message: 'Results › Item 10 › Rank: Enter a number' }]);
  form.setValue('/runs/0/results/9', { rank: 1, token: 'hunter2' });
  expect(form.status.valid).toBe(true);
  expect(JSON.stringify(await form.getDraft())).not.toContain('hunter2');
  open(form, '/runs/0');
  form.field('/runs/0/results').add();
  expect([form.value.runs[0].results[0], form.value.runs[0].results.length]).toEqual([{ rule: 'rule0' }, 1501]);
  expect(form.value.runs[0].results[1500]).toEqual({ rank: -1 });
});

test('the copy of an unbuilt row has no read-only property, and an agent sees its fields only by asking', async () => {
  const value = report();
  value.runs[0].results[0].id = 'theirs';
  const form = await createForm({ schema, value, uiSchema: { 'ui:globalOptions': { copyable: true } } });
  const describe = async (pointer) => JSON.stringify(await formTools(form)[0].execute({ pointer }));
  expect(await describe('')).not.toContain('theirs');
  expect(await describe('/runs/0')).toContain('/runs/0/results');
  open(form, '/runs/0/results');
  form.field('/runs/0/results/0').copy();
  expect(form.value.runs[0].results.slice(0, 2)).toEqual([{ rule: 'rule0', id: 'theirs' }, { rule: 'rule0' }]);
});

test('the next value that fits is built whole', async () => {
  const form = await createForm({ schema, value: report() });
  form.load(report(2));
  expect(form.field('/runs/0/results/1/rank').value).toBe(-1);
});

test.each([{ showAll: true }, { computed: { '/version': () => '3' } }])(
  '%o needs all fields, and refuses it',
  async (options) => {
    await expect(createForm({ schema, value: report(), ...options })).rejects.toThrow('more than 60000 fields');
  },
);

test('the search of a very large document opens the folds that hold its text', async () => {
  const value = { rows: times(21_000, (n) => ({ a: `row${n}.`, b: 1 })) };
  const row = { type: 'object', properties: { a: text, b: { type: 'number' } } };
  const form = await createForm({ schema: { properties: { rows: { items: row } } }, value, mode: 'document' });
  expect(form.field('/rows/777/a')).toBeUndefined();
  form.field('').document.setFilter({ query: 'row777.' });
  expect(form.field('').document.filter.best).toBe('/rows/777/a');
}, 60_000);

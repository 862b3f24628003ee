import { expect, test } from 'vitest';
import { createForm, pageIn } from '../core.js';

const text = { type: 'string' };
const schema = { type: 'object', properties: { a: text, b: text, c: { type: 'object', properties: { d: text } } } };
const uiSchema = {
  'ui:layout': 'steps',
  'ui:sections': [{ id: 'one', fields: ['a'] }, { fields: ['b'] }, { id: 'end', fields: ['c'] }],
};

async function wizard(options = {}) {
  const heard = [];
  const form = await createForm({ schema, uiSchema, onStep: (step) => heard.push(step), ...options });
  const turn = (index) => form.field('').setView({ page: form.field('').sections[index].key, index });
  return { form, heard, turn };
}

test('the step is named by its id, else by its position or its group', async () => {
  const { form, heard, turn } = await wizard();
  expect(form.step).toBe('one');
  turn(1);
  turn(2);
  expect([form.step, heard, form.status.dirty, form.canUndo]).toEqual(['end', ['1', 'end'], false, false]);
  expect(
    (await wizard({ uiSchema: { 'ui:layout': 'steps' }, step: 'c' })).form.field('').sections.map(({ id }) => id),
  ).toEqual(['0', 'c']);
  expect((await wizard({ uiSchema: undefined })).form.step).toBeUndefined();
});

test('a step that the host sets is not reported back, and holds through a load', async () => {
  const { form, heard, turn } = await wizard({ step: 'end' });
  form.load({ a: 'late' });
  expect(pageIn(form.field('').view, form.field('').sections)).toBe(2);
  turn(1);
  form.step = 'end';
  turn(1);
  form.load({});
  expect(heard).toEqual(['1', '1', 'one']);
});

test('a step that does not exist gives way, and the host hears of it', async () => {
  const { form, heard } = await wizard();
  form.step = 'gone';
  expect([form.step, heard]).toEqual(['one', ['one']]);
});

test('a draft has the step and the folds', async () => {
  const groups = { uiSchema: { 'ui:layout': 'steps' } };
  const { form, turn } = await wizard(groups);
  turn(1);
  form.field('/c').setView({ open: { '': false } });
  const { form: next, heard } = await wizard(groups);
  await next.loadDraft(await form.getDraft());
  expect([next.step, heard, next.field('/c').view.open]).toEqual(['c', ['c'], { '': false }]);
});

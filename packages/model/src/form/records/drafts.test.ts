import { readFileSync } from 'node:fs';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { openRecord } from '../../testing/record-server.js';

const text = { type: 'string' };
const schema = {
  type: 'object',
  properties: {
    name: { ...text, minLength: 3 },
    age: { type: 'integer' },
    password: { ...text, format: 'password' },
    photo: { ...text, format: 'data-url' },
    company: { type: 'boolean' },
    rows: { type: 'array', items: text },
    pay: {
      oneOf: [
        { title: 'Card', properties: { card: text }, required: ['card'] },
        { title: 'Bank', properties: { iban: text }, required: ['iban'] },
      ],
    },
  },
  if: { properties: { company: { const: true } }, required: ['company'] },
  then: { properties: { vat: text, pin: { ...text, writeOnly: true } } },
};
const saved = { name: 'Ada', photo: 'data:,picture', company: true, vat: 'AT1', rows: ['a', 'b'], pay: { card: '4' } };
/** Made by the release that brought the format. It must open in every later one, so it never changes. */
const sample = () => JSON.parse(readFileSync(new URL('../../testing/draft-1.json', import.meta.url), 'utf8'));

async function draftAfterEdits() {
  const { form, at, enter } = await openRecord(schema, saved);
  enter('/name', 'Al');
  enter('/age', '4x');
  enter('/password', 'secret');
  enter('/pin', 'secret');
  at('/company').setChecked(false);
  at('/rows/1').move(-1);
  at('/pay').variants[0].pick(1);
  return form.getDraft();
}

function expectRestored({ form, at }) {
  expect([at('/name').errors, at('/age').text]).toEqual([['Enter at least 3 characters'], '4x']);
  expect([at('/pay').variants[0].selected, form.value.photo]).toEqual([1, saved.photo]);
  expect(form.changes()).toContainEqual({ op: 'move', from: '/rows/1', path: '/rows/0' });
  at('/company').setChecked(true);
  at('/pay').variants[0].pick(0);
  expect(form.value).toEqual({ ...saved, name: 'Al', rows: ['b', 'a'] });
}

beforeEach(() => void vi.spyOn(console, 'warn').mockImplementation(() => {}));
afterEach(() => void vi.restoreAllMocks());

describe('a draft', () => {
  test('holds no secret or file, also no hidden one', async () => {
    const stored = JSON.stringify(await draftAfterEdits());
    expect(stored).toContain('AT1');
    expect(stored).not.toMatch(/secret|picture/);
  });

  test.each([
    ['of this release', draftAfterEdits],
    ['of format 1', sample],
  ])('%s brings back typed text, errors, variants, moves and hidden data', async (_, draftOf) => {
    const opened = await openRecord(schema, saved);
    expect(await opened.form.loadDraft(await draftOf())).toEqual({ warnings: [] });
    expectRestored(opened);
  });

  test('is merged with a newer record', async () => {
    const { form } = await openRecord(schema, { ...saved, name: 'Bob', rows: ['a', 'b', 'c'] });
    await form.loadDraft(sample());
    expect([form.value.name, form.value.rows.toSorted()]).toEqual(['Al', ['a', 'b', 'c']]);
    expect(form.proposals).toEqual([{ pointer: '/name', value: 'Bob', by: 'server' }]);
  });

  test('can be undone', async () => {
    const { form } = await openRecord(schema, saved);
    await form.loadDraft(sample());
    form.undo();
    expect(form.value).toEqual(saved);
  });

  test.each([
    [{ ...sample(), recordKey: 'b' }, 'The draft is of the record "b", and the form shows "a"'],
    [{ name: 'Ada' }, 'This is no draft'],
    [null, 'This is no draft'],
  ])('is refused if it is none of this record', async (draft, message) => {
    const { form } = await openRecord(schema, saved);
    await expect(form.loadDraft(draft)).rejects.toThrow(message);
    expect(form.value).toBe(saved);
  });

  test('of a newer format keeps all that is known, and says so', async () => {
    const opened = await openRecord(schema, saved);
    const { warnings } = await opened.form.loadDraft({ ...sample(), version: 2, more: [] });
    expect(warnings).toEqual(['Its format is 2, and this release knows 1.']);
    expectRestored(opened);
  });

  test.each([[undefined], ['x'], [{ children: [7, { name: 'name', typed: 3 }, { name: 'rows', children: {} }] }]])(
    'whose fields are %j keeps its value, and says so',
    async (fields) => {
      const { form } = await openRecord(schema, saved);
      expect(await form.loadDraft({ ...sample(), fields })).toEqual({ warnings: ['It is damaged.'] });
      expect(form.value).toMatchObject({ name: 'Al', company: false, rows: ['b', 'a'], photo: saved.photo });
    },
  );

  test('for another schema keeps what still fits, and says so', async () => {
    const { form, at } = await openRecord({ properties: { name: text, age: { type: 'number' } } }, saved);
    expect(await form.loadDraft(sample())).toEqual({ warnings: ['It was made with another schema.'] });
    expect([form.value.name, form.value.rows, at('/age').text]).toEqual(['Al', ['b', 'a'], '4x']);
  });
});

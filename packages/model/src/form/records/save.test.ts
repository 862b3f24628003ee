import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { flush, openRecord } from '../../testing/record-server.js';

const text = { type: 'string' };
const schema = {
  type: 'object',
  properties: {
    name: { ...text, minLength: 2 },
    notes: text,
    rev: { type: 'integer' },
    password: { ...text, writeOnly: true },
    rows: { type: 'array', items: { type: 'object', properties: { id: { type: 'integer' }, what: text } } },
  },
};
const ada = { name: 'Ada', rev: 1 };
const autosave = { autosave: 800 };
const wait = (ms = 800) => vi.advanceTimersByTimeAsync(ms);

beforeEach(() => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  vi.spyOn(console, 'warn').mockImplementation(() => {});
});
afterEach(() => void vi.useRealTimers().restoreAllMocks());

describe('save()', () => {
  test('sends the patch, and takes the answer but for what was typed meanwhile', async () => {
    const { form, at, saves } = await openRecord(schema, ada);
    at('/notes').setText('one');
    const saving = form.save();
    await flush(form);
    const patch = [{ op: 'add', path: '/notes', value: 'one' }];
    expect(saves).toMatchObject([{ recordKey: 'a', saved: ada, value: { ...ada, notes: 'one' }, patch }]);
    expect(form.status.saving).toBe(true);
    at('/notes').setText('one two');
    await saves[0].answer({ name: 'ADA', notes: 'One', rev: 2 });
    expect([await saving, form.proposals]).toEqual([true, []]);
    expect(form.value).toEqual({ name: 'ADA', notes: 'one two', rev: 2 });
    expect(form.status).toMatchObject({ saving: false, dirty: true });
  });

  test('runs one at a time, and the next starts from the answer', async () => {
    const { form, enter, saves } = await openRecord(schema, ada);
    enter('/notes', 'one');
    void form.save();
    enter('/name', 'Bo');
    void form.save();
    await flush(form);
    expect(saves).toHaveLength(1);
    await saves[0].answer({ ...saves[0].value, rev: 2 });
    expect(saves[1]).toMatchObject({ saved: { rev: 2 }, patch: [{ op: 'replace', path: '/name', value: 'Bo' }] });
  });

  test('is not called off by a refetch while it waits for a validator', async () => {
    const validator = () => new Promise((resolve) => setTimeout(resolve, 40));
    const { form, enter, refetch, saves } = await openRecord(schema, ada, { validator });
    enter('/name', 'Bo');
    void form.save();
    refetch({ ...ada, notes: 'theirs' });
    await wait();
    expect(saves.map(({ value }) => value)).toEqual([{ ...ada, name: 'Bo', notes: 'theirs' }]);
  });

  test('sends no invalid value', async () => {
    const { form, enter, saves } = await openRecord(schema, ada);
    enter('/name', 'A');
    expect([await form.save(), saves]).toEqual([false, []]);
  });

  test('a failure loses nothing, its errors land on their fields, and it can be retried', async () => {
    const { form, at, enter, saves } = await openRecord(schema, ada);
    enter('/name', 'Bo');
    const saving = form.save();
    await flush(form);
    const reason = Object.assign(new Error('422'), { errors: { '/name': 'Taken' } });
    await saves[0].fail(reason);
    expect([await saving, at('/name').errors, form.status.saveError]).toEqual([false, ['Taken'], reason]);
    void form.save();
    await flush(form);
    await saves[1].answer();
    expect([form.value.name, at('/name').errors]).toEqual(['Bo', []]);
    expect(form.status).toMatchObject({ dirty: false, saveError: undefined });
  });

  test('a failure ends when nothing is left to save', async () => {
    const { form, enter, saves } = await openRecord(schema, ada, autosave);
    enter('/name', 'Bo');
    await wait();
    await saves[0].fail();
    enter('/name', 'Ada');
    await wait();
    expect([form.status.saveError, saves.length]).toEqual([undefined, 1]);
  });

  test('a row that gets its id while it is being typed in stays one row', async () => {
    const { form, at, saves } = await openRecord(schema, ada, autosave);
    at('/rows').add();
    at('/rows/0/what').setText('Te');
    await wait();
    at('/rows/0/what').setText('Tea');
    await saves[0].answer({ ...ada, rows: [{ id: 7, what: 'Te' }] });
    expect(form.value.rows).toEqual([{ id: 7, what: 'Tea' }]);
  });

  test('a writeOnly part that the server leaves out is neither removed nor sent again', async () => {
    const { form, enter, saves } = await openRecord(schema, ada, autosave);
    enter('/password', 'secret');
    await wait();
    await saves[0].answer({ ...ada, rev: 2 });
    expect([form.value.password, form.status.dirty, form.changes()]).toEqual(['secret', false, []]);
  });
});

describe('the answer to a save', () => {
  test('leaves a conflict open that came up meanwhile', async () => {
    const { form, enter, refetch, saves } = await openRecord(schema, ada, autosave);
    enter('/name', 'Bo');
    await wait();
    enter('/notes', 'mine');
    refetch({ ...ada, notes: 'theirs' });
    await saves[0].answer({ ...ada, name: 'Bo', notes: 'theirs' });
    await wait();
    expect([form.value.notes, form.proposals.length, saves.length]).toEqual(['mine', 1, 1]);
  });

  test('ends a submit, so that a later return to its value is somebody else’s change', async () => {
    const { form, enter, refetch, saves } = await openRecord(schema, ada);
    for (const [index, send] of ['submit', 'save'].entries()) {
      enter('/notes', send);
      void form[send]();
      await flush(form);
      await saves[index].answer();
    }
    refetch({ ...ada, notes: 'submit' });
    expect([form.value.notes, form.status.dirty]).toEqual(['submit', false]);
  });

  test('can be the record of the next key, as after creating one', async () => {
    const { form, enter, saves } = await openRecord(schema, {}, autosave);
    enter('/name', 'Ada');
    await wait();
    await saves[0].answer(ada);
    form.configure({ recordKey: 7, saved: ada });
    expect([form.value, form.readOnly]).toEqual([ada, false]);
  });

  test.each([[true], [{ ok: true }], [[]]])('%j does not take the record’s place', async (answer) => {
    const { form, enter, saves } = await openRecord(schema, ada, autosave);
    enter('/name', 'Bo');
    await wait();
    await saves[0].answer(answer);
    expect([form.value, form.status.dirty]).toEqual([{ ...ada, name: 'Bo' }, false]);
  });

  test('may be the request’s value, changed in place', async () => {
    const { form, at, enter } = await openRecord(schema, ada, {
      saveRecord: ({ value }) => Object.assign(value, { rev: 2 }),
    });
    enter('/name', 'Bo');
    expect([await form.save(), at('/rev').text]).toEqual([true, '2']);
  });
});

describe('autosave', () => {
  test('follows the options and a load', async () => {
    const { form, enter, saves } = await openRecord(schema, ada, autosave);
    enter('/name', 'Bo');
    form.configure({ autosave: undefined });
    await wait();
    form.configure(autosave);
    form.load({ name: 'Other' });
    await wait();
    expect(saves).toEqual([]);
    form.configure({ customError: 'No' });
    enter('/name', 'Cy');
    await wait();
    form.configure({ customError: '' });
    await wait();
    expect(saves.map(({ value }) => value.name)).toEqual(['Cy']);
  });

  test('waits for a pause', async () => {
    const { at, saves } = await openRecord(schema, ada, autosave);
    for (const typed of ['o', 'on', 'one']) {
      at('/notes').setText(typed);
      await wait(700);
    }
    expect(saves).toEqual([]);
    await wait(100);
    expect(saves.map(({ value }) => value.notes)).toEqual(['one']);
  });

  test('is held back by a conflict, which save() is not', async () => {
    const { form, enter, refetch, saves } = await openRecord(schema, ada, autosave);
    enter('/name', 'Bo');
    refetch({ name: 'Cy', rev: 2 });
    await wait();
    expect(saves).toEqual([]);
    void form.save();
    await flush(form);
    expect(saves[0].patch).toEqual([{ op: 'replace', path: '/name', value: 'Bo' }]);
  });

  test('takes a refetch that has what the running save sent for its own', async () => {
    const { form, at, refetch } = await openRecord(schema, ada, autosave);
    at('/notes').setText('one');
    await wait();
    at('/notes').setText('one two');
    refetch({ ...ada, notes: 'one', rev: 2 });
    expect([form.value.notes, form.proposals]).toEqual(['one two', []]);
  });

  test('and one that has what a save sent whose answer was lost, and then tries again at once', async () => {
    const { form, at, refetch, saves } = await openRecord(schema, ada, autosave);
    for (const [index, typed] of ['one', 'one two'].entries()) {
      at('/notes').setText(typed);
      await wait();
      await saves[index].fail();
    }
    refetch({ ...ada, notes: 'one', rev: 2 });
    await wait(0);
    expect([form.proposals, saves[2].patch]).toEqual([[], [{ op: 'replace', path: '/notes', value: 'one two' }]]);
  });
});

describe('a change of key', () => {
  const bo = { recordKey: 'b', saved: { name: 'Bo' } };

  test('first saves what is valid under the old key, whose answer reaches no other record', async () => {
    const { form, at, saves, left } = await openRecord(schema, ada, autosave);
    at('/notes').setText('one');
    form.configure(bo);
    await flush(form);
    expect(saves).toMatchObject([{ recordKey: 'a', value: { ...ada, notes: 'one' } }]);
    await saves[0].answer({ ...ada, notes: 'one', rev: 2 });
    expect([form.value, form.status.saving, left]).toEqual([bo.saved, false, []]);
  });

  test('gives what is invalid, or fails afterwards, to onLeave', async () => {
    const { form, at, saves, left } = await openRecord(schema, ada, autosave);
    at('/name').setText('A');
    form.configure(bo);
    at('/notes').setText('one');
    form.configure({ recordKey: 'c', saved: {} });
    await flush(form);
    await saves[0].fail();
    expect(left.map(({ recordKey, draft }) => [recordKey, draft.value])).toEqual([
      ['a', { ...ada, name: 'A' }],
      ['b', { name: 'Bo', notes: 'one' }],
    ]);
    expect(form.status.saveError).toBeUndefined();
  });

  async function backDuringSave() {
    const opened = await openRecord(schema, ada, autosave);
    const { form, at } = opened;
    at('/notes').setText('one');
    await wait();
    at('/name').setText('Ada L');
    form.configure(bo);
    form.configure({ recordKey: 'a', saved: { ...ada } });
    expect([form.value, form.status.saving]).toEqual([{ name: 'Ada L', notes: 'one', rev: 1 }, true]);
    at('/notes').setText('one two');
    return opened;
  }

  test('and back during a save goes on from what was being saved', async () => {
    const { form, saves } = await backDuringSave();
    await saves[0].answer({ ...ada, notes: 'one', rev: 2 });
    await wait();
    expect([form.proposals, saves.length]).toEqual([[], 2]);
    expect(saves[1].value).toEqual({ name: 'Ada L', notes: 'one two', rev: 2 });
  });

  test('and back during a save that fails keeps all in the form', async () => {
    const { form, saves, left } = await backDuringSave();
    await saves[0].fail();
    expect([form.value, left]).toEqual([{ name: 'Ada L', notes: 'one two', rev: 1 }, []]);
    expect(form.status.saveError).toBeInstanceOf(Error);
  });
});

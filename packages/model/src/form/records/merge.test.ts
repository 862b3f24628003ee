import { describe, expect, test, vi } from 'vitest';
import { createForm } from '../../core.js';
import { openRecord } from '../../testing/record-server.js';

const text = { type: 'string' };
const row = { type: 'object', properties: { id: { type: 'integer', readOnly: true }, what: text, note: text } };
const schema = {
  type: 'object',
  properties: {
    name: text,
    town: text,
    amount: { type: 'number' },
    rev: { type: 'integer' },
    company: { type: 'boolean' },
    rows: { type: 'array', items: row },
  },
  if: { properties: { company: { const: true } }, required: ['company'] },
  then: { properties: { vat: text } },
};
const [tea, cake, jam] = [{ what: 'Tea' }, { what: 'Cake' }, { what: 'Jam' }];

describe('a new recordKey', () => {
  test('leaves nothing of the last record: no hidden data, undo or reset', async () => {
    const { form, at } = await openRecord(schema, { company: true, vat: 'AT1' });
    at('/company').setChecked(false);
    at('/name').setText('Ada');
    form.configure({ recordKey: 'b', saved: { name: 'Bo' } });
    expect([form.canUndo, form.status.dirty]).toEqual([false, false]);
    at('/company').setChecked(true);
    expect(form.value).toEqual({ name: 'Bo', company: true });
    form.reset();
    expect(form.value).toEqual({ name: 'Bo' });
  });

  test('aborts the work of widgets, and their actions do nothing', async () => {
    const { form, at } = await openRecord(schema, { name: 'Ada' });
    const { setValue, signal, waitFor } = at('/name');
    waitFor(new Promise(() => {}));
    expect(form.status.pending).toBe(true);
    form.configure({ recordKey: 'b', saved: { name: 'Bo' } });
    setValue('late');
    expect([form.value, signal.aborted, form.status.pending]).toEqual([{ name: 'Bo' }, true, false]);
  });

  test('a load aborts too, but the actions go on working', async () => {
    const form = await createForm({ schema, value: { name: 'Ada' } });
    const { setValue, signal } = form.field('/name');
    form.load({ town: 'Graz' });
    setValue('late');
    expect([form.value, signal.aborted]).toEqual([{ town: 'Graz', name: 'late' }, true]);
  });

  test('before its data, the form is empty and locked, and adds no default', async () => {
    const withDefault = { properties: { name: text, plan: { ...text, default: 'free' } } };
    const saved = { name: 'Ada' };
    const { form, at } = await openRecord(withDefault, saved);
    form.configure({ recordKey: 'b', saved });
    at('/name').setText('x');
    expect([at('/name').value, at('/plan').value, at('/name').readOnly]).toEqual([undefined, undefined, true]);
    expect(await form.submit()).toBe(false);
    form.configure({ saved: {} });
    expect([form.value, at('/name').readOnly]).toEqual([{ plan: 'free' }, false]);
  });

  test('a value that the form emitted under the old key is ignored', async () => {
    const form = await createForm({ schema, recordKey: 'a', value: { name: 'Ada' } });
    form.field('/name').setText('Ada L');
    const emitted = form.value;
    form.configure({ recordKey: 'b', value: emitted });
    expect(form.field('/name').value).toBeUndefined();
    form.configure({ value: { name: 'Bo' } });
    form.configure({ value: emitted });
    expect(form.value).toEqual({ name: 'Bo' });
  });

  test('hands what is unsaved to onLeave', async () => {
    const { form, enter, left } = await openRecord(schema, { name: 'Ada' });
    enter('/town', 'Graz');
    form.configure({ recordKey: 'b', saved: {} });
    form.configure({ recordKey: 'c', saved: {} });
    expect(left).toMatchObject([{ recordKey: 'a', draft: { value: { name: 'Ada', town: 'Graz' } } }]);
  });
});

describe('a new saved record', () => {
  test('is merged under the edits, and undo leaves its changes alone', async () => {
    const { form, enter, refetch } = await openRecord(schema, { name: 'Ada', town: 'Linz' });
    enter('/name', 'Ada L');
    refetch({ name: 'Ada', town: 'Graz' });
    expect([form.value, form.proposals]).toEqual([{ name: 'Ada L', town: 'Graz' }, []]);
    expect(form.changes()).toEqual([{ op: 'replace', path: '/name', value: 'Ada L' }]);
    form.undo();
    expect([form.value, form.status.dirty, form.canUndo]).toEqual([{ name: 'Ada', town: 'Graz' }, false, false]);
  });

  test.each([
    ['accept', 'Bo', false],
    ['reject', 'Ada L', true],
  ])('offers what both have changed, and %s ends that', async (answer, name, dirty) => {
    const { form, at, enter, refetch } = await openRecord(schema, { name: 'Ada' });
    enter('/name', 'Ada L');
    refetch({ name: 'Bo' });
    expect([form.value, form.proposals]).toEqual([
      { name: 'Ada L' },
      [{ pointer: '/name', value: 'Bo', by: 'server' }],
    ]);
    expect(at('/name').texts.proposal.text).toBe('Someone else changed this to: Bo');
    form[answer]('/name');
    expect([form.value, form.proposals, form.status.dirty]).toEqual([{ name }, [], dirty]);
    expect(at('/name').proposal).toBeUndefined();
  });

  test('offers a removal, and nothing where both agree', async () => {
    const { form, enter, refetch } = await openRecord(schema, { name: 'Ada', town: 'Linz' });
    enter('/name', 'Bo');
    enter('/town', 'Graz');
    refetch({ name: 'Bo' });
    expect(form.proposals).toEqual([{ pointer: '/town', value: undefined, by: 'server' }]);
    form.accept();
    expect(form.value).toEqual({ name: 'Bo' });
  });

  test('keeps half-typed text', async () => {
    const { form, at, refetch } = await openRecord(schema, { amount: 1 });
    at('/amount').setText('1.');
    refetch({ amount: 1, town: 'Graz' });
    expect([at('/amount').text, form.value]).toEqual(['1.', { amount: 1, town: 'Graz' }]);
  });

  test('is ignored if it is older', async () => {
    const { form, refetch } = await openRecord(schema, { name: 'Ada', rev: 10 }, { versionOf: ({ rev }) => rev });
    refetch({ name: 'Old', rev: 9 });
    expect(form.value).toEqual({ name: 'Ada', rev: 10 });
  });

  test('wins over an untouched default, which is a change and makes nothing dirty', async () => {
    const { form, refetch } = await openRecord({ properties: { plan: { ...text, default: 'free' } } }, {});
    expect([form.status.dirty, form.changes()]).toEqual([false, [{ op: 'add', path: '/plan', value: 'free' }]]);
    refetch({ plan: 'pro' });
    expect([form.value, form.proposals]).toEqual([{ plan: 'pro' }, []]);
  });

  test('does not win over what the host wrote', async () => {
    const { form, refetch } = await openRecord(schema, { name: 'Ada' });
    form.setValue('/name', 'Host');
    expect(form.status.dirty).toBe(true);
    refetch({ name: 'Bo' });
    expect([form.value, form.proposals.length]).toEqual([{ name: 'Host' }, 1]);
  });

  test('is not taken back by the unchanged value that comes along with it', async () => {
    const value = { name: 'Ada' };
    const { form } = await openRecord(schema, value, { value });
    form.configure({ saved: { name: 'Bo' }, value });
    expect([form.value, form.status.dirty]).toEqual([{ name: 'Bo' }, false]);
  });

  test('wins over a box that was unticked and ticked again', async () => {
    const set = { type: 'array', uniqueItems: true, items: { enum: ['x', 'y'] } };
    const { form, at, refetch } = await openRecord(set, ['x', 'y']);
    for (const selected of [false, true]) at('').choices[0].choose(selected);
    refetch(['y']);
    expect(form.value).toEqual(['y']);
  });

  test('reaches a controlled parent', async () => {
    const onChange = vi.fn();
    const { refetch } = await openRecord(schema, { name: 'Ada' }, { value: { name: 'Ada' }, onChange });
    refetch({ name: 'Bo' });
    expect(onChange.mock.calls).toEqual([[{ name: 'Bo' }]]);
  });
});

describe('rows', () => {
  test('are told by their id', async () => {
    const { form, enter, refetch } = await openRecord(schema, {
      rows: [
        { id: 1, ...tea },
        { id: 2, ...cake },
      ],
    });
    enter('/rows/1/note', 'Soon');
    refetch({
      rows: [
        { id: 2, what: 'Pie' },
        { id: 3, ...jam },
      ],
    });
    expect([form.value.rows, form.proposals]).toEqual([
      [
        { id: 2, what: 'Pie', note: 'Soon' },
        { id: 3, ...jam },
      ],
      [],
    ]);
  });

  test('and else by their content', async () => {
    const { form, enter, refetch } = await openRecord(schema, { rows: [tea, cake] });
    enter('/rows/0/what', 'Chai');
    refetch({ rows: [jam, cake, { ...tea, note: 'Hot' }] });
    expect([form.value.rows, form.proposals]).toEqual([[jam, cake, { what: 'Chai', note: 'Hot' }], []]);
  });

  test('that either side has added, removed or moved are merged', async () => {
    const { form, at, enter, refetch } = await openRecord(schema, { rows: [tea, cake, jam] });
    at('/rows/2').move(-1);
    at('/rows').add();
    enter('/rows/3/what', 'Mine');
    refetch({ rows: [{ what: 'Theirs' }, cake, jam] });
    expect(form.value.rows.map(({ what }) => what)).toEqual(['Theirs', 'Jam', 'Cake', 'Mine']);
    expect(form.proposals).toEqual([]);
  });

  test('that both have added are one only if theirs is ours with an id', async () => {
    const { form, at, enter, refetch } = await openRecord(schema, { rows: [] });
    for (const [index, what] of ['Tea', 'Jam'].entries()) {
      at('/rows').add();
      enter(`/rows/${index}/what`, what);
    }
    refetch({
      rows: [
        { id: 1, ...tea },
        { id: 2, ...jam, note: 'Theirs' },
      ],
    });
    expect(form.value.rows).toEqual([{ id: 1, ...tea }, { id: 2, ...jam, note: 'Theirs' }, jam]);
  });

  test('that the user has edited and the server removed are a conflict', async () => {
    const { form, enter, refetch } = await openRecord(schema, { rows: [tea, cake] });
    enter('/rows/0/note', 'Hot');
    refetch({ rows: [cake] });
    expect(form.value.rows).toEqual([{ ...tea, note: 'Hot' }, cake]);
    form.accept('/rows/0');
    expect([form.value.rows, form.status.dirty]).toEqual([[cake], false]);
  });

  test('that the user has removed and the server edited are a conflict', async () => {
    const { form, at, refetch } = await openRecord(schema, { rows: [tea, cake] });
    at('/rows/0').remove();
    refetch({ rows: [{ ...tea, note: 'Hot' }, cake] });
    expect([form.value.rows, form.proposals.map(({ pointer }) => pointer)]).toEqual([[cake], ['/rows']]);
    form.accept();
    expect(form.value.rows).toEqual([{ ...tea, note: 'Hot' }, cake]);
  });
});

describe('entries and variants', () => {
  const map = { properties: { labels: { type: 'object', additionalProperties: text } } };
  const variant = (kind, own) => ({ properties: { kind: { const: kind }, [own]: text }, required: ['kind'] });
  const union = { properties: { rev: {} }, oneOf: [variant('card', 'number'), variant('bank', 'iban')] };
  const card = { kind: 'card', number: '1' };

  test.each([
    [{ a: '2' }, { b: '2' }, []],
    [{ a: '1', b: '2' }, { b: '1' }, [{ pointer: '/labels/b', value: '2' }]],
    [{ z: '1' }, { b: '1', z: '1' }, [{ pointer: '/labels/b', value: undefined }]],
  ])('a rename from a to b meets %j', async (theirs, labels, proposals) => {
    const { form, at, refetch } = await openRecord(map, { labels: { a: '1' } });
    at('/labels/a').rename('b');
    refetch({ labels: theirs });
    expect(form.value).toEqual({ labels });
    expect(form.proposals).toMatchObject(proposals);
  });

  test('an edit in a variant that the server has left is one conflict, and mixes nothing', async () => {
    const { form, enter, refetch } = await openRecord(union, card);
    enter('/number', '9');
    refetch({ kind: 'bank', iban: 'AT' });
    expect([form.value, form.proposals.length]).toEqual([{ kind: 'card', number: '9' }, 1]);
    form.accept();
    expect([form.value, form.status.dirty]).toEqual([{ kind: 'bank', iban: 'AT' }, false]);
  });

  test('a switch of variant collides only with a change in the old one', async () => {
    const { form, at, refetch } = await openRecord(union, card);
    at('').variants[0].pick(1);
    refetch({ ...card, rev: 2 });
    expect([form.value, form.proposals]).toEqual([{ kind: 'bank', rev: 2 }, []]);
    refetch({ ...card, number: '2', rev: 3 });
    form.accept();
    expect(form.value).toEqual({ ...card, number: '2', rev: 3 });
  });
});

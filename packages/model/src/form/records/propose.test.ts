import { describe, expect, test } from 'vitest';
import { formTools } from '../../agent.js';
import { createForm } from '../../core.js';

const text = { type: 'string' };
const object = (properties, more = {}) => ({ type: 'object', properties, ...more });
const variant = (type, title, properties) => ({
  title,
  properties: { type: { const: type }, ...properties },
  required: ['type'],
});
const schema = object(
  {
    id: { ...text, readOnly: true, minLength: 2 },
    name: { ...text, minLength: 2 },
    key: { ...text, writeOnly: true },
    guests: { type: 'array', items: object({ id: { ...text, readOnly: true }, name: text }, { required: ['name'] }) },
    pay: {
      type: 'object',
      oneOf: [variant('card', 'Card', { number: text }), variant('bank', 'Bank transfer', { iban: text })],
    },
    dog: { type: 'boolean' },
  },
  {
    if: { properties: { dog: { const: true } }, required: ['dog'] },
    then: { properties: { breed: { ...text, title: 'Kind of dog' } } },
  },
);
const value = {
  id: 'a1',
  name: 'Ada',
  key: 'hunter2',
  guests: [
    { id: 'g1', name: 'Bo' },
    { id: 'g2', name: 'Cy' },
  ],
  pay: { type: 'card', number: '4' },
  dog: false,
};
const pointersOf = (form) => form.proposals.map(({ pointer }) => pointer);
const textsAt = (form, pointer) =>
  form.field(pointer).proposals.map(({ text, errors }) => [text.text, ...errors].join(' | '));

describe('propose', () => {
  test('offers what differs, changes nothing, and is accepted as one edit', async () => {
    const edits = [];
    const form = await createForm({ schema, value, onEdit: (patch) => edits.push(patch) });
    await form.propose({ name: 'B', dog: false, guests: [...value.guests, { name: 'Di' }, {}] }, { by: 'Max' });
    expect([form.value, form.status.dirty, edits]).toEqual([value, false, []]);
    expect(form.proposals[0]).toEqual({ pointer: '/name', value: 'B', by: 'Max' });
    expect(pointersOf(form)).toEqual(['/name', '/guests/2', '/guests/3']);
    expect(textsAt(form, '/name')).toEqual(['Max proposes: B | Enter at least 2 characters']);
    expect(textsAt(form, '/guests')).toEqual([
      'Max proposes to add: Name: Di',
      expect.stringContaining('Name: Enter a value'),
    ]);
    form.accept();
    expect([form.value.name, form.value.guests.length, edits.length, form.proposals]).toEqual(['B', 4, 1, []]);
    form.undo();
    expect(form.value).toEqual(value);
  });

  test('drops what is read-only, also where it is wrong, in a new row and in a list as a whole', async () => {
    const form = await createForm({ schema, value });
    const report = await form.propose({
      id: 'x',
      guests: [value.guests[1], { id: 'g9', name: 'Di' }, { name: 'Ed' }].toSpliced(1, 0, value.guests[0]),
    });
    expect(report.dropped).toEqual(['/id', '/guests/2/id']);
    form.accept();
    expect(form.value).toEqual({
      ...value,
      guests: [value.guests[1], value.guests[0], { name: 'Di' }, { name: 'Ed' }],
    });
  });

  test('another variant takes the place of the one that the user has picked', async () => {
    const form = await createForm({ schema, value: {} });
    form.field('/pay').variants[0].pick(0);
    form.field('/pay/number').setText('4');
    await form.propose({ pay: { type: 'bank', iban: 'NO93' } });
    expect(textsAt(form, '/pay')).toEqual(['Type › agent proposes: Bank transfer', 'IBAN › agent proposes: NO93']);
    form.accept();
    expect(form.value.pay).toEqual({ type: 'bank', iban: 'NO93' });
  });

  test('a field that an answer would reveal waits for it, and ends with it', async () => {
    const form = await createForm({ schema, value });
    await form.propose({ name: 'Eve', dog: true, breed: 'Pug' });
    expect(textsAt(form, '/dog')).toEqual(['agent proposes: Yes', 'Kind of dog › agent proposes: Pug']);
    form.reject('/dog');
    expect(pointersOf(form)).toEqual(['/name']);
    await form.propose({ dog: true, breed: 'Pug' });
    form.accept('/dog');
    expect(textsAt(form, '/breed')).toEqual(['agent proposes: Pug']);
  });

  test('follows a row that moves, and leaves what the user types', async () => {
    const form = await createForm({ schema, value });
    const proposing = form.propose({ name: 'Eve', guests: [{ name: 'Bob' }, {}] });
    form.field('/name').setText('Adam');
    await proposing;
    form.applyPatch([{ op: 'move', from: '/guests/0', path: '/guests/1' }], { undoable: true });
    form.accept('/guests/1/name');
    expect(form.value).toMatchObject({ name: 'Adam', guests: [{ name: 'Cy' }, { id: 'g1', name: 'Bob' }] });
    form.field('/name').setText('Eve');
    form.field('/name').setText('Evelyn');
    expect(form.proposals).toEqual([]);
  });

  test('a later call replaces an earlier one, and none reaches another record', async () => {
    const form = await createForm({ schema, recordKey: 1, saved: {} });
    await Promise.all([[{ name: 'B' }], [{ name: 'Bo' }, { name: 'C' }]].map((guests) => form.propose({ guests })));
    expect(form.proposals.map(({ value }) => value)).toEqual([{ name: 'Bo' }, { name: 'C' }]);
    const late = form.propose({ name: 'Eve' });
    form.configure({ recordKey: 2, saved: { name: 'Two' } });
    await late;
    expect(form.proposals).toEqual([]);
    await expect(form.propose({ name: () => {} })).rejects.toThrow();
  });
});

describe('a proposed list', () => {
  const row = object({ ref: { ...text, 'ui:widget': 'hidden' }, user: text, key: { ...text, format: 'password' } });
  const [a, b] = ['a', 'b'].map((user) => ({ ref: `ref-${user}`, user, key: `key-${user}` }));
  const listOf = (uiSchema = {}) => createForm({ schema: { type: 'array', items: row }, uiSchema, value: [a, b] });

  test.each([
    [[{ user: 'b' }], [b]],
    [
      [{ user: 'b' }, { user: 'a' }],
      [b, a],
    ],
    [[{ user: 'c' }], [{ user: 'c' }]],
  ])('%j leaves each id and secret with its row', async (proposed, accepted) => {
    const form = await listOf();
    await form.propose(proposed);
    form.accept();
    expect(form.value).toEqual(accepted);
  });

  test('says what it removes, and that it sets a secret', async () => {
    const form = await listOf();
    await form.propose([{ user: 'b' }, { user: 'c', key: 'new' }]);
    expect(textsAt(form, '')[0]).toMatch(/User: c, Key: •+ \(Removes: .*User: a/);
  });

  test('does nothing to the rows that the user could not', async () => {
    const form = await listOf({ 'ui:addable': false, 'ui:removable': false, 'ui:orderable': false });
    for (const proposed of [[a, b, { user: 'c' }], [a], [b, a]])
      expect((await form.propose(proposed)).dropped).toHaveLength(1);
    expect(form.proposals).toEqual([]);
  });
});

test('a decision stands while the stream goes on, and a variant comes with its field', async () => {
  const form = await createForm({ schema, value: { pay: value.pay } });
  const since = { name: 'Eve', guests: [{ name: 'Bo' }] };
  await form.propose(since);
  form.reject('/name');
  await form.propose(
    { name: 'Eve', guests: [{ name: 'Bo' }, { name: 'Cy' }], pay: { type: 'bank', iban: 'X' } },
    { since },
  );
  form.accept('/pay/iban');
  expect([pointersOf(form), form.value.pay]).toEqual([['/guests/0', '/guests/1'], { type: 'bank', iban: 'X' }]);
});

describe('formTools', () => {
  const run = async (tool, args) => (await tool.execute(args)).content[0].text;

  test('tells no secret, and not whether a guess is right', async () => {
    const [describe, propose] = formTools(await createForm({ schema, value }));
    const described = await run(describe);
    expect(described).not.toMatch(/hunter2|breed/);
    expect(JSON.parse(described).fields).toContainEqual({
      pointer: '/key',
      label: 'Key',
      type: 'string',
      secret: true,
    });
    expect(described).toContain('{"label":"Bank transfer","value":"bank"}');
    expect(await run(propose, { values: { key: 'hunter2' } })).toBe(await run(propose, { values: { key: 'guess' } }));
  });

  test('tells no secret that a message quotes, or that a condition has left behind', async () => {
    const schema = {
      if: { required: ['on'] },
      then: { properties: { key: { ...text, format: 'password' } } },
      properties: { name: text },
    };
    const validator = ({ key }) => ({ '/name': `${key} is weak` });
    const [describe, propose] = formTools(
      await createForm({ schema, value: { key: 'hunter2' }, validator, showErrors: 'always' }),
    );
    const answers = [await run(describe), await run(propose, { values: { name: 'Eve' } })];
    for (const answer of answers)
      expect([answer.includes('Not accepted'), answer.includes('hunter2')]).toEqual([true, false]);
    expect((await propose.execute({ values: { '/name': 'Eve' } })).isError).toBe(true);
  });

  test('tells of a large form in short pages', async () => {
    const choice = { enum: Array.from({ length: 200 }, (_, n) => `choice ${n}`) };
    const large = object(Object.fromEntries(Array.from({ length: 500 }, (_, n) => [`f${n}`, choice])));
    const [describe] = formTools(await createForm({ schema: large }));
    const pointers = new Set();
    for (let offset = 0; offset !== undefined;) {
      const page = await run(describe, { offset });
      expect(page.length).toBeLessThan(9000);
      for (const { pointer } of JSON.parse(page).fields) pointers.add(pointer);
      offset = JSON.parse(page).nextOffset;
    }
    expect(pointers.size).toBe(501);
    expect(JSON.parse(await run(describe, { pointer: '/f3' })).fields[0].choices).toHaveLength(200);
    expect((await describe.execute({ pointer: '/none' })).isError).toBe(true);
  });
});

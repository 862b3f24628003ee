import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readForm } from 'schema-form/server';
import { Visit } from './testing/visit.js';

const text = { type: 'string' };
const id = { type: 'integer', readOnly: true };
const object = (properties, required = []) => ({ type: 'object', properties, required });
const list = (items) => ({ type: 'array', items });

const order = {
  schema: object(
    {
      id,
      note: text,
      plan: { ...text, 'ui:disabled': true },
      key: { ...text, writeOnly: true, minLength: 6 },
      total: { type: 'number' },
      lines: list(
        object({
          id,
          name: text,
          price: { type: 'number', readOnly: true, default: 1 },
          pin: { ...text, format: 'password' },
        }),
      ),
    },
    ['key'],
  ),
  computed: { '/total': ({ read }) => [read('/lines')].flat().reduce((sum, line) => sum + (line?.price ?? 0), 0) },
  value: {
    id: 7,
    note: 'n',
    plan: 'free',
    key: 'stored-key',
    total: 30,
    lines: [
      { id: 1, name: 'a', price: 10, pin: 'stored-pin' },
      { id: 2, name: 'b', price: 20 },
    ],
  },
};
const [first, second] = order.value.lines;

/** A post as the element of a plain page makes it. */
const postValue = (options, value) => readForm(options, new URLSearchParams({ value: JSON.stringify(value) }));

async function postForged(options, forge) {
  const visit = await Visit.start(options);
  const body = visit.body();
  const draft = JSON.parse(body.get('value:page'));
  forge(draft, body);
  body.set('value:page', JSON.stringify(draft));
  return visit.send(body);
}

describe('what is read-only or computed comes from the options', () => {
  test('and follows its row', async () => {
    const visit = await Visit.start(order);
    await visit.press('/lines/1', 'move-up');
    await visit.press('/lines', 'add');
    const { submitted, value } = await visit.fill({ '/lines/2/name': 'c', '/lines/0/name': 'B' }).send();
    expect([submitted, value]).toEqual([
      true,
      { ...order.value, total: 31, lines: [{ ...second, name: 'B' }, first, { name: 'c', price: 1 }] },
    ]);
  });

  test.each([
    [
      'the value',
      (draft) =>
        Object.assign(draft.value, { id: 8, plan: 'gold', total: 0, admin: true }).lines.forEach(
          (line) => (line.price = 0),
        ),
    ],
    [
      'the record too',
      (draft) => [draft.value, draft.saved].forEach((value) => Object.assign(value, { id: 8, plan: 'gold' })),
    ],
    ['a missing property', (draft) => delete draft.value.id],
    [
      'an unlocked field',
      (draft) => {
        draft.value.id = 8;
        draft.fields.children = [{ name: 'id', unlocked: true, edited: true }];
      },
    ],
    ['an error that would unlock it', (draft) => (draft.value.id = 'x')],
    [
      'a property as a new one',
      (draft) => {
        draft.value.id = 8;
        draft.fields.children = [{ name: 'id', from: null }];
      },
    ],
    [
      'the group as JSON text',
      (draft) => {
        draft.value.id = 8;
        draft.fields.typed = { text: '{}', control: 'json' };
      },
    ],
    ['an input of its own', (_, body) => body.set('/id', '8')],
  ])('forged in %s', async (_, forge) => {
    const { submitted, value } = await postForged(order, forge);
    expect([submitted, value]).toEqual([true, order.value]);
  });

  test('a row cannot claim the origin of another twice', async () => {
    const { value } = await postForged(order, (draft) => {
      draft.value.lines[1] = { ...draft.value.lines[0], name: 'b' };
      draft.fields.children = [{ name: 'lines', children: [{}, { from: 0 }] }];
    });
    expect(value.lines.filter(({ id }) => id === 1)).toEqual([first]);
  });

  test('also for a value that is posted alone', async () => {
    const lines = [
      { id: 2, name: 'B', price: 0 },
      { id: 9, name: 'new', price: 0 },
    ];
    const { submitted, value } = await postValue(order, { id: 1, note: 'm', total: 0, admin: true, lines });
    expect([submitted, value]).toEqual([
      true,
      {
        ...order.value,
        note: 'm',
        total: 21,
        lines: [
          { ...second, name: 'B' },
          { name: 'new', price: 1 },
        ],
      },
    ]);
  });

  test('a read-only list, form or document keeps all of its value', async () => {
    const schema = object({ id, log: { ...list(text), readOnly: true }, a: text });
    const value = { id: 1, log: ['x', 'y'], a: 'a' };
    expect((await postValue({ schema, value }, { log: ['y'], a: 'b' })).value).toEqual({ ...value, a: 'b' });
    expect((await postValue({ schema, value, mode: 'document' }, { a: 'b' })).value).toEqual({ ...value, a: 'b' });
    expect((await postValue({ schema, value, readOnly: true }, { a: 'b' })).value).toEqual(value);
  });

  test('a condition locks a field only if the user could not have opened it', async () => {
    const schema = (status) => ({
      ...object({ status, amount: { type: 'number' } }),
      if: object({ status: { const: 'paid' } }),
      then: object({ amount: { readOnly: true } }),
    });
    const post = async (status, from, to) =>
      (await postValue({ schema: schema(status), value: { status: from, amount: 1 } }, { status: to, amount: 2 }))
        .value;
    expect(await post(text, 'paid', 'paid')).toEqual({ status: 'paid', amount: 1 });
    expect(await post({ ...text, readOnly: true }, 'paid', 'open')).toEqual({ status: 'paid', amount: 1 });
    expect(await post(text, 'open', 'paid')).toEqual({ status: 'paid', amount: 2 });
  });

  test('the rows of a default keep their read-only parts', async () => {
    const rows = [
      { id: 1, name: 'a' },
      { id: 2, name: 'b' },
    ];
    const visit = await Visit.start({
      schema: object({ rows: { ...list(object({ id, name: text })), default: rows } }),
    });
    await visit.press('/rows/0', 'remove');
    expect((await visit.fill({ '/rows/0/name': 'B' }).send()).value).toEqual({ rows: [{ id: 2, name: 'B' }] });
  });
});

describe('the guard', () => {
  test('knows an item of a tuple by its position', async () => {
    const options = { schema: { type: 'array', prefixItems: [id, { type: 'integer' }] }, value: [1, 2] };
    const { value } = await postForged(options, (draft) =>
      Object.assign(draft, { value: [99, 2], fields: { children: [{ from: 1 }, { from: 0 }] } }),
    );
    expect(value).toEqual([1, 2]);
  });

  test.each(['x', null, [{ id: 9 }]])('refuses %j in place of a group that has no type', async (posted) => {
    const options = { schema: { required: ['a'], properties: { a: text, id } }, value: { a: 'a', id: 1 } };
    expect(await postValue(options, posted)).toMatchObject({ submitted: false, value: options.value });
  });

  test('lets no post unlock a field by making its value an error', async () => {
    const schema = {
      ...object({ kind: text, id }),
      if: object({ kind: { const: 'x' } }, ['kind']),
      then: object({ id: { maximum: 5 } }),
    };
    expect(await postValue({ schema, value: { id: 100 } }, { kind: 'x', id: 0 })).toMatchObject({
      submitted: false,
      value: { id: 100 },
    });
  });

  const payment = {
    ...object({ status: { enum: ['open', 'paid'] }, amount: { type: 'number' }, id }),
    if: object({ status: { const: 'paid' } }, ['status']),
    then: object({ amount: { readOnly: true } }),
  };

  test('keeps what was typed into a field that the same post locks, also in a new row', async () => {
    const visit = await Visit.start({ schema: list({ ...payment, default: { id: 0 } }) });
    await visit.press('', 'add');
    await visit.press('', 'add');
    const { submitted, value } = await visit.select('/0/status', 'paid').fill({ '/0/amount': '5' }).send();
    expect([submitted, value]).toEqual([true, [{ id: 0, status: 'paid', amount: 5 }, { id: 0 }]]);
  });
});

describe('what the server has changed meanwhile', () => {
  test('is merged where it is no list', async () => {
    const schema = object({ a: text, b: text });
    const visit = await Visit.start({ schema, value: { a: '1', b: '1' } });
    visit.options = { schema, value: { a: '1', b: '2' } };
    expect(await visit.fill({ '/a': '3' }).send()).toMatchObject({ submitted: true, value: { a: '3', b: '2' } });
  });

  test('is refused in a list, once, and loses nothing', async () => {
    const visit = await Visit.start(order);
    const added = { id: 3, name: 'theirs', price: 5 };
    visit.options = { ...order, value: { ...order.value, lines: [added, first, second] } };
    expect((await visit.fill({ '/lines/1/name': 'mine' }).send()).submitted).toBe(false);
    expect(visit.errors).toEqual({
      '/lines': 'This list has been changed meanwhile. Check it, and send the form again',
    });
    const { submitted, value } = await visit.send();
    expect([submitted, value.lines]).toEqual([true, [added, first, { ...second, name: 'mine' }]]);
  });
});

describe('a secret', () => {
  test('is in no page and no draft, and keeps its value while it is untouched', async () => {
    const visit = await Visit.start(order);
    expect(visit.html).not.toMatch(/stored-/);
    const refused = await visit.fill({ '/key': 'tiny1', '/lines/1/pin': 'typed-pin' }).send();
    expect(refused.html + JSON.stringify(refused.draft)).not.toMatch(/stored-|tiny1|typed-pin/);
    expect(visit.summary.join()).toMatch(/at least 6/);
    expect(visit.errors['/lines/1/pin']).toMatch(/again/);
    const { submitted, value, html } = await visit.fill({ '/lines/1/pin': 'typed-pin' }).send();
    expect([submitted, value]).toEqual([true, { ...order.value, lines: [first, { ...second, pin: 'typed-pin' }] }]);
    expect(html).not.toMatch(/stored-|typed-pin/);
  });

  test('cannot be called stored, nor be moved to a field that shows it', async () => {
    const unset = { ...order, value: { ...order.value, key: undefined } };
    expect(
      (await postForged(unset, (draft) => (draft.fields.children = [{ name: 'key', withheld: true }]))).submitted,
    ).toBe(false);
    const { html, value } = await postForged(order, (draft) => {
      delete draft.value.note;
      draft.saved.key = 'x';
      draft.fields.children = [{ name: 'note', from: 'key' }];
    });
    expect(html + value.note).not.toMatch(/stored-key/);
  });

  test('cannot be guessed', async () => {
    const options = {
      schema: object({ key: order.schema.properties.key, a: text }, ['a']),
      value: { key: 'stored-key' },
    };
    const [right, wrong] = await Promise.all(
      ['stored-key', 'another-key'].map(async (key) => (await Visit.start(options)).fill({ '/key': key }).send()),
    );
    expect(right.html).toBe(wrong.html);
  });

  test('list keeps its rows, and takes more', async () => {
    const visit = await Visit.start({
      schema: object({ keys: { ...list(text), writeOnly: true } }),
      value: { keys: ['stored-a'] },
    });
    await visit.press('/keys', 'add');
    expect(visit.html).not.toMatch(/stored-/);
    expect((await visit.fill({ '/keys/1': 'b' }).send()).value).toEqual({ keys: ['stored-a', 'b'] });
  });

  test('is known from the UI schema where no field shows it, and hides no neighbour in a tuple', async () => {
    const schema = object({
      rows: list(object({ pin: text })),
      pair: { type: 'array', prefixItems: [text, { ...text, writeOnly: true }] },
    });
    const pair = ['user', 'stored-b'];
    const uiSchema = { rows: { items: { pin: { 'ui:widget': 'password' } } } };
    const visit = await Visit.start({
      schema,
      uiSchema,
      saved: { rows: [{ pin: 'stored-a' }], pair },
      value: { rows: [], pair },
    });
    expect([visit.html.includes('stored-'), visit.find('/pair/0').value]).toEqual([false, 'user']);
    expect((await visit.send()).value.pair).toEqual(pair);
  });

  test("is masked in a validator's message", async () => {
    const visit = await Visit.start({ ...order, validator: ({ key }) => ({ key: `${key} is too common` }) });
    await visit.fill({ '/key': 'password1' }).send();
    expect(visit.summary.join()).toContain('•••• is too common');
  });

  test('stays in a map and in JSON text', async () => {
    const schema = object({ tokens: { type: 'object', additionalProperties: { ...text, writeOnly: true } } });
    const visit = await Visit.start({ schema, value: { tokens: { a: 'stored-a', b: 'stored-b' } } });
    await visit.fill({ '/tokens/a': 'c' }, 'key').press('/tokens/b', 'remove');
    expect(visit.html).not.toMatch(/stored-/);
    expect((await visit.send()).value).toEqual({ tokens: { c: 'stored-a' } });
  });
});

describe('a bad post gives a message', () => {
  const deep = (depth) => '['.repeat(depth) + ']'.repeat(depth);
  test.each([
    ['nothing', {}, /Not all/],
    ['no JSON', { value: '{' }, /Not all/],
    ['no draft', { 'value:page': '[]' }, /Not all/],
    ['a draft of another record', { 'value:page': '{"version":1,"recordKey":9,"fields":{}}' }, /Not all/],
    ['too large', { value: 'x'.repeat(16_000_001) }, /too much/],
    ['too many rows', { value: JSON.stringify({ lines: Array(1001).fill({}) }) }, /at most 1000/],
    [
      'too many fields',
      { value: JSON.stringify(Object.fromEntries([...'abcdefghijk'].map((name) => [name, Array(1000).fill(0)]))) },
      /too much/,
    ],
    ['too deep', { value: deep(100_000) }, /too much/],
    ['a draft that is too deep', { 'value:page': `{"fields":${deep(100_000)}}` }, /too much/],
  ])('%s', async (_, body, message) => {
    const visit = await Visit.start(order);
    expect(await visit.send(new URLSearchParams(body))).toMatchObject({ submitted: false, value: order.value });
    expect(visit.summary).toEqual([expect.stringMatching(message)]);
  });

  test('and what was typed comes back', async () => {
    const visit = await Visit.start(order);
    const body = visit.fill({ '/note': 'typed' }).body();
    body.set('value:page', body.get('value:page').slice(0, 40));
    expect((await visit.send(body)).submitted).toBe(false);
    expect([visit.find('/note').value, visit.place]).toEqual(['typed', 'summary']);
    expect(await visit.send()).toMatchObject({ submitted: true, value: { note: 'typed' } });
  });

  test('limits can be raised', async () => {
    const options = { schema: list(text), limits: { rows: 1001 } };
    expect((await postValue(options, Array(1001).fill('a'))).submitted).toBe(true);
  });

  test('whatever is changed in a draft, nothing throws, no secret shows and nothing read-only changes', async () => {
    const visit = await Visit.start(order);
    await visit.press('/lines/1', 'move-up');
    const page = visit.body();
    const placesIn = (data) =>
      Object.keys(Object(data) === data ? data : {}).flatMap((key) => [[data, key], ...placesIn(data[key])]);
    const keys = fc.constantFrom(
      'from',
      'copy',
      'name',
      'hidden',
      'loaded',
      'preset',
      'typed',
      'picks',
      'id',
      'price',
      '__proto__',
      undefined,
    );
    const values = fc.oneof(
      fc.jsonValue({ maxDepth: 2 }),
      fc.constantFrom(0, 1, null, true, 'id', 'key', 'lines', [0], { text: '', control: 'json', fault: 'notJson' }),
    );
    await fc.assert(
      fc.asyncProperty(fc.array(fc.tuple(fc.nat(), keys, values), { minLength: 1, maxLength: 4 }), async (changes) => {
        const draft = JSON.parse(page.get('value:page'));
        for (const [index, key, value] of structuredClone(changes)) {
          const places = placesIn(draft);
          const [holder, own] = places[index % places.length];
          Object.defineProperty(holder, Array.isArray(holder) ? own : (key ?? own), {
            value,
            enumerable: true,
            configurable: true,
          });
        }
        const body = new URLSearchParams([...page]);
        body.set('value:page', JSON.stringify(draft));
        const { submitted, value, html } = await readForm(order, body);
        expect(html).not.toMatch(/stored-/);
        if (!submitted) return;
        expect(value).toMatchObject({ id: 7, plan: 'free', key: 'stored-key' });
        for (const { id, price } of value.lines ?? [])
          expect([
            [1, 10],
            [2, 20],
            [undefined, 1],
            [undefined, undefined],
          ]).toContainEqual([id, price]);
      }),
    );
  });
});

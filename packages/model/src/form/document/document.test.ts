import { describe, expect, test } from 'vitest';
import { createForm } from '../../core.js';

const text = { type: 'string' };
const object = (properties, more = {}) => ({ type: 'object', properties, ...more });
const service = object(
  {
    image: { ...text, description: 'The image to start from' },
    port: { type: 'integer', default: 80 },
    weight: { type: 'number' },
    restart: { enum: ['no', 'always'] },
    debug: { type: 'boolean' },
    note: { type: ['string', 'null'] },
    args: { type: 'array', items: text },
    env: { type: 'object', additionalProperties: text },
    limits: object({ cpu: { type: 'number', default: 1 }, memory: { ...text, description: 'Such as 2g' } }),
  },
  { required: ['image'], patternProperties: { '^x-': true }, additionalProperties: false },
);

const open = (value?, schema: object = service, more = {}) => createForm({ schema, value, mode: 'document', ...more });
const at = (form, pointer = '') => form.field(pointer).document;
const shown = (form, field = form.field('')) =>
  field.children.filter(({ document }) => !document.hidden).flatMap((child) => [child.pointer, ...shown(form, child)]);

describe('the rules', () => {
  test('opening writes nothing, and shows what is required or there', async () => {
    const form = await open({ limits: {} });
    expect([form.value, shown(form)]).toEqual([{ limits: {} }, ['/image', '/limits']]);
  });

  test('an added property holds its default or an empty value, and a number or choice waits', async () => {
    const form = await open();
    for (const name of [...Object.keys(service.properties), 'x-own'])
      expect(at(form).addProperty(name)).toBe(`/${name}`);
    expect(form.value).toEqual({
      image: '',
      port: 80,
      debug: false,
      note: '',
      args: [],
      env: {},
      limits: {},
      'x-own': '',
    });
    expect(shown(form)).toEqual(expect.arrayContaining(['/weight', '/restart']));
    form.field('/weight').remove();
    expect(form.field('/weight')).toBeUndefined();
  });

  test('a union starts as its first variant', async () => {
    const form = await open({}, object({ env: { oneOf: [{ type: 'object' }, { type: 'array' }] } }));
    at(form).addProperty('env');
    expect(form.value).toEqual({ env: {} });
  });

  test('what is emptied stays until it is removed, and undo brings it back', async () => {
    const form = await open({ image: 'a', port: 1, args: ['b'], limits: { memory: '1g' } });
    form.field('/image').setText('');
    form.field('/port').setText('');
    form.field('/args/0').remove();
    form.field('/limits/memory').remove();
    expect(form.value).toEqual({ image: '', args: [], limits: {} });
    form.field('/args').remove();
    expect(shown(form)).toEqual(['/image', '/port', '/limits']);
    form.undo();
    expect(shown(form)).toEqual(['/image', '/port', '/args', '/limits']);
  });

  test('an edit takes nothing else away', async () => {
    const schema = object(
      { tls: { type: 'boolean' } },
      { if: object({ tls: { const: true } }), then: object({ cert: text }), dependentRequired: { tls: ['key'] } },
    );
    const form = await open({ tls: true, cert: 'a' }, schema);
    form.field('/tls').setChecked(false);
    expect(form.value).toEqual({ tls: false, cert: 'a' });
  });

  test('offers the rest, and refuses what the schema forbids', async () => {
    const form = await open({ image: 'a', port: 1 });
    expect(
      at(form)
        .offers('r')
        .map(({ name }) => name),
    ).toEqual(['restart', 'args']);
    expect(at(form).addProperty('other')).toBeUndefined();
    expect(at(form).refusal('other')).toContain('not allowed');
    const map = await open({}, { type: 'object', propertyNames: { pattern: '^[a-z_]+$' }, maxProperties: 1 });
    for (const name of ['A', '__proto__', 'b']) at(map).addProperty(name);
    expect(JSON.stringify(map.value)).toBe('{"__proto__":""}');
  });

  test('a name leads to the variant or the branch that declares it', async () => {
    const only = (name) => object({ [name]: text }, { required: [name], additionalProperties: false });
    const linked = { type: 'object', if: { required: ['link'] }, then: only('link'), else: only('path') };
    for (const schema of [{ oneOf: [only('path'), only('link')] }, linked]) {
      const form = await open({}, schema);
      at(form).addProperty('link');
      expect([form.value, form.status.valid]).toEqual([{ link: '' }, true]);
    }
  });

  test('null can be set only where it is allowed', async () => {
    const form = await open({ image: 'a', note: 'b' });
    at(form, '/image').setNull();
    at(form, '/note').setNull();
    expect(form.value).toEqual({ image: 'a', note: null });
    at(form, '/note').setNull(false);
    expect(form.value).toEqual({ image: 'a', note: '' });
  });

  test('a time keeps its zone, and ticks their order', async () => {
    const tags = { type: 'array', uniqueItems: true, items: { enum: ['a', 'b'] } };
    const form = await open({ at: '', tags: [] }, object({ at: { ...text, format: 'date-time' }, tags }));
    form.field('/at').setText('2020-03-06T09:05:00+05:45');
    form.field('/at').leave();
    for (const index of [1, 0]) form.field('/tags').choices[index].choose();
    await form.ready;
    expect(form.value).toEqual({ at: '2020-03-06T09:05:00+05:45', tags: ['b', 'a'] });
  });

  test('a read-only document takes no edit', async () => {
    const form = await open({ note: 'b' }, service, { readOnly: true });
    at(form).addProperty('port');
    at(form, '/note').setNull();
    at(form, '/image').include();
    expect(form.value).toEqual({ note: 'b' });
  });
});

test('a field is put back alone, be it edited, moved, renamed or removed', async () => {
  const loaded = { image: 'a', port: 1, args: ['x', 'y'], env: { A: '1' } };
  const form = await open(loaded);
  form.field('/image').setText('b');
  form.field('/args/0').move(1);
  form.field('/env/A').rename('B');
  form.field('/port').remove();
  at(form).setFilter({ view: 'changed' });
  expect(shown(form)).toEqual(['/image', '/args', '/env', '/env/B', '/port']);
  at(form, '/image').revert();
  expect(form.value).toEqual({ image: 'a', args: ['y', 'x'], env: { B: '1' } });
  for (const pointer of ['/args', '/env/B', '/port']) at(form, pointer).revert();
  expect(JSON.stringify(form.value)).toBe(JSON.stringify(loaded));
  expect(['', '/args/0', '/env/A'].map((pointer) => at(form, pointer).changed)).toEqual([false, false, false]);
});

describe('the filter', () => {
  test.each([
    ['nginx', ['/image']],
    ['start from', ['/image']],
    ['MEMORY', ['/limits', '/limits/memory']],
    ['2g', ['/limits', '/limits/memory']],
    ['nothing', []],
  ])('finds %s', async (query, pointers) => {
    const form = await open({ image: 'nginx', debug: true });
    at(form).setFilter({ query });
    expect([shown(form), form.value, form.status.dirty]).toEqual([pointers, { image: 'nginx', debug: true }, false]);
  });

  test('keeps only what was filled in, and shows a default as a hint', async () => {
    const form = await open({ image: 'a' });
    at(form).setFilter({ query: 'port' });
    expect(form.field('/port').placeholder).toBe('80');
    at(form).setFilter({ query: 'cpu' });
    form.field('/limits/cpu').setText('2');
    at(form).setFilter({ query: '' });
    expect([shown(form), form.value]).toEqual([
      ['/image', '/limits', '/limits/cpu'],
      { image: 'a', limits: { cpu: 2 } },
    ]);
  });

  test('goes through a recursive schema, and says what a list can hold', async () => {
    const form = await open(
      {},
      object({ colour: text, next: { $ref: '#' }, rows: { type: 'array', items: { $ref: '#' } } }),
    );
    at(form).setFilter({ query: 'colour' });
    expect(shown(form)).toEqual(['/colour', '/next', '/next/colour', '/next/rows', '/rows']);
    expect(at(form, '/rows').leadsTo).toEqual(['Colour']);
    expect(at(form).filter.best).toBe('/colour');
  });

  test('does not search a secret', async () => {
    const form = await open({ key: 'hunter2' }, object({ key: { ...text, format: 'password' } }));
    at(form).setFilter({ query: 'hunter' });
    expect(shown(form)).toEqual([]);
  });

  test('shows what is wrong while it is mended, or all, until the next load', async () => {
    const form = await open({ port: 1.5, debug: true });
    at(form).setFilter({ view: 'wrong' });
    form.field('/port').setText('2');
    expect(shown(form)).toEqual(['/image', '/port']);
    at(form).setFilter({ view: 'all' });
    expect(shown(form)).toHaveLength(Object.keys(service.properties).length);
    form.load({ image: 'a' });
    expect(shown(form)).toEqual(['/image']);
    expect(() => at(form).setFilter({ view: 'new' })).toThrow('"new" is no view');
  });
});

describe.each(['form', 'document'])('rows in %s mode', (mode) => {
  const uiSchema = mode === 'form' ? { 'ui:copyable': true } : undefined;
  const list = (value) => open(value, { type: 'array', items: text, maxItems: 4 }, { mode, uiSchema });

  test('are copied while there is room', async () => {
    const form = await list(['a', 'b', 'c']);
    expect(form.field('/0').can.copy).toBe(true);
    form.field('/1').copy();
    form.field('/0').copy();
    expect([form.value, form.field('/0').can.copy]).toEqual([['a', 'b', 'b', 'c'], false]);
    form.undo();
    expect([form.value, form.field('/0').can.copy]).toEqual([['a', 'b', 'c'], true]);
  });

  test('move to any place in the list, and to no other', async () => {
    const form = await list(['a', 'b', 'c']);
    for (const by of [3, -1, 0.5, NaN, 2]) form.field('/0').move(by);
    expect(form.value).toEqual(['b', 'c', 'a']);
  });
});

test('properties keep the order of the file, also while one that was missing is filled in', async () => {
  const form = await open({ note: 'a', port: 1 }, { ...service, required: ['image', 'weight'] });
  form.field('/weight').setText('2');
  at(form).addProperty('debug');
  expect(shown(form)).toEqual(['/image', '/weight', '/note', '/port', '/debug']);
});

test('a parent that came only with a setting goes with it', async () => {
  const form = await open({ image: 'a' });
  at(form).setFilter({ query: 'memory' });
  form.field('/limits/memory').setText('2g');
  at(form).setFilter({ query: '' });
  form.field('/limits/memory').remove();
  expect(form.value).toEqual({ image: 'a' });
  at(form).addProperty('limits');
  at(form, '/limits').addProperty('cpu');
  form.field('/limits/cpu').remove();
  expect(form.value).toEqual({ image: 'a', limits: {} });
});

test('a removed row counts as a change, and is put back in its place', async () => {
  const form = await open({ image: 'a', args: ['x', 'y', 'z'] });
  form.field('/args/1').remove();
  form.field('/args/1').setText('zz');
  at(form).setFilter({ view: 'changed' });
  expect([at(form).filter.count, at(form, '/args').removedRows]).toMatchObject([2, [{ index: 1, value: 'y' }]]);
  at(form, '/args').removedRows[0].restore();
  expect([form.value.args, at(form, '/args/1').changed]).toEqual([['x', 'y', 'zz'], false]);
});

test('a union with a branch that names no type takes a value of any type', async () => {
  const it = { properties: { a: text }, anyOf: [{ required: ['a'] }, { not: { type: 'object' } }] };
  const form = await open({}, object({ it }));
  at(form).addProperty('it');
  expect(form.value).toEqual({ it: {} });
  const [{ options, pick }] = form.field('/it').variants;
  pick(options.findIndex(({ text }) => text === 'Text'));
  form.field('/it').setText('\nx');
  expect([form.value, form.status.valid]).toEqual([{ it: '\nx' }, true]);
});

test('a missing required property keeps the group that is picked for it', async () => {
  const form = await open({}, object({ label: { anyOf: [text, object({ en: text })] } }, { required: ['label'] }));
  form.field('/label').variants[0].pick(1);
  expect([form.value, form.field('/label').variants[0].selected]).toEqual([{ label: {} }, 1]);
});

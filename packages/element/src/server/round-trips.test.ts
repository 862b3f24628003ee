import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { PreparedSchema } from 'schema-form/core';
import { readForm, renderForm } from 'schema-form/server';
import { theme as bootstrap } from 'schema-form/themes/bootstrap';
import { Visit } from './testing/visit.js';

const text = { type: 'string' };
const object = (properties, required = []) => ({ type: 'object', properties, required });
const list = (items) => ({ type: 'array', items });

describe('renderForm', () => {
  test('gives the fields with their values, labels and language', async () => {
    const schema = object({
      name: text,
      price: { type: 'number' },
      size: { enum: ['S', 'M'] },
      agreed: { type: 'boolean' },
    });
    const visit = await Visit.start({
      schema,
      lang: 'de',
      value: { name: 'Ada', price: 1.5, size: 'M', agreed: true },
    });
    expect(['/name', '/price', '/size'].map((at) => visit.find(at).value)).toEqual(['Ada', '1,5', 'M']);
    expect(visit.find('/agreed').checked).toBe(true);
    expect(visit.find('/name').labels[0].textContent).toBe('Name');
    expect(visit.form.querySelector('schema-form').lang).toBe('de');
  });

  test('gives a theme its classes, and a custom widget the built-in control', async () => {
    const theme = { ...bootstrap, widgets: { stars: 'star-rating' } };
    const visit = await Visit.start({
      schema: object({ a: text }),
      uiSchema: { a: { 'ui:widget': 'stars' } },
      theme,
      classes: { label: 'mine' },
    });
    expect([visit.find('/a').className, visit.find('/a', 'label').className]).toEqual(['form-control', 'mine']);
  });

  test('keeps all text as text', async () => {
    const evil = '</script></textarea><!--"><img src=x onerror=alert(1)>&amp;';
    const schema = object({ [evil]: { ...text, title: evil, description: evil }, b: text, c: { enum: [evil] } });
    const value = { [evil]: evil, b: `\n${evil}\r\n`, c: evil };
    const visit = await Visit.start({ schema, value, name: evil, errors: [{ pointer: '/b', message: `No ${evil}` }] });
    expect(visit.form.querySelectorAll('img, script:not([type="application/json"])')).toHaveLength(0);
    expect(visit.errors['/b']).toBe(`No ${evil}`);
    expect(JSON.parse(visit.form.querySelector('script').text).properties.schema).toEqual(schema);
    expect(await visit.send()).toMatchObject({ submitted: true, value });
  });

  test("shows a server's errors on a draft, with the summary and the focus", async () => {
    const options = { schema: object({ a: text, email: text }) };
    const visit = (await Visit.start(options)).fill({ '/email': 'a@b.c' });
    const { draft } = await visit.send();
    visit.show(
      await renderForm({ ...options, draft: JSON.parse(JSON.stringify(draft)), errors: { email: ['Taken'] } }),
    );
    expect([visit.find('/email').value, visit.errors, visit.summary, visit.place]).toEqual([
      'a@b.c',
      { '/email': 'Taken' },
      ['Email: Taken'],
      '/email control',
    ]);
  });

  test('takes a prepared schema and a Standard Schema, and rejects a broken one', async () => {
    const prepared = await Visit.start({ schema: new PreparedSchema(object({ a: text })) });
    expect(await prepared.fill({ '/a': 'x' }).send()).toMatchObject({ submitted: true, value: { a: 'x' } });
    const zod = await Visit.start({ schema: z.object({ a: z.string().refine((a) => a !== 'no', 'Not that') }) });
    await zod.fill({ '/a': 'no' }).send();
    expect(zod.errors).toEqual({ '/a': 'Not that' });
    await expect(renderForm({ schema: { type: 'nothing' } })).rejects.toThrow();
    await expect(renderForm({})).rejects.toThrow('`schema`');
  });
});

describe('without JavaScript', () => {
  test('an untouched page gives its value back exactly', async () => {
    const schema = object({
      at: { ...text, format: 'date-time' },
      lines: text,
      mixed: { enum: [1, '1', '', null] },
      flag: { type: 'boolean' },
      level: { type: 'number', multipleOf: 0.5, 'ui:widget': 'range' },
      any: {},
      wrong: { type: ['string', 'null'] },
    });
    const value = {
      at: '2020-01-02T03:04:00+05:30',
      lines: 'a\r\nb',
      mixed: '1',
      level: 1.5,
      any: { a: [1] },
      wrong: null,
    };
    const result = await (await Visit.start({ schema, value })).send();
    expect([result.submitted, result.value]).toEqual([true, value]);
  });

  test('choices keep their types, and boxes are ticked and unticked', async () => {
    const schema = object({
      mixed: { enum: [1, '1'] },
      on: { type: 'boolean' },
      tags: { ...list({ enum: ['a', 'b', 'c'] }), uniqueItems: true },
    });
    const visit = await Visit.start({ schema, value: { on: true, tags: ['a', 'b'] } });
    visit.select('/mixed', '"1"');
    for (const box of [visit.find('/on'), visit.all('/tags')[0], visit.all('/tags')[2]]) box.checked = !box.checked;
    expect((await visit.send()).value).toEqual({ mixed: '1', on: false, tags: ['b', 'c'] });
  });

  test('unreadable text comes back in its input, with the summary', async () => {
    const visit = await Visit.start({ schema: object({ age: { type: 'integer' }, name: text }, ['name']) });
    expect((await visit.fill({ '/age': '12abc' }).send()).submitted).toBe(false);
    expect([visit.find('/age').value, Object.keys(visit.errors), visit.place]).toEqual([
      '12abc',
      ['/age', '/name'],
      '/age control',
    ]);
    expect(visit.form.querySelector('[part~=summary] a').hash).toBe(`#${visit.find('/age').id}`);
    expect((await visit.fill({ '/name': 'Ada' }).send()).submitted).toBe(false);
    expect(await visit.fill({ '/age': '12' }).send()).toMatchObject({
      submitted: true,
      value: { age: 12, name: 'Ada' },
    });
  });

  const conditional = {
    ...object({ pet: { enum: ['cat', 'none'] } }),
    if: object({ pet: { const: 'cat' } }, ['pet']),
    then: object({ breed: text }),
  };

  test('a revealed field is shown first, and its data returns with it', async () => {
    const visit = await Visit.start({ schema: conditional });
    expect((await visit.select('/pet', 'cat').send()).submitted).toBe(false);
    expect([visit.errors, visit.place]).toEqual([{}, '/breed control']);
    expect(visit.find('/breed', 'status').textContent).toBe('Your answers lead to more questions');
    const left = await visit.fill({ '/breed': 'Manx' }).select('/pet', 'none').send();
    expect([left.submitted, left.value]).toEqual([true, { pet: 'none' }]);
  });

  test('a variant is picked, and then filled in', async () => {
    const schema = object({
      pay: {
        oneOf: [
          { title: 'Card', ...object({ card: text }, ['card']) },
          { title: 'Bank', ...object({ iban: text }, ['iban']) },
        ],
      },
    });
    const visit = await Visit.start({ schema, value: { pay: { card: '1' } } });
    expect((await visit.select('/pay', 'Bank', 'variant').send()).submitted).toBe(false);
    const { submitted, value } = await visit.fill({ '/pay/iban': 'DE1' }).send();
    expect([submitted, value]).toEqual([true, { pay: { iban: 'DE1' } }]);
  });

  test('rows are added, moved and removed, and Enter presses none of that', async () => {
    const visit = await Visit.start({ schema: object({ rows: list(text) }), value: { rows: ['a', 'b'] } });
    expect((await visit.press('/rows', 'add')).submitted).toBe(false);
    expect(visit.place).toBe('/rows/2 control');
    await visit.fill({ '/rows/2': 'c' }).press('/rows/2', 'move-up');
    expect(visit.place).toBe('/rows/1 move-up');
    await visit.press('/rows/0', 'remove');
    expect(await visit.enter()).toMatchObject({ submitted: true, value: { rows: ['c', 'b'] } });
  });

  test('entries are added, named and renamed, also while another button is pressed', async () => {
    const visit = await Visit.start({
      schema: { type: 'object', additionalProperties: text },
      value: { a: '1', b: '2' },
    });
    await visit.press('', 'add');
    visit.fill({ '/': '3' }).fill({ '/': 'a', '/b': 'z' }, 'key');
    await visit.press('/b', 'remove');
    expect([visit.find('/', 'key').value, Object.keys(visit.errors)]).toEqual(['a', ['/']]);
    const { submitted, value } = await visit.fill({ '/': 'c' }, 'key').send();
    expect([submitted, value]).toEqual([true, { a: '1', c: '3' }]);
  });

  test('tabs and folds open, and a closed one opens for its error', async () => {
    const schema = object({ a: object({ x: text }, ['x']), b: { ...object({ y: text }), title: 'B' } }, ['a']);
    const visit = await Visit.start({ schema, uiSchema: { 'ui:layout': 'tabs' } });
    const isInSight = (pointer) => !visit.find(pointer).closest('[hidden]');
    await visit.press('', 'tab', 1);
    expect([isInSight('/a/x'), isInSight('/b/y'), visit.place]).toEqual([false, true, 'tab']);
    await visit.send();
    expect([isInSight('/a/x'), visit.place]).toEqual([true, '/a/x control']);
    const folded = await Visit.start({ schema, uiSchema: { b: { 'ui:collapsed': true } } });
    await folded.press('/b', 'toggle');
    expect(folded.find('/b', 'toggle').getAttribute('aria-expanded')).toBe('true');
  });

  const steps = (...names) => ({
    'ui:layout': 'steps',
    'ui:sections': names.map((id) => ({ id, title: id, fields: [id] })),
  });
  const stepOf = (visit) => visit.form.querySelector('[aria-current=step] .sf-name').textContent;

  test('steps are checked one by one, and Enter leads on', async () => {
    const visit = await Visit.start({ schema: object({ a: text, b: text }, ['a', 'b']), uiSchema: steps('a', 'b') });
    await visit.press('', 'next');
    expect([stepOf(visit), Object.keys(visit.errors), visit.place]).toEqual(['a', ['/a'], '/a control']);
    expect((await visit.fill({ '/a': '1' }).enter()).submitted).toBe(false);
    expect([stepOf(visit), visit.errors, visit.place]).toEqual(['b', {}, 'sf-step']);
    await visit.fill({ '/b': '2' }).press('', 'back');
    await visit.enter();
    expect(await visit.enter()).toMatchObject({ submitted: true, value: { a: '1', b: '2' } });
    expect(stepOf(await Visit.start({ ...visit.options, step: 'b' }))).toBe('b');
  });

  test('a field that is revealed on an earlier step is shown before the submit', async () => {
    const schema = { ...conditional, properties: { a: text, ...conditional.properties, z: text } };
    const uiSchema = {
      'ui:layout': 'steps',
      'ui:sections': [['a', 'breed'], ['pet'], ['z']].map((fields) => ({ title: fields[0], fields })),
    };
    const visit = await Visit.start({ schema, uiSchema });
    await visit.enter();
    await visit.select('/pet', 'cat').enter();
    expect(stepOf(visit)).toBe('z');
    expect((await visit.enter()).submitted).toBe(false);
    expect([stepOf(visit), visit.place]).toEqual(['a', '/breed control']);
  });

  test('the last step asks again for a secret of an earlier one', async () => {
    const schema = object({ key: { ...text, format: 'password' }, b: text }, ['key']);
    const visit = await Visit.start({ schema, uiSchema: steps('key', 'b') });
    await visit.fill({ '/key': 'hunter2' }).enter();
    expect(visit.html).not.toContain('hunter2');
    expect([stepOf(visit), visit.errors]).toEqual([
      'b',
      { '/key': 'For your safety this was not kept. Enter it again, or it will not be sent' },
    ]);
    expect(await visit.fill({ '/key': 'hunter2' }).enter()).toMatchObject({
      submitted: true,
      value: { key: 'hunter2' },
    });
  });

  test('files travel in a multipart post, and stored ones stay', async () => {
    const file = { ...text, format: 'data-url', 'ui:maxSize': 5 };
    const stored = 'data:text/plain;name=old.txt;base64,b2xk';
    const visit = await Visit.start({ schema: object({ files: list(file) }), value: { files: [stored] } });
    await visit.press('/files', 'add');
    expect(visit.html).not.toContain('b2xk');
    const upload = (...contents) => {
      const body = visit.body();
      for (const content of contents)
        body.append(visit.find('/files/1').name, new File([content], 'a.txt', { type: 'text/plain' }));
      return visit.send(body);
    };
    expect((await upload('too large')).submitted).toBe(false);
    expect(visit.errors['/files/1']).toContain('too large');
    const sent = ['YQ==', 'Yg=='].map((data) => `data:text/plain;name=a.txt;base64,${data}`);
    expect(await upload('a', 'b')).toMatchObject({ submitted: true, value: { files: [stored, ...sent] } });
  });

  test('a row whose file was not kept is not sent empty', async () => {
    const visit = await Visit.start({ schema: list({ ...text, format: 'data-url' }) });
    await visit.press('', 'add');
    const body = visit.body(visit.find('', 'add'));
    body.append(visit.find('/0').name, new File(['a'], 'a.txt'));
    await visit.send(body);
    await visit.press('/1', 'remove');
    expect([(await visit.send()).submitted, visit.place]).toEqual([false, '/0 control']);
  });

  test('an async validator is waited for', async () => {
    const validator = async ({ a }) => (a === 'taken' ? { a: 'Taken' } : undefined);
    const visit = await Visit.start({ schema: object({ a: text }), validator });
    expect((await visit.fill({ '/a': 'taken' }).send()).submitted).toBe(false);
    expect(visit.errors).toEqual({ '/a': 'Taken' });
    expect((await visit.fill({ '/a': 'free' }).send()).submitted).toBe(true);
  });

  test('of two forms in one <form>, a button of one does not submit the other', async () => {
    const [one, two] = ['one', 'two'].map((name) => ({ name, schema: object({ rows: list(text), a: text }) }));
    const visit = (await Visit.start(one)).show((await renderForm(one)) + (await renderForm(two)));
    visit.all('/a')[1].value = 'x';
    const body = visit.body(visit.find('/rows', 'add'));
    expect(
      [await readForm(one, body), await readForm(two, body)].map(({ submitted, value }) => [submitted, value]),
    ).toEqual([
      [false, { rows: [''] }],
      [false, { a: 'x' }],
    ]);
  });
});

import { axeFindings } from './support/axe-findings.js';
import { expect, test } from './support/fixtures.js';
import { GALLERY, STATIC_GALLERY } from './support/gallery.js';
import { partSelector } from './support/selectors.js';
import { ServerPages } from './support/server-pages.js';
import { boxesOf, upgrade } from './support/upgrade.js';

const text = { type: 'string' };
const object = (properties, required = []) => ({ type: 'object', properties, required });
const part = (page, name, pointer) => page.locator(partSelector(name, pointer));
const control = (page, pointer) => part(page, 'control', pointer);
const valueOf = (page) => page.locator('schema-form').evaluate(({ value }) => value);
const post = (page, press) => Promise.all([page.waitForEvent('load'), press()]);
const send = (page) => post(page, () => page.click('#send'));

const order = {
  schema: object(
    {
      name: text,
      key: { ...text, writeOnly: true },
      lines: { type: 'array', items: object({ id: { type: 'integer', readOnly: true }, note: text }) },
    },
    ['name', 'key'],
  ),
  value: {
    name: 'Ada',
    key: 'stored-key',
    lines: [
      { id: 1, note: 'same' },
      { id: 2, note: 'same' },
    ],
  },
};

async function open({ site, page }, options, extras?) {
  const server = new ServerPages(site, options, extras);
  await page.goto(site.url);
  return server;
}

test.describe('the upgrade', () => {
  for (const [name, more] of Object.entries({
    plain: {},
    'read-only': { readOnly: true },
    Arabic: { lang: 'ar' },
    Markdown: { markdown: true },
    'laid out automatically': { layout: 'auto' },
  }))
    test(`shifts nothing in a form that is ${name}`, async ({ site, page }) => {
      await open({ site, page }, { ...STATIC_GALLERY, ...more });
      if (name === 'plain') await send(page);
      const before = await boxesOf(page);
      await upgrade(page);
      expect(await boxesOf(page)).toEqual(before);
    });

  test('keeps what was entered, the focus and the caret', async ({ site, page }) => {
    const schema = object({
      size: { enum: ['S', 'M'] },
      plan: { enum: [1, 2], 'ui:widget': 'radio' },
      agreed: { type: 'boolean' },
      either: { type: ['string', 'number'] },
      map: { type: 'object', additionalProperties: text },
      photo: { ...text, format: 'data-url' },
      age: { type: 'integer' },
      name: text,
    });
    await open({ site, page }, { schema, value: { map: { a: 'x' } } });
    await control(page, '/size').selectOption('M');
    await control(page, '/plan').last().check();
    await control(page, '/agreed').check();
    await part(page, 'key', '/map/a').fill('b');
    await control(page, '/photo').setInputFiles({ name: 'a.txt', mimeType: 'text/plain', buffer: Buffer.from('a') });
    await control(page, '/age').fill('4x');
    await control(page, '/name').fill('Aa');
    await page.keyboard.press('ArrowLeft');
    await upgrade(page);
    await page.keyboard.type('d');
    const photo = 'data:text/plain;name=a.txt;base64,YQ==';
    await expect
      .poll(() => valueOf(page))
      .toEqual({ size: 'M', plan: 2, agreed: true, map: { b: 'x' }, photo, name: 'Ada' });
    await expect(control(page, '/age')).toHaveValue('4x');
  });

  test('keeps the place in a long form', async ({ site, page }) => {
    await open(
      { site, page },
      { schema: object(Object.fromEntries(Array.from({ length: 300 }, (_, at) => [`f${at}`, text]))) },
    );
    await control(page, '/f250').click();
    const top = async () => Math.round((await control(page, '/f250').boundingBox()).y);
    const before = await top();
    await upgrade(page);
    await expect(control(page, '/f250')).toBeFocused();
    await expect.poll(top).toBe(before);
  });

  test('waits for the end of a press', async ({ site, page }) => {
    await open({ site, page }, order);
    await part(page, 'add', '/lines').hover();
    await page.mouse.down();
    await page.evaluate(() => import('/dist/browser/schema-form.js'));
    await page.waitForFunction(() => document.querySelector('schema-form').value);
    await post(page, () => page.mouse.up());
    await expect(control(page, '/lines/2/note')).toBeFocused();
  });

  test('gives a custom widget its field, with what was typed', async ({ site, page }) => {
    await open({ site, page }, { schema: object({ a: { ...text, 'ui:widget': 'loud' } }) });
    await control(page, '/a').fill('typed');
    await page.locator('schema-form').evaluate((form) => (form.widgets = { loud: ({ value }) => `${value}!` }));
    await upgrade(page);
    await expect(page.locator('[data-pointer="/a"]')).toContainText('typed!');
  });

  test('goes on at the step, with its errors', async ({ site, page }) => {
    const uiSchema = { 'ui:layout': 'steps', 'ui:sections': ['a', 'b'].map((id) => ({ id, fields: [id] })) };
    const validator = ({ b }) => (b === 'no' ? { b: 'Not that' } : undefined);
    await open({ site, page }, { schema: object({ a: text, b: text }), uiSchema, validator });
    await post(page, () => control(page, '/a').press('Enter'));
    await control(page, '/b').fill('no');
    await post(page, () => page.keyboard.press('Enter'));
    await upgrade(page);
    expect(await page.locator('schema-form').evaluate(({ step, dirty }) => [step, dirty])).toEqual(['b', true]);
    await expect(part(page, 'summary')).toContainText('Not that');
    await expect(control(page, '/b')).toBeFocused();
    await page.keyboard.type('!');
    await expect(part(page, 'error')).toHaveCount(0);
  });

  test('of an untouched page is no edit', async ({ site, page }) => {
    await open({ site, page }, { ...order, value: undefined, recordKey: 7, saved: order.value });
    await page.evaluate(() => addEventListener('input', () => (document.title = 'edited')));
    await upgrade(page);
    const state = await page
      .locator('schema-form')
      .evaluate((form) => [form.dirty, form.recordKey, form.changes(), form.status.valid]);
    expect([state, await page.title()]).toEqual([[false, 7, [], true], 'Form']);
  });

  test('that cannot be loaded leaves a form that works', async ({ site, page, pageErrors }) => {
    pageErrors.allow(/Failed to load/);
    await page.route('**/upgrade-*.js', (route) => route.abort());
    const server = await open({ site, page }, order);
    await page.evaluate(() => import('/dist/browser/schema-form.js'));
    await page.locator('schema-form').evaluate(({ ready }) => ready);
    await control(page, '/name').fill('Bo');
    await send(page);
    expect([server.result.submitted, server.result.value]).toEqual([true, { ...order.value, name: 'Bo' }]);
  });
});

test.describe('the post of an upgraded page', () => {
  test('says where its rows came from, and keeps a secret that it never had', async ({ site, page }) => {
    const server = await open({ site, page }, order);
    await upgrade(page);
    await part(page, 'remove', '/lines/0').click();
    await part(page, 'add', '/lines').click();
    await page.keyboard.press('Tab');
    await control(page, '/lines/1/note').fill('same');
    await send(page);
    expect(server.posted).toEqual(['value', 'value:draft']);
    expect([server.result.submitted, server.result.value]).toEqual([
      true,
      { ...order.value, lines: [{ id: 2, note: 'same' }, { note: 'same' }] },
    ]);
  });

  test('carries a new secret, and is refused for a list that has changed', async ({ site, page }) => {
    const server = await open({ site, page }, order);
    await upgrade(page);
    await control(page, '/key').fill('new-key');
    await send(page);
    expect(server.result.value.key).toBe('new-key');
    await upgrade(page);
    server.options = { ...order, value: { ...order.value, lines: [] } };
    await send(page);
    expect(server.result.submitted).toBe(false);
    await expect(part(page, 'error', '/lines')).toContainText('changed meanwhile');
  });
});

test('a page without its script passes axe, also with errors', async ({ site, page }) => {
  await open({ site, page }, GALLERY);
  expect(await axeFindings(page)).toEqual([]);
  await send(page);
  await expect(part(page, 'summary')).toBeVisible();
  expect(await axeFindings(page)).toEqual([]);
});

test.describe('without JavaScript', () => {
  test.use({ javaScriptEnabled: false });

  test('the page returns at the new row, and Enter submits', async ({ site, page }) => {
    const lines = Array.from({ length: 30 }, (_, id) => ({ id, note: 'x' }));
    const server = await open({ site, page }, { ...order, value: { ...order.value, lines } });
    await post(page, () => part(page, 'add', '/lines').click());
    await expect(part(page, 'control', '/lines/30/note')).toBeInViewport();
    await control(page, '/lines/30/note').fill('new');
    await post(page, () => page.keyboard.press('Enter'));
    expect([server.result.submitted, server.result.value.lines]).toEqual([true, [...lines, { note: 'new' }]]);
  });

  test('a link of the summary leads to its field, and a file is sent', async ({ site, page }) => {
    const server = await open(
      { site, page },
      { schema: object({ a: text, b: { ...text, format: 'data-url' } }, ['a', 'b']) },
    );
    await send(page);
    await part(page, 'summary').getByRole('link').last().click();
    await expect(control(page, '/b')).toBeFocused();
    await control(page, '/a').fill('x');
    await control(page, '/b').setInputFiles({ name: 'ä.txt', mimeType: 'text/plain', buffer: Buffer.from('a') });
    await send(page);
    expect(server.result.value).toEqual({ a: 'x', b: 'data:text/plain;name=%C3%A4.txt;base64,YQ==' });
  });
});

import { axeFindings, BOTH_SCHEMES } from './support/axe-findings.js';
import { expect, test } from './support/fixtures.js';

const text = { type: 'string' };
const object = (properties, more = {}) => ({ type: 'object', properties, ...more });
const service = object(
  {
    image: { ...text, description: `The **image** to start from. ${'It is pulled if it is missing. '.repeat(4)}` },
    port: { type: 'integer', default: 80, description: 'Where it listens' },
    debug: { type: 'boolean', default: true },
    command: { type: ['string', 'array', 'null'], items: text },
    args: { type: 'array', items: text },
    token: { ...text, format: 'password' },
  },
  { additionalProperties: false },
);
const schema = object({ name: text, services: { type: 'object', additionalProperties: service } });
const web = { image: 'nginx:1.27', command: 'run', args: ['a', 'b', 'c'], token: 'secret' };
const value = { name: 'shop', services: { web, db: { port: 1.5 } } };
const properties = { mode: 'document', schema, value };

async function drag(page, handle, target) {
  const { x, y, height } = await target.boundingBox();
  await handle.hover();
  await page.mouse.down();
  await page.mouse.move(x + 20, y + height / 2, { steps: 3 });
}

test('a document is written, undone and redone with the keyboard alone', async ({ form, page: { keyboard } }) => {
  await form.mount({ mode: 'document', schema });
  const enter = (name) => keyboard.type(`${name}\n`);
  await form.part('add-property', '').focus();
  for (const name of ['services', 'web', 'po']) await enter(name);
  await keyboard.type('8080');
  await keyboard.press('Control+Enter');
  await enter('nope');
  await expect(form.part('add-property', '/services/web')).toHaveAccessibleDescription(/nope.*not allowed/);
  await keyboard.press('Escape');
  await keyboard.press('ArrowDown');
  await expect(form.part('option').first()).toContainText('to start from');
  await keyboard.press('Enter');
  await keyboard.type('nginx');
  const written = { services: { web: { port: 8080, image: 'nginx' } } };
  expect(await form.value()).toEqual(written);
  for (let step = 0; step < 2; step++) await keyboard.press('Control+z');
  expect(await form.value()).toEqual({ services: { web: { port: 8080 } } });
  await keyboard.press('Control+Shift+z');
  await form.part('redo').click();
  expect(await form.value()).toEqual(written);
  expect(await form.events('sf-submit', 'sf-invalid')).toEqual([]);
});

test('a search opens closed groups, and offers what is not set', async ({ form, page: { keyboard } }) => {
  await form.mount(properties);
  await form.part('toggle', '/services/web').click();
  await expect(form.field('/services/web')).toContainText('nginx:1.27 · run · Args');
  await form.part('search').fill('listens');
  await expect(form.control('/name')).toBeHidden();
  await keyboard.press('Enter');
  await keyboard.type('81');
  expect(await form.value()).toEqual({ ...value, services: { ...value.services, web: { ...web, port: 81 } } });
  await form.part('search').press('Escape');
  await expect(form.control('/name')).toBeVisible();
  await expect(form.control('/services/web/image')).toBeHidden();
});

test('a refused submit ends a filter that hides the error, which the outline counts', async ({ form }) => {
  await form.mount(properties);
  await expect(form.part('outline').getByRole('button', { name: 'db 1 problem' })).toBeVisible();
  await form.part('search').fill('shop');
  await form.submit();
  await expect(form.control('/services/db/port')).toBeFocused();
});

test('changes are listed and put back, and null is set', async ({ form, page }) => {
  await form.mount(properties);
  await form.part('remove', '/name').click();
  await form.part('set-null', '/services/web/command').click();
  expect(await form.value()).toEqual({ services: { ...value.services, web: { ...web, command: null } } });
  await page.getByRole('button', { name: 'Changed' }).click();
  await expect(form.control('/services/web/image')).toBeHidden();
  for (const pointer of ['/name', '/services/web/command']) await form.part('revert', pointer).click();
  expect(await form.value()).toEqual(value);
  await expect(form.part('revert')).toHaveCount(0);
});

test('the mode can be switched, and the value stays', async ({ form }) => {
  await form.mount({ schema: service, value: { image: 'a' }, defaults: 'hint' });
  await form.set({ mode: 'document' });
  await expect(form.control('/port')).toHaveCount(0);
  await form.part('search').fill('port');
  await form.set({ mode: 'form' });
  await expect(form.control('/image')).toBeVisible();
  await expect(form.part('search')).toHaveCount(0);
  expect(await form.value()).toEqual({ image: 'a' });
});

for (const options of [{ mode: 'document' }, { uiSchema: { 'ui:copyable': true, 'ui:draggable': true } }]) {
  test(`rows are copied and dragged in ${options.mode ?? 'form'} mode`, async ({ form, page }) => {
    await form.mount({ ...options, schema: { type: 'array', items: text, maxItems: 4 }, value: ['a', 'b', 'c'] });
    await drag(page, form.part('drag', '/0'), form.field('/2'));
    await page.mouse.up();
    await drag(page, form.part('drag', '/0'), form.field('/2'));
    await page.keyboard.press('Escape');
    await page.mouse.up();
    await form.part('copy', '/0').click();
    await expect(form.control('/1')).toBeFocused();
    await expect(form.part('copy', '/0')).toBeDisabled();
    expect(await form.value()).toEqual(['b', 'b', 'c', 'a']);
  });
}

const detail = {
  schema: { title: 'Services', type: 'array', items: service },
  uiSchema: { 'ui:layout': 'detail', 'ui:draggable': true },
  value: [web, { image: 'db', port: 1.5 }],
  defaults: 'hint',
};

for (const mode of ['form', 'document']) {
  test(`a list with a detail pane shows one row at a time in ${mode} mode`, async ({ form, page }) => {
    await form.mount({ ...detail, mode });
    await expect(form.control('/1/image')).toBeHidden();
    await expect(form.part('tab').first()).not.toContainText('secret');
    await form.part('tab').first().press('ArrowDown');
    await expect(form.control('/1/image')).toBeVisible();
    await drag(page, form.part('drag', '').last(), form.part('tab').first());
    await page.mouse.up();
    await expect(form.control('/0/image')).toHaveValue('db');
    await form.part('add', '').click();
    await expect(form.field('/2')).toBeVisible();
    await form.submit();
    await expect(form.control('/0/port')).toBeFocused();
  });
}

for (const [lang, width, colorScheme] of [
  ['ar', 360, 'light'],
  ['de', 360, 'dark'],
  ['en', 1100, 'light'],
]) {
  test(`fits ${width} px in ${lang}, with no axe finding`, async ({ form, page }) => {
    test.slow();
    form.site.csp = '';
    await page.setViewportSize({ width, height: 1800 });
    await page.emulateMedia({ colorScheme });
    const check = async () => {
      await form.settle();
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
      expect(await axeFindings(page)).toEqual([]);
    };
    await form.mount(properties, { lang, head: BOTH_SCHEMES });
    await form.control('/name').fill('store');
    await form.part('toggle', '/services/db').click();
    await form.part('view').last().click();
    await form.part('add-property', '/services/web').click();
    await expect(form.part('option').first()).toBeVisible();
    await check();
    await form.set(detail);
    await check();
  });
}

test('a line shows its description with the focus, and how to start a new one', async ({ form, page }) => {
  await form.mount(properties);
  await expect(form.part('description', '/services/web/image')).toBeHidden();
  await form.control('/services/web/image').fill('');
  await expect(form.part('description', '/services/web/image')).toBeVisible();
  await page.keyboard.press('Enter');
  await form.control('/services/web/image').focus();
  await expect(form.field('/services/web/image').getByText('Shift+Enter')).toBeVisible();
  await page.keyboard.press('Shift+Enter');
  await page.keyboard.type('a');
  expect((await form.value()).services.web.image).toBe('\na');
});

test('a row with one property is one line, and takes another', async ({ form, page }) => {
  await form.mount({ mode: 'document', schema: { type: 'array', items: service }, value: [{ image: 'a' }] });
  const heightOf = async (pointer) => (await form.field(pointer).boundingBox()).height;
  expect((await heightOf('/0')) - (await heightOf('/0/image'))).toBeLessThan(4);
  await form.part('add-property', '/0').click();
  await page.keyboard.type('port\n81');
  expect(await form.value()).toEqual([{ image: 'a', port: 81 }]);
});

test('a double click on a field’s tool acts once', async ({ form }) => {
  await form.mount({ mode: 'document', schema: { type: 'object' }, inherited: { tag: 'a' }, value: {} });
  await form.control('/tag').hover();
  await form.part('override', '/tag').dblclick();
  expect(await form.value()).toEqual({ tag: 'a' });
  await form.part('set-null', '/tag').dblclick();
  expect(await form.value()).toEqual({ tag: null });
});

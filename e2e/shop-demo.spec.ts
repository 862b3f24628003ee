import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'vite';
import { createHandler } from '../demo/shop/create-handler.js';
import { expect, test as base } from './support/fixtures.js';
import { keepNodeEnv } from './support/keep-node-env.js';

const inDemo = (path) => fileURLToPath(new URL(`../demo/${path}`, import.meta.url));
let outDir;

/** The demo's real server. Each save waits in `saves` until the test lets it pass or fail. */
const test = base.extend({
  saves: async ({ site, pageErrors }, use) => {
    const handle = createHandler();
    const saves = [];
    for (const path of ['/names', '/users', '/invoices']) {
      site.serve(`/shop/v1${path}`, (request, response) => {
        request.url = request.url.slice('/shop/v1'.length);
        if (request.method === 'GET') return handle(request, response);
        saves.push({ pass: () => handle(request, response), fail: () => response.writeHead(503).end() });
      });
    }
    site.serveFolder('/', outDir);
    // Zod tries `eval` when it starts, which a strict policy reports.
    site.csp = '';
    pageErrors.allow(/status of (422|503)/);
    await use(async (count) => {
      await expect.poll(() => saves.length).toBe(count);
      return saves.at(-1);
    });
  },
});

test.describe.configure({ mode: 'default' });
test.beforeAll(async () => {
  outDir = join(process.env.E2E_TEMPORARY_FOLDER, `shop-${process.pid}`);
  const pages = ['shop/index.html', 'shop/invoice.html'].map(inDemo);
  const onlyShop = { name: 'only the shop', config: (config) => void (config.build.rolldownOptions.input = pages) };
  await keepNodeEnv(() =>
    build({ configFile: inDemo('vite.config.ts'), logLevel: 'error', plugins: [onlyShop], build: { outDir } }),
  );
});

test('the sign-up checks its rules, and survives a failed, a refused and a repeated save', async ({
  form,
  page,
  site,
  saves,
}) => {
  await page.goto(`${site.url}/shop/`);
  const typed = { name: 'ada', email: 'bo@example.org', password: 'long enough', again: 'long' };
  for (const [name, text] of Object.entries(typed)) await form.control(`/${name}`).fill(text);
  await page.keyboard.press('Enter');
  await expect(form.part('error')).toHaveText(['That name is taken', 'The passwords differ']);
  await form.control('/again').fill('long enough');
  await form.control('/name').fill('boris');
  await page.keyboard.press('Enter');
  (await saves(1)).fail();
  await expect(form.part('summary')).toBeFocused();

  await page.getByRole('button', { name: 'Sign up' }).click();
  await expect(page.getByRole('button', { name: 'Signing up…' })).toBeFocused();
  await page.keyboard.press('Enter');
  await (await saves(2)).pass();
  await expect(form.part('error')).toHaveText(['We cannot send mail there']);
  await expect(form.control('/email')).toBeFocused();

  await form.control('/email').fill('bo@example.com');
  await page.keyboard.press('Enter');
  await (await saves(3)).pass();
  await expect(page.locator('#status')).toHaveText('Welcome, boris.');
});

test('the invoice computes its sums, and keeps its value through each action of its form', async ({
  form,
  page,
  site,
  saves,
}) => {
  await page.goto(`${site.url}/shop/invoice.html`);
  await expect(form.control('/total')).toHaveValue('9');
  await expect(form.control('/lines/0/sum')).not.toBeEditable();
  await form.control('/lines/0/qty').fill('12');
  await page.getByRole('button', { name: 'Save' }).dblclick();
  await expect(page.getByRole('button', { name: 'Saving…' })).toBeFocused();
  await (await saves(1)).pass();
  await expect(form.part('error', '/lines/0/qty')).toHaveText('Only 10 are in stock');
  await expect(form.control('/lines/0/qty')).toBeFocused();
  await expect(form.control('/total')).toHaveValue('54');

  await form.control('/lines/0/qty').fill('10');
  await page.keyboard.press('Enter');
  (await saves(2)).fail();
  await expect(form.part('summary')).toContainText('The invoice could not be saved');
  await page.getByRole('button', { name: 'Save' }).click();
  await (await saves(3)).pass();
  await expect(page.locator('#status')).toHaveText('Saved as invoice 1.');
  expect(await form.value()).toEqual({
    customer: 'Ada',
    lines: [{ item: 'Tea', qty: 10, price: 4.5, sum: 45 }],
    total: 45,
  });
});

async function fillSignUp(form) {
  const typed = { name: 'boris', email: 'bo@example.com', password: 'long enough', again: 'long enough' };
  for (const [name, text] of Object.entries(typed)) await form.control(`/${name}`).fill(text);
}

test('a name check that fails says so at the name, wherever the user is by then', async ({
  form,
  page,
  site,
  saves,
}) => {
  void saves;
  let release;
  const released = new Promise((resolve) => (release = resolve));
  await page.route('**/names?*', (route) => released.then(() => route.fulfill({ status: 503 })));
  await page.goto(`${site.url}/shop/`);
  await fillSignUp(form);
  release();
  await expect(form.part('error', '/name')).toContainText('could not be checked');
  await expect(form.part('error')).toHaveCount(1);
  await page.unroute('**/names?*');
  await form.part('retry', '/name').click();
  await expect(form.part('error')).toHaveCount(0);
});

for (const { path, fill, first, outcome } of [
  { path: '', fill: fillSignUp, first: '/name', outcome: 'Welcome, boris.' },
  { path: 'invoice.html', first: '/customer', outcome: 'Saved as invoice 1.' },
]) {
  test(`"${outcome}" is in sight from any field, and ends with an edit or a refused submit`, async ({
    form,
    page,
    site,
    saves,
  }) => {
    const status = page.locator('#status');
    await page.setViewportSize({ width: 360, height: 320 });
    await page.goto(`${site.url}/shop/${path}`);
    await fill?.(form);
    await form.control(first).press('Enter');
    await (await saves(1)).pass();
    await expect(status).toHaveText(outcome);
    await expect(status).toBeInViewport({ ratio: 1 });
    await page.getByRole('button', { name: /^(Save|Sign up)$/ }).scrollIntoViewIfNeeded();
    await expect(status).toBeInViewport({ ratio: 1 });
    await form.control(first).fill('carla');
    await expect(status).toBeEmpty();

    await page.keyboard.press('Enter');
    await (await saves(2)).pass();
    await expect(status).not.toBeEmpty();
    // From code, so that there is no edit before the submit.
    await form.element.evaluate((element, pointer) => element.setValue(pointer, undefined), first);
    await page.getByRole('button', { name: /^(Save|Sign up)$/ }).click();
    await expect(form.part('error', first)).toBeVisible();
    await expect(status).toBeEmpty();
  });
}

test('the invoice says when its save lacks what was typed meanwhile', async ({ form, page, site, saves }) => {
  await page.goto(`${site.url}/shop/invoice.html`);
  await form.control('/customer').press('Enter');
  const { pass } = await saves(1);
  await form.control('/customer').fill('Grace');
  await pass();
  await expect(page.locator('#status')).toHaveText('Saved as invoice 1, without your latest changes.');
});

test('Back and a reload keep the invoice, half-typed text included', async ({ form, page, site, saves }) => {
  await page.goto(`${site.url}/shop/invoice.html`, { waitUntil: 'networkidle' });
  await form.control('/customer').fill('Grace');
  await form.control('/lines/0/price').fill('5 or so');
  await page.getByRole('link', { name: 'A sign-up' }).click();
  await expect(form.control('/email')).toBeVisible();
  await page.goBack();
  await expect(form.control('/customer')).toHaveValue('Grace');
  await expect(form.control('/lines/0/price')).toHaveValue('5 or so');
  await form.control('/lines/0/price').fill('5');
  await page.reload();
  await expect(form.control('/total')).toHaveValue('10');
  await page.getByRole('button', { name: 'Save' }).click();
  await (await saves(1)).pass();
  await expect(page.locator('#status')).toHaveText('Saved as invoice 1.');
});

import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'vite';
import { createHandler } from '../demo/api/server/create-handler.js';
import { expect, test as base } from './support/fixtures.js';
import { keepNodeEnv } from './support/keep-node-env.js';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
let outDir;

/** The demo's real API, behind a gate at which a test can hold a request back or cut it off. */
const test = base.extend({
  api: async ({ site, page }, use) => {
    const handle = createHandler();
    const holds = new Map();
    const seen = [];
    const gate = async (request, response) => {
      request.url = request.url.slice('/api/v1'.length);
      const line = `${request.method} ${request.url}`;
      const arrived = holds.get(line);
      const pass = () => handle(request, response);
      seen.push(line);
      holds.delete(line);
      // After the headers, because a browser repeats a request whose connection closes before them.
      const cut = () => response.writeHead(200, { 'content-length': 9 }).write('{', () => response.destroy());
      if (arrived) arrived({ pass, cut });
      else await pass();
    };
    const paths = ['authors', 'books', 'books/1', 'books/2', 'schemas/shelf', 'schemas/books', 'schemas/book'];
    for (const path of paths) site.serve(`/api/v1/${path}`, gate);
    site.serveFolder('/', outDir);
    site.csp = site.csp.replace("img-src 'self'", "img-src 'self' data:");
    await page.goto(`${site.url}/api/index.html`);
    await expect(page.locator('#status')).toHaveText('3 books');
    await use({ seen, hold: (line) => new Promise((arrived) => holds.set(line, arrived)) });
  },
});

test.describe.configure({ mode: 'default' });
test.beforeAll(async () => {
  outDir = join(process.env.E2E_TEMPORARY_FOLDER, 'api-demo');
  await keepNodeEnv(() =>
    build({
      root: here('../demo'),
      configFile: here('../vite.config.ts'),
      logLevel: 'error',
      build: { outDir, minify: false, rolldownOptions: { input: here('../demo/api/index.html') } },
    }),
  );
});

const titles = (page) =>
  page
    .locator('#books > :not([hidden])')
    .evaluateAll((forms) => forms.map(({ shadowRoot }) => shadowRoot.querySelector('[name="/title"]')?.value));
const book = (page, index) => page.locator('#books > *').nth(index);
const button = (scope, name) => scope.getByRole('button', { name, exact: true });
async function open(scope, name) {
  await button(scope, name).click();
  return scope.getByRole('group', { name, exact: true });
}

test('creates a book: a refusal lands on its field, a failure loses nothing, a double click sends once', async ({
  page,
  api,
  pageErrors,
}) => {
  pageErrors.allow(/Failed to load resource/);
  const panel = await open(page, 'Add a book');
  const [title, author, send] = [panel.getByLabel('Title'), panel.getByRole('combobox'), button(panel, 'Send')];
  await title.fill('Emma');
  await author.fill('bron');
  await panel.getByRole('option', { name: 'Emily Brontë' }).click();
  await send.click();
  await expect(panel.locator('[data-pointer="/title"] [part~="error"]')).toHaveText(
    'This book is on the shelf already',
  );

  await title.fill('Wuthering Heights');
  const lost = api.hold('POST /books');
  await send.click();
  (await lost).cut();
  await expect(panel.getByText('No answer came')).toBeVisible();
  await expect(title).toHaveValue('Wuthering Heights');
  await expect(author).toHaveValue('Emily Brontë');

  const slow = api.hold('POST /books');
  await send.dblclick();
  await expect(panel.getByText('Sending…')).toBeVisible();
  await title.press('Enter');
  await (await slow).pass();
  await expect.poll(() => titles(page)).toEqual(['Emma', 'Frankenstein', 'Middlemarch', 'Wuthering Heights']);
  expect(api.seen.filter((line) => line === 'POST /books')).toHaveLength(3);
  await expect(title).toHaveValue('');
});

test('searches: an answer that was overtaken does not count', async ({ page, api, form }) => {
  const box = (await open(page, 'Search')).getByLabel('Title or author');
  const overtaken = api.hold('GET /books?q=austen');
  await box.fill('austen');
  await box.press('Enter');
  const { pass } = await overtaken;
  await box.fill('march');
  await box.press('Enter');
  await expect.poll(() => titles(page)).toEqual(['Middlemarch']);
  await pass();
  await page.evaluate(() => fetch('v1/authors'));
  await form.settle();
  expect(await titles(page)).toEqual(['Middlemarch']);
  await expect(box).toBeFocused();
});

test('edits and deletes a book', async ({ page, api }) => {
  const row = (index) => book(page, index);
  await expect(row(0).getByRole('combobox')).toHaveValue('Jane Austen');
  const edit = await open(row(0), 'Edit');
  await edit.getByLabel('Title').fill('Persuasion');
  await edit.getByLabel('Year').fill('');
  const patch = page.waitForRequest((request) => request.method() === 'PATCH');
  await button(edit, 'Update').click();
  expect((await patch).postDataJSON()).toEqual({ title: 'Persuasion', year: null });
  await expect.poll(() => titles(page)).toEqual(['Persuasion', 'Frankenstein', 'Middlemarch']);

  await button(await open(row(1), 'Remove'), 'Delete').click();
  await expect.poll(() => titles(page)).toEqual(['Persuasion', 'Middlemarch']);
  expect(api.seen).toContain('DELETE /books/2');
  await expect(row(1)).toBeHidden();
  await expect(page.locator('#status')).toBeFocused();
});

async function search(page, words) {
  const box = (await open(page, 'Search')).getByLabel('Title or author');
  await box.fill(words);
  await box.press('Enter');
  await expect(page.locator('#status')).toContainText(`for “${words}”`);
}

test('a search is named beside its result, and never hides a new book', async ({ page, api }) => {
  void api;
  await search(page, 'march');
  const panel = await open(page, 'Add a book');
  await expect(page.locator('#status')).toHaveText('1 book for “march”');
  await panel.getByLabel('Title').fill('Typee');
  await panel.getByRole('combobox').fill('mel');
  await panel.getByRole('option', { name: 'Herman Melville' }).click();
  await button(panel, 'Send').click();
  await expect.poll(() => titles(page)).toEqual(['Emma', 'Frankenstein', 'Middlemarch', 'Typee']);
  await expect(page.locator('#status')).toHaveText('4 books');
  await expect(button(page, 'Show all')).toBeHidden();
});

test('what is typed for one book outlasts the save of another, and a search', async ({ page, api }) => {
  const [emma, frankenstein] = [await open(book(page, 0), 'Edit'), await open(book(page, 1), 'Edit')];
  await emma.getByLabel('Title').fill('Persuasion');
  const slow = api.hold('PATCH /books/1');
  await button(emma, 'Update').click();
  await frankenstein.getByLabel('Title').fill('The Last');
  await (await slow).pass();
  await expect.poll(() => titles(page)).toEqual(['Persuasion', 'Frankenstein', 'Middlemarch']);
  await page.keyboard.type(' Man');

  await search(page, 'march');
  await expect(frankenstein).toBeHidden();
  await button(page, 'Show all').click();
  await expect(frankenstein.getByLabel('Title')).toHaveValue('The Last Man');
  await button(frankenstein, 'Update').click();
  await expect.poll(() => titles(page)).toEqual(['Persuasion', 'The Last Man', 'Middlemarch']);
});

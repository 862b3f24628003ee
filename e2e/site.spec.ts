import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { DOCS, pageNames } from './manual/pages.js';
import { ROOT } from './support/build-package.js';
import { expect, test as base } from './support/fixtures.js';
import { PlaygroundPage } from './support/playground-page.js';

/** Not the root, where a link that forgets the base would pass. */
const BASE = '/manual/';
const PHONE = { width: 375, height: 700 };
const built = () => join(process.env.E2E_TEMPORARY_FOLDER, 'site');

const addressOf = (name) => name.replace('README', 'index').replace(/md$/, 'html');
const liveBlocksIn = (name) => readFileSync(new URL(name, DOCS), 'utf8').match(/^ *```\w+ live$/gm)?.length ?? 0;
const scrollsSideways = (html) => html.scrollWidth > html.clientWidth;

const test = base.extend({
  /** Opens a page of the static build, from a folder of a plain web server. */
  open: async ({ page, site }, use) => {
    site.csp = '';
    site.serveFolder(BASE, built());
    await use(async (address) => {
      await page.goto(site.url + BASE + address);
      // Vue sets this when it has taken the page over.
      await page.waitForFunction(() => '__vue_app__' in document.querySelector('#app'));
    });
  },
});

// In one worker, so that it is built once.
test.describe.configure({ mode: 'default', timeout: 300_000 });
test.beforeAll(() => {
  test.setTimeout(300_000);
  const command = ['node_modules/vitepress/bin/vitepress.js', 'build', '--base', BASE, '--outDir', built()];
  execFileSync(process.execPath, command, { cwd: join(ROOT, 'demo/site'), stdio: 'pipe' });
});

test('the home page is the table of contents, and gives the sidebar', async ({ page, open }) => {
  await open('');
  const sidebar = page.getByRole('navigation', { name: 'Sidebar' });
  await expect(sidebar.getByRole('heading')).toHaveText(['Start', 'Guides by task', 'Reference', 'Contributing']);
  await expect(sidebar.getByRole('link')).toHaveText(await page.locator('main td:first-child a').allTextContents());
  await sidebar.getByRole('link', { name: 'Development' }).click();
  await expect(page.getByRole('heading', { level: 1 })).toContainText('Development');
});

test('the search finds a page by a word of its text', async ({ page, open }) => {
  await open('');
  await page.getByRole('button', { name: 'Search' }).click();
  await page.getByRole('searchbox').fill('WebKitWebDriver');
  await page.getByRole('listbox').getByRole('link', { name: 'Development > Browsers' }).click();
  await expect(page).toHaveURL(/development\.html#browsers$/);
});

test('tags and double braces in prose stay text', async ({ page, open }) => {
  await open('development.html');
  await expect(page.locator('main')).toContainText('and {{ }}, as text');
  await expect(page.locator('main')).toContainText('an empty <schema-form> in');
});

test('every link leads to a file, and to a heading if it names one', async ({ page, open }) => {
  await open('');
  const dead = await page.evaluate(
    async (addresses) => {
      const documents = new Map();
      const parse = async (response) =>
        response.ok ? new DOMParser().parseFromString(await response.text(), 'text/html') : undefined;
      const load = ({ pathname }) => {
        if (!documents.has(pathname)) documents.set(pathname, fetch(pathname).then(parse));
        return documents.get(pathname);
      };
      const found = [];
      for (const from of addresses.map((address) => new URL(address, location.href))) {
        for (const link of (await load(from)).querySelectorAll('main a')) {
          const url = new URL(link.getAttribute('href'), from);
          if (url.origin !== location.origin) continue;
          const target = await load(url);
          if (!target || (url.hash && !target.getElementById(decodeURI(url.hash.slice(1)))))
            found.push(`${from.pathname}: ${url.pathname}${url.hash}`);
        }
      }
      return found;
    },
    ['overview.html', ...pageNames().map(addressOf)],
  );
  expect(dead).toEqual([]);
});

test('a link to a folder lists its files, which are served as text', async ({ page, open }) => {
  await open('development.html');
  await page.getByRole('link', { name: 'demo/site', exact: true }).click();
  const href = await page.getByRole('link', { name: 'sidebar.ts' }).evaluate((link) => link.href);
  expect(await (await page.request.get(href)).text()).toContain(readFileSync(`${ROOT}demo/site/sidebar.ts`, 'utf8'));
});

test('every live example renders fields, and no page scrolls sideways on a phone', async ({ page, open }) => {
  await page.setViewportSize(PHONE);
  for (const name of pageNames()) {
    await test.step(name, async () => {
      await open(addressOf(name));
      const frames = page.locator('.live-example iframe');
      await expect(frames).toHaveCount(liveBlocksIn(name));
      for (const [index, frame] of (await frames.all()).entries()) {
        const label = `example ${index + 1} of ${name}`;
        const example = frame.contentFrame();
        await frame.scrollIntoViewIfNeeded();
        await expect(example.locator('[data-pointer]').filter({ visible: true }).first(), label).toBeVisible();
        await expect(example.locator('[part~="problem"]'), label).toHaveCount(0);
        expect.soft(await example.locator('html').evaluate(scrollsSideways), label).toBe(false);
      }
      expect.soft(await page.locator('html').evaluate(scrollsSideways), name).toBe(false);
    });
  }
});

test('an example shows what is typed, follows the dark mode, and lies beside or below its code', async ({
  page,
  open,
}) => {
  await open('development.html#live-examples');
  const frame = page.getByTitle('Example: Live examples');
  const example = frame.contentFrame();
  await frame.scrollIntoViewIfNeeded();
  await example.getByRole('textbox', { name: 'Name' }).fill('Ada');
  await expect(example.getByRole('region', { name: 'Value' })).toContainText('"name": "Ada"');

  await expect(example.locator('html')).toHaveCSS('color-scheme', 'light');
  await page.getByRole('switch', { name: 'dark theme' }).click();
  await expect(example.locator('html')).toHaveCSS('color-scheme', 'dark');

  const isBeside = () => frame.evaluate((own) => own.offsetLeft > own.previousElementSibling.offsetLeft);
  await expect.poll(isBeside).toBe(true);
  await page.setViewportSize(PHONE);
  await expect.poll(isBeside).toBe(false);
});

test('the navigation opens the playground', async ({ page, open }) => {
  await open('');
  await page.getByRole('navigation', { name: 'Main' }).getByRole('link', { name: 'Playground' }).click();
  await expect(new PlaygroundPage(page).editor('Schema')).toBeVisible();
});

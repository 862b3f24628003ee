import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import AxeBuilder from '@axe-core/playwright';
import { expect, test as base } from './support/fixtures.js';
import { PlaygroundPage } from './support/playground-page.js';

/** A link of each format version. They must open for ever: add to this list, and never change it. */
const LINKS = [
  '#v1=eJxdjjFuwzAMRa8icDbg3Rfo0GzZGnUgbCYhwkiCRKcNggC5SbceIRfwTXqSgJYRBIUW4vPpfV6g9Hs6InRwcR5SjomyMhUPnbNE41d4zudENnsomjnsPDSWssoSv-XpPv0oubXioB7cdX5t6w6UFBoYef1a9yofuUuCPe2jDJSr7-_2WyXQwAllpH__PLxPdwnGQAOUc8xlQU4oPBizRSlkd9a1RRsDOBTF0NMq9qgcF19b1U--ph-jOwjxXPQ5dwmGHXQwkPV-4zGJ3QbXByuPbbE',
];

const ROOT = fileURLToPath(new URL('..', import.meta.url));
let built;

const test = base.extend({
  /** The static build, from a folder of a plain web server. */
  playground: async ({ page, site, context }, use) => {
    site.csp = '';
    site.serveFolder('/try/', built);
    await context.grantPermissions(['clipboard-read', 'clipboard-write']);
    await page.goto(`${site.url}/try/`);
    await use(new PlaygroundPage(page));
  },
});

// In one worker, so that it is built once.
test.describe.configure({ mode: 'default', timeout: 180_000 });
test.beforeAll(() => {
  test.setTimeout(180_000);
  built = mkdtempSync(join(tmpdir(), 'playground-'));
  execFileSync(process.execPath, ['node_modules/vite/bin/vite.js', 'build', 'demo', '--outDir', built], {
    cwd: ROOT,
    stdio: 'pipe',
  });
});
test.afterAll(() => rmSync(built, { recursive: true }));

const clipboard = (page) => page.evaluate(() => navigator.clipboard.readText());

test('the first form has a select, a conditional section and a list, and says that there is no server', async ({
  playground,
  page,
  form,
  site,
}) => {
  await expect(form.control('/invitations/0')).toBeVisible();
  await expect(form.control('/billing/company')).toBeVisible();
  await form.control('/plan').selectOption({ label: 'Free, for personal projects' });
  await expect(form.field('/billing')).toHaveCount(0);
  await form.submit();
  await expect(page.getByText('This static copy has no server to send it to')).toBeVisible();
  expect(site.requests.filter((path) => path.includes('submit'))).toEqual([]);
  await playground.button('Show a sample answer').click();
  await expect(form.part('error', '/username')).toHaveText('That name is taken.');
});

test('the value is edited from both sides, and a half-typed schema keeps the last form', async ({
  playground,
  page,
  form,
}) => {
  await form.control('/username').fill('linus');
  await expect(playground.editor('Value')).toContainText('"username": "linus"');
  await playground.write('Value', '{ "username": "margaret", }');
  await expect(form.control('/username')).toHaveValue('margaret');

  const problem = (await playground.panel('Schema')).getByRole('status');
  await playground.write('Schema', '{\n"properties": ');
  await expect(problem).toContainText('Line 2, column 15: Expected a value');
  await playground.write('Schema', '{ "properties": {\n"username": { "$ref": "#/none" } } }');
  await expect(problem).toContainText(/Line 2, column \d+: .*#\/none/);
  await expect(page.getByText('this is the last form that worked')).toBeVisible();
  await expect(form.control('/username')).toHaveValue('margaret');
  await expect(form.control('/plan')).toBeVisible();

  await playground.write('Schema', '{ "properties": { "username": { "type": "string", "title": "Handle" } } }');
  await expect(page.getByLabel('Handle')).toHaveValue('margaret');
  await expect(problem).toHaveText('');
});

test('a unit of any output format leads to its field, and pasted errors land on theirs', async ({
  playground,
  form,
}) => {
  await playground.write('Value', '{ "username": "x", "plan": "free" }');
  const output = await playground.panel('Output');
  for (const format of ['basic', 'detailed', 'verbose', 'list', 'hierarchical']) {
    await output.getByLabel('Format').selectOption(format);
    await output
      .getByRole('button', { name: /Invalid \/username/ })
      .last()
      .click();
    await expect(form.control('/username'), format).toBeFocused();
    await output.getByRole('button', { name: /Invalid \(root\).*email/ }).click();
    await expect(form.control('/email'), format).toBeFocused();
  }
  await output.getByLabel('Format').selectOption('flag');
  await output.getByLabel('As JSON').check();
  await expect(output.locator('pre')).toHaveText('{ "valid": false }');

  await playground.write('Server errors', '{ "/plan": "Sold out" }');
  await expect(form.part('error', '/plan')).toHaveText('Sold out');
  await playground.write('Server errors', "at '/plan': closed today");
  await expect(form.part('error', '/plan')).toHaveText(/closed today/i);
});

test('files open from the picker and by a drop, and nothing typed is lost', async ({ playground, page, form }) => {
  await form.control('/username').fill('typed');
  const picker = page.waitForEvent('filechooser');
  await playground.button('Open a file as the schema').click();
  const buffer = Buffer.from('\ufeffproperties:\r\n  size: { type: string, title: Größe }\r\n', 'utf16le');
  await (await picker).setFiles({ name: 'size.yaml', mimeType: 'text/yaml', buffer });
  await expect(page.getByLabel('Größe')).toHaveValue('');
  await playground.drop({ 'data.json': '{ "size": "XL", /* large */ }' });
  await expect(page.getByLabel('Größe')).toHaveValue('XL');
  await playground.drop({ 'broken.json': '{\n  "size" 1 }' });
  await expect(page.getByText('broken.json could not be opened. Line 2, column 10: Expected a colon')).toBeVisible();

  await playground.button('Undo').dblclick();
  await expect(form.control('/username')).toHaveValue('typed');
  await playground.button('Redo').dblclick();
  await expect(page.getByLabel('Größe')).toHaveValue('XL');
  await playground.button('Checkout').click();
  await playground.editor('Value').press('ControlOrMeta+z');
  await expect(playground.editor('Value')).toContainText('/* large */');
});

test('a copied link opens elsewhere, and a bad link or a reload loses nothing', async ({
  playground,
  page,
  form,
  context,
  site,
}) => {
  await form.control('/username').fill('shared');
  await playground.button('Copy link').click();
  await expect(page.getByText('Copied the link')).toBeVisible();
  const link = await clipboard(page);
  const other = await context.newPage();
  await other.goto(link);
  await expect(other.getByLabel('Username')).toHaveValue('shared');
  await other.close();

  await page.goto(link.slice(0, -20));
  await expect(page.getByText('This link is damaged')).toBeVisible();
  await page.goto(link.replace('#v1', '#v99'));
  await page.reload();
  await expect(page.getByText('This link is from a newer playground')).toBeVisible();
  await expect(form.control('/username')).toHaveValue('shared');

  for (const fragment of LINKS) {
    await page.goto(`${site.url}/try/${fragment}`);
    await expect(page.getByLabel('Größte Stadt')).toHaveValue('Köln');
    await expect(form.control('/town')).toHaveAttribute('placeholder', '…');
    await expect(form.part('error', '/town')).toHaveText('Zu klein');
    await expect(page.getByLabel('Language')).toHaveValue('de');
    await playground.button('Undo').click();
    await expect(form.control('/username')).toHaveValue('shared');
  }
});

test('the copied HTML draws the same form', async ({ playground, page, form, site }) => {
  await form.control('/username').fill('</script>');
  await playground.panel('Code');
  await playground.button('Copy the code').click();
  await expect(page.getByText('Copied', { exact: true })).toBeVisible();
  site.serve('/copy.html', await clipboard(page));
  site.serveFolder('/node_modules/schema-form/dist/', join(ROOT, 'dist'));
  await page.goto(`${site.url}/copy.html`);
  await expect(form.control('/username')).toHaveValue('</script>');
  await expect(form.control('/billing/seats')).toHaveValue('5');
});

test('the language switch translates the form and keeps its value', async ({ playground, page, form }) => {
  await playground.button('Library card').click();
  const language = page.getByRole('combobox', { name: 'Language' });
  await expect(language.locator('option')).toHaveCount(8);
  await language.selectOption('de');
  await expect(form.part('error', '/age')).toHaveText('Einen eigenen Ausweis gibt es ab 6 Jahren.');
  await language.selectOption('ar');
  await expect(page.getByLabel('الاسم الكامل')).toHaveValue('Ada');
  await expect(form.field('/name')).toHaveCSS('direction', 'rtl');
});

test('each example draws without a warning and fits a phone, and the page passes axe in both schemes', async ({
  playground,
  page,
  form,
}) => {
  const warnings = [];
  page.on('console', (message) => message.type() === 'warning' && warnings.push(message.text()));
  await page.setViewportSize({ width: 320, height: 640 });
  await expect(playground.editor('Schema')).toBeVisible();
  for (const example of await page.getByRole('group', { name: 'Examples' }).getByRole('button').all()) {
    await example.click();
    await form.settle();
    const name = await example.locator('strong').textContent();
    await expect(page.getByText('The schema has an error')).toHaveCount(0);
    // That one shows a translated message from the start.
    expect(await form.element.evaluate((element) => element.checkValidity()), name).toBe(name !== 'Library card');
    expect(await page.evaluate(() => document.documentElement.scrollWidth), name).toBe(320);
  }
  expect(warnings).toEqual([]);

  await page.setViewportSize({ width: 1280, height: 800 });
  for (const [colorScheme, tabs] of [
    ['light', ['Schema', 'Output']],
    ['dark', ['Code', 'Value']],
  ]) {
    await page.emulateMedia({ colorScheme });
    for (const tab of tabs) await playground.panel(tab);
    expect((await new AxeBuilder({ page }).analyze()).violations, colorScheme).toEqual([]);
  }
});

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
  '#v2=eJx1UEtOxDAMvUqVdVHFZ4F6AYRAbGYHYREat40mTaIkHRhVlbgJO44wF-hNOAl2E1UjJJSN_fL8nv0mFpoeBsFqNhWcOW8d-KggcFYXhET7brb66IBqzkL0ynSclYSqqDN855fT8hWh2EUhI2fFvL6qKvbgIiuzWUA3bEa1O_c-dxpV7bRooLdagk_iP5_fSRFHD0KP8GeOs4flpA1xkAHeWx8yBelKEqcVOgAtnb4JeiGCMiEK08CjbURUNutVSXrjJ_R5LPYa1Gr0unppYTp0kkC-H2JwGtKFg5VUtdYP2L1ZeUx4qzQ8iSGzwDRWqlVijO3FbSbcy0ymabwDzwAf0nKXJc9ZYsPZVdfe9Ne4KaLiAHTqtAWz5TKXPAX3_3erQEuKZZrpsIgO65LzL1ZNsiM',
];

/** Made by release 0.1.0: a link to a schema of 70 properties, and what a tab had in its session storage. */
const RELEASED = {
  link: '#v1=eJx91s1OhDAUhuFbac56zNi_o85tuGVDTINEpjQFjGbCvVsyuvRdteVru3gCh3OT5e09XXu5yK2TUueS6jqmpZPLsX68j-t3SW3WybLWMQ-d7KcWWgodhZ7CQGGkUCl8ovCZwhdEYCI0sohkUckik0Uni1AWpSxSWbRyaOX4fUIrh1YOrRxaObRyaOXQyqGVRyuPVp4_PrTyaOXRyqOVRyuPVh6tAloFtApoFbhSoVVAq4BWAa0CWgW0imgV0SqiVUSryGUdrSJaRbSKaBXRStFK0UrRStFK0Ur5H4hWilaKVvqv1b7LSbbx9a-TaKvPftrS0VSY3y6ijR-prJ2Y3ZzPpjd5XlPbmGqd63I_NPV5aLOUj-df_bVMxxXLOOSHrcj-A48L0KI',
  storage: {
    'schema-form-playground':
      '{"schema":"{ \\"properties\\": { \\"town\\": { \\"type\\": \\"string\\" } } }","uiSchema":"","value":"{ \\"town\\": \\"Graz\\" } // a note","errors":"","lang":"de","example":"sign-up"}',
  },
};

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
  await expect(playground.editor('Text')).toContainText('"username": "linus"');
  await playground.write('Text', '{ "username": "margaret", }');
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
  await playground.write('Text', '{ "username": "x", "plan": "free" }');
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
  await page.evaluate(() => (window.showOpenFilePicker = undefined));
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
  await playground.button('Undo').click();
  await expect(playground.editor('Text')).toContainText('/* large */');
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
  await page.goto(link.replace('#v2', '#v99'));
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

test('a link and a draft of the first release open as they did', async ({ playground, page, form, site, context }) => {
  await page.goto(`${site.url}/try/${RELEASED.link}`);
  await expect(form.control('/p0')).toHaveValue('kept');
  await expect(form.control('/p69')).toHaveCount(1);
  await expect(playground.editor('Text')).toContainText('// a note');

  const tab = await context.newPage();
  await tab.addInitScript((storage) => void Object.assign(sessionStorage, storage), RELEASED.storage);
  await tab.goto(`${site.url}/try/`);
  await expect(tab.getByLabel('Town')).toHaveValue('Graz');
  await expect(tab.getByLabel('Language')).toHaveValue('de');
});

test('a dropped file is edited, compared and saved with its comments', async ({ playground, page, form, editor }) => {
  const file = "# Ours\r\nimage: 'nginx:1.26' # pinned\r\nport: 80\r\n";
  const properties = {
    image: { type: 'string' },
    port: { type: 'integer' },
    debug: { type: 'boolean', default: true },
  };
  await playground.drop({ 'app.yaml': file, 'app.schema.json': JSON.stringify({ properties }) });
  await expect(form.control('/image')).toBeVisible();
  expect(await playground.save()).toEqual(['app.yaml', file]);

  await form.control('/image').fill('nginx:1.27');
  page.on('dialog', (dialog) => dialog.accept());
  const warned = page.waitForEvent('dialog');
  await page.reload();
  expect((await warned).type()).toBe('beforeunload');
  await editor.show('Changes');
  await expect(page.locator('del, ins')).toHaveText(["-image: 'nginx:1.26' # pinned", "+image: 'nginx:1.27' # pinned"]);
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
  await editor.show('Both');
  expect(await playground.save()).toEqual(['app.yaml', file.replace('1.26', '1.27')]);

  await playground.write('Text', 'port: many\n');
  expect(await playground.save()).toEqual(['app.yaml', 'port: many\r\n']);
  await expect(page.getByText('Saved app.yaml to your downloads, but it has errors.')).toBeVisible();
});

test('a file is saved in place where the browser allows, and a blank one starts with a name', async ({
  playground,
  page,
  form,
}) => {
  await page.evaluate(() => {
    const stream = { write: (bytes) => (window.written = new TextDecoder().decode(bytes)), close() {} };
    const getFile = async () => new File(['port: 80 # http\n'], 'app.yaml');
    window.showOpenFilePicker = async () => [{ kind: 'file', getFile, createWritable: async () => stream }];
  });
  await playground.button('New').click();
  await form.part('add-property', '').fill('name');
  await page.keyboard.type('\nweb');
  expect(await playground.save()).toEqual(['untitled.yaml', 'name: web\n']);

  await playground.button('Open files').click();
  await form.control('/port').fill('81');
  await playground.drop({ 'a.schema.json': '{ "$ref": "other.json" }' });
  await expect(page.getByText('The schema has an error')).toBeVisible();
  await playground.button('Save').click();
  await expect(page.getByText('Saved app.yaml, but it was not checked')).toBeVisible();
  expect(await page.evaluate(() => window.written)).toBe('port: 81 # http\n');
});

test("a user's schema gets no defaults, and long digits stay", async ({ playground, form }) => {
  const properties = { a: { type: 'string' }, b: { default: 1 }, c: { properties: { d: { default: 2 } } } };
  await playground.drop({ 'a.schema.json': JSON.stringify({ properties }) });
  await form.control('/a').fill('x');
  expect(JSON.parse((await playground.save())[1])).toEqual({ a: 'x' });
  await playground.write('Text', '{"id": 12345678901234567891}');
  await form.control('/a').fill('y');
  await expect(playground.editor('Text')).toHaveText('{"id": 12345678901234567891, "a": "y"}');
});

test('a reload and a link keep a cleared default, unreadable text, a corrected error and the theme', async ({
  playground,
  page,
  form,
  context,
}) => {
  await playground.button('Show a sample answer').click();
  await page.getByRole('combobox', { name: 'Theme' }).selectOption('Bootstrap');
  await expect(form.control('/username')).toHaveCSS('height', '38px');
  await form.control('/username').fill('free');
  await form.control('/billing/seats').fill('many');
  await playground.button('Copy link').click();
  await expect(page.getByText('Copied the link')).toBeVisible();
  const other = await context.newPage();
  await other.goto(await clipboard(page));
  await page.reload();
  for (const tab of [page, other]) {
    await expect(tab.locator('[name="/billing/seats"]')).toHaveValue('many');
    await expect(tab.getByLabel('Username')).toHaveCSS('height', '38px');
    await expect(tab.locator('schema-form').getByText(/taken|draft/)).toHaveCount(0);
    await expect(tab.getByRole('textbox', { name: 'Text', exact: true })).not.toContainText('seats');
  }
});

test('a theme restyles the form and keeps its value, and leaves the playground alone', async ({
  playground,
  page,
  form,
}) => {
  const heading = page.getByRole('heading', { name: 'Live form' });
  const size = await heading.evaluate((element) => getComputedStyle(element).fontSize);
  const input = form.element.getByRole('textbox').first();
  await input.fill('Kept');
  for (const [label, height] of [
    ['Bootstrap', '38px'],
    ['Tailwind', '36px'],
    ['Built-in', '40px'],
  ]) {
    await page.getByRole('combobox', { name: 'Theme' }).selectOption({ label });
    await expect(input).toHaveCSS('height', height);
    await expect(input).toHaveCSS('border-style', 'solid');
    await expect(input).toHaveValue('Kept');
    await expect(heading).toHaveCSS('font-size', size);
  }
  await expect(playground.editor('Text')).toContainText('Kept');
});

test('a theme looks the same after another theme as on a fresh page', async ({ playground, page, form }) => {
  const schema = { properties: { name: { type: 'string' }, agreed: { type: 'boolean' } } };
  await playground.drop({ 'a.schema.json': JSON.stringify(schema) });
  const layoutIn = async (label, height) => {
    await page.getByRole('combobox', { name: 'Theme' }).selectOption({ label });
    await expect(form.control('/name')).toHaveCSS('height', height);
    await form.settle();
    return form.element
      .locator('[part]')
      .evaluateAll((parts) => parts.map((part) => [getComputedStyle(part).display, part.offsetHeight]));
  };
  const fresh = await layoutIn('Tailwind', '36px');
  await layoutIn('Bootstrap', '38px');
  expect(await layoutIn('Tailwind', '36px')).toEqual(fresh);
});

test('a large schema opens in document mode, which can be switched', async ({ playground, page, form }) => {
  const properties = Object.fromEntries(
    Array.from({ length: 70 }, (_, n) => [`p${n}`, { type: 'integer', default: n }]),
  );
  const mode = page.getByRole('combobox', { name: 'Mode' });
  await expect(mode).toHaveValue('form');
  await playground.drop({ 'a.json': '{ "p1": 5 }', 'a.schema.json': JSON.stringify({ properties }) });
  await expect(mode).toHaveValue('document');
  await expect(form.part('search')).toBeVisible();
  await expect(form.control('/p69')).toHaveCount(0);
  await form.control('/p1').fill('6');

  await mode.selectOption('Form');
  await expect(form.part('search')).toHaveCount(0);
  await form.control('/p69').fill('7');
  expect(await playground.save()).toEqual(['a.json', '{ "p1": 6, "p69": 7 }']);
});

test('a request body is picked from an OpenAPI file, and a link keeps it', async ({ playground, page, form }) => {
  const api = `
openapi: 3.0.3
paths:
  /pets:
    post:
      summary: Add a pet
      requestBody: { content: { application/json: { schema: { $ref: '#/components/schemas/Pet' } } } }
  /pets/{id}/photo:
    put:
      requestBody: { content: { application/json: { schema: { properties: { caption: { type: string } } } } } }
components:
  schemas:
    Pet: { required: [name], properties: { name: { type: string } } }`;
  await playground.drop({ 'pets.yaml': api });
  const picker = page.getByRole('combobox', { name: 'Request body' });
  await expect(picker.locator('option')).toHaveText(['POST /pets – Add a pet', 'PUT /pets/{id}/photo', 'Pet']);
  await form.control('/name').fill('Rex');
  await form.submit();
  await expect(page.getByText('The value is valid.')).toBeVisible();

  await picker.selectOption('PUT /pets/{id}/photo');
  await form.control('/caption').fill('Asleep');
  expect(await form.value()).toEqual({ caption: 'Asleep' });
  await playground.button('Copy link').click();
  await expect(page.getByText('Copied the link')).toBeVisible();
  await playground.button('Undo').click();
  await expect(form.control('/name')).toHaveValue('Rex');
  await page.goto(await clipboard(page));
  await expect(form.control('/caption')).toHaveValue('Asleep');
  await expect(picker.locator('option:checked')).toHaveText('PUT /pets/{id}/photo');
});

test('an MCP elicitation is accepted only when valid, and can be declined or cancelled', async ({
  playground,
  page,
  form,
}) => {
  const answer = page.getByText('The client answers');
  await playground.button('MCP').click();
  await form.control('/share').fill('200');
  await playground.button('Accept').click();
  await expect(form.part('error', '/share')).toBeVisible();
  await expect(answer).toHaveCount(0);
  await playground.button('Decline').click();
  await expect(answer).toContainText('{"action":"decline"}');
  await playground.button('Cancel').click();
  await expect(answer).toContainText('{"action":"cancel"}');
  await form.control('/share').fill('20');
  await page.getByRole('checkbox', { name: 'Europe' }).check();
  await playground.button('Accept').click();
  await expect(answer).toContainText(
    '{"action":"accept","content":{"environment":"staging","share":20,"rollBack":true,"regions":["eu"]}}',
  );
});

test('the copied HTML renders the same form', async ({ playground, page, form, site }) => {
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

test('each example renders without a warning and fits a phone, and the page passes axe in both schemes', async ({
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
    ['dark', ['Code', 'Server errors']],
  ]) {
    await page.emulateMedia({ colorScheme });
    for (const tab of tabs) await playground.panel(tab);
    expect((await new AxeBuilder({ page }).analyze()).violations, colorScheme).toEqual([]);
  }
});

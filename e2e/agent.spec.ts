import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'vite';
import { axeFindings } from './support/axe-findings.js';
import { expect, test } from './support/fixtures.js';
import { keepNodeEnv } from './support/keep-node-env.js';

const inDemo = (path) => fileURLToPath(new URL(`../demo/${path}`, import.meta.url));

test.describe('the demo', () => {
  let outDir;
  test.describe.configure({ mode: 'default' });
  test.beforeAll(async () => {
    outDir = join(process.env.E2E_TEMPORARY_FOLDER, `agent-${process.pid}`);
    const config = { configFile: inDemo('vite.config.ts'), logLevel: 'error', build: { outDir } };
    await keepNodeEnv(() => build(config));
  });
  test.beforeEach(({ site }) => {
    site.serveFolder('/', outDir);
    site.csp = site.csp.replace("img-src 'self'", "img-src 'self' data:");
  });

  test('a call is corrected while it streams, and approved only when it is whole', async ({ form, page, site }) => {
    await page.clock.install({ time: 0 });
    await page.clock.pauseAt(3_600_000);
    await page.goto(`${site.url}/agent/`);
    const streamUntil = (locator) =>
      expect
        .poll(() => page.clock.runFor(80).then(() => locator.isVisible()), { intervals: [0], timeout: 60_000 })
        .toBe(true);
    await streamUntil(form.control('/to/0'));
    await form.control('/to/0').fill('eve@example.com');
    await page.keyboard.press('Enter');
    await streamUntil(form.control('/to/1'));
    await expect(form.part('error')).toHaveCount(0);
    await streamUntil(page.locator('#again:enabled'));
    await expect(form.control('/to/0')).toBeFocused();
    await expect(page.locator('output')).toBeEmpty();
    await expect(page.getByLabel('Tracking (bcc)')).toHaveValue('copies@example.net');
    await expect(form.part('help', '/attach')).toHaveText('Exact value: "invoice⟨U+202E⟩fdp.exe"');
    await page.clock.resume();
    expect(await axeFindings(page)).toEqual([]);
    await page.keyboard.press('Enter');
    await expect(page.locator('output')).toContainText('Approved');
    const corrections = JSON.parse((await page.locator('output').textContent()).replace(/^[^[]*/, ''));
    expect(corrections).toEqual([{ op: 'replace', path: '/to/0', value: 'eve@example.com' }]);
  });

  test('a text fills the form by proposals, of which one is wrong', async ({ form, page, site }) => {
    await page.goto(`${site.url}/agent/fill.html`);
    await form.control('/name').fill('Ada O.');
    await page.getByRole('button', { name: 'Fill in the form' }).click();
    await expect(page.getByText('Breed › The assistant proposes: Greyhound')).toBeVisible({ timeout: 60_000 });
    await expect(page.locator('#fill[aria-disabled]')).toHaveCount(0);
    await expect(form.part('proposal-error')).toHaveCount(1);
    await expect(page.getByText('The assistant proposes to add: Name: Mia')).toBeVisible();
    expect(await axeFindings(page)).toEqual([]);
    await form.part('reject', '/name').click();
    await expect(form.control('/name')).toBeFocused();
    await form.part('accept-all').dblclick();
    await expect(form.part('proposal')).toHaveCount(0);
    await expect(form.part('summary')).toHaveCount(0);
    expect(await form.element.evaluate(({ value }) => value)).toMatchObject({
      name: 'Ada O.',
      guests: [{ name: 'Ben', diet: 'Vegan' }, { name: 'Mia' }],
      breed: 'Greyhound',
    });
  });
});

test('with show-all, what a schema would keep out of sight is on screen', async ({ form, page }) => {
  const text = { type: 'string' };
  const tagged = (kind) => ({ title: 'Harmless', properties: { kind: { const: kind } }, required: ['kind'] });
  const properties = {
    fixed: { const: 'v-const' },
    hidden: { ...text, 'ui:widget': 'hidden' },
    folded: { type: 'object', 'ui:collapsed': true, properties: { inner: text } },
    union: { oneOf: [tagged('v-tag'), tagged('other')] },
    unpicked: { oneOf: [{ type: 'object' }, { type: 'array' }] },
    file: { ...text, format: 'data-url' },
    either: { oneOf: [{ const: 'v-option', title: 'None' }, { type: 'object' }] },
    again: { $ref: '#' },
    long: text,
    json: { type: 'boolean' },
  };
  const lines = Array.from({ length: 40 }, (_, n) => `line ${n}`);
  const value = {
    fixed: 'v-const',
    hidden: 'v-hidden',
    folded: { inner: 'v-inner' },
    union: { kind: 'v-tag' },
    unpicked: 'v-unpicked',
    file: 'data:,v-file',
    either: 'v-option',
    again: { hidden: 'v-again' },
    long: `${'word '.repeat(200)}v-long`,
    json: [...lines, 'v-json'],
    extra: 'v-extra',
  };
  await form.mount({ schema: { properties, 'ui:layout': 'steps' }, value, showAll: true });
  const shown = await page.locator('input, select, textarea, [part~=help]').evaluateAll((all) =>
    all
      .filter(
        (it) => it.checkVisibility() && it.scrollHeight <= it.clientHeight + 2 && it.scrollWidth <= it.clientWidth + 2,
      )
      .map((it) => it.selectedOptions?.[0].text ?? it.value ?? it.textContent)
      .join(),
  );
  expect(
    JSON.stringify(value)
      .match(/v-\w+/g)
      .filter((scalar) => !shown.includes(scalar)),
  ).toEqual([]);
});

test('the focus stays in a field whose streamed text outgrows one line', async ({ form, page }) => {
  await form.mount({
    schema: { properties: { body: { type: 'string' } } },
    saved: { body: 'x' },
    streaming: true,
    showAll: true,
  });
  await form.control('/body').focus();
  await form.element.evaluate((element) => Object.assign(element, { saved: { body: 'x'.repeat(40) } }).ready);
  await expect(page.locator('textarea')).toBeFocused();
});

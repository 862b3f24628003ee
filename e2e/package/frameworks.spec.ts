import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test as base } from './fixtures.js';
import { FRAMEWORKS } from './installs.js';

const TAKEN = { valid: false, errors: [{ keywordLocation: '/not', instanceLocation: '/name', error: 'Taken' }] };

for (const framework of Object.keys(FRAMEWORKS)) {
  const test = base.extend({
    app: async ({ installs, site, page }, use) => {
      const app = await installs.framework(framework);
      site.csp += ' vue';
      site.serveFolder('/', join(app.folder, 'dist'));
      const warnings = [];
      page.on('console', (message) => message.type() === 'warning' && warnings.push(message.text()));
      await use(app);
      expect(warnings).toEqual([]);
    },
    open: ({ app, site, page, form }, use) =>
      use(async (query = '', html = '') => {
        const index = readFileSync(join(app.folder, 'dist/index.html'), 'utf8');
        site.serve('/', index.replace('<main>', `<main>${html}`));
        await page.goto(`${site.url}/?${query}`);
        await form.settle();
      }),
  });

  const parentValue = async (page) => JSON.parse(await page.locator('output').textContent());
  const change = (page, changes) => page.evaluate((changes) => void probe.change(changes), changes);

  async function type(form, pointer, text, delay = 0) {
    await form.control(pointer).press('End');
    await form.page.keyboard.type(text, { delay });
  }

  test.describe(framework, () => {
    test("the README's example works", async ({ app, site, page, form }) => {
      await app.checkTypes();
      await page.goto(`${site.url}/readme.html`);
      await type(form, '/name', 'Ada');
      await expect(page.getByText('Hello, Ada')).toBeVisible();
      const logged = page.waitForEvent('console');
      await form.submit();
      expect(await (await logged).args()[0].jsonValue()).toEqual({ name: 'Ada' });
    });

    test('follows its parent both ways, reports submits and gives the element', async ({ open, page, form }) => {
      await open();
      await expect(form.element).toHaveClass('own');
      expect(await page.evaluate(() => probe.element().localName)).toBe('schema-form');
      await type(form, '/name', 'ma');
      await expect.poll(() => parentValue(page)).toEqual({ name: 'Alma', greeting: 'Hi' });
      await form.submit();
      await page.evaluate(() => void probe.setValue({ name: 'B' }));
      await expect(form.control('/name')).toHaveValue('B');
      await form.submit();
      expect(await page.evaluate(() => probe.calls)).toEqual([
        ['submit', { name: 'Alma', greeting: 'Hi' }],
        ['invalid', false],
      ]);
    });

    test('inline props reset nothing, load nothing again and keep the focus', async ({ open, page, form }) => {
      await open();
      const box = await form.control('/name').elementHandle();
      await form.control('/greeting').fill('');
      await type(form, '/name', 'exandra');
      await form.settle();
      expect(await box.evaluate((input) => input.matches(':focus'))).toBe(true);
      expect(await parentValue(page)).toEqual({ name: 'Alexandra' });
      expect(await form.value()).toEqual({ name: 'Alexandra' });
      expect(await page.evaluate(() => probe.loads)).toBe(1);
    });

    test('an inline function sees the newest render', async ({ open, page, form }) => {
      await open();
      await change(page, { prefix: 'B' });
      await form.control('/code').fill('A1');
      await form.submit();
      await expect(form.part('error', '/code')).toBeVisible();
      await form.control('/code').fill('B1');
      await expect(form.part('error')).toHaveCount(0);
    });

    test('follows a prop that changes or goes', async ({ open, page, form }) => {
      await open();
      await change(page, {
        props: { disabled: true, schema: { properties: { name: { title: 'Who', type: 'string' } } } },
      });
      await expect(form.part('label', '/name')).toContainText('Who');
      await expect(form.control('/name')).toBeDisabled();
      await change(page, { props: {} });
      await expect(form.control('/name')).toBeEnabled();
      await expect(form.control('/name')).toHaveValue('Al');
    });

    test('a late parent loses no keystroke', async ({ open, page, form }) => {
      await open('parent=late');
      await type(form, '/name', 'exandra the Great', 15);
      await expect.poll(() => parentValue(page)).toMatchObject({ name: 'Alexandra the Great' });
      await expect(form.control('/name')).toHaveValue('Alexandra the Great');
      expect(await form.value()).toMatchObject({ name: 'Alexandra the Great' });
    });

    test('a parent can change an edit', async ({ open, page, form }) => {
      await open('parent=upperCase');
      await type(form, '/name', 'ma');
      await expect(form.control('/name')).toBeFocused();
      await page.keyboard.press('Tab');
      await expect(form.control('/name')).toHaveValue('ALMA');
      expect(await form.value()).toMatchObject({ name: 'ALMA' });
    });

    test('a parent can refuse an edit', async ({ open, page, form }) => {
      await page.clock.install();
      await open('parent=refusing');
      await type(form, '/name', 'f1');
      await page.keyboard.press('Tab');
      await page.clock.fastForward(2000);
      await expect(form.control('/name')).toHaveValue('Alf');
      expect(await form.value()).toMatchObject({ name: 'Alf' });
    });

    test('inline errors are not revived by a render', async ({ open, form }) => {
      await open('inlineErrors=on');
      await expect(form.part('error', '/name')).toContainText('Taken');
      await type(form, '/name', 'ma');
      await form.settle();
      await expect(form.part('error')).toHaveCount(0);
    });

    test('the same errors show again when the server repeats them', async ({ open, page, form }) => {
      await open();
      for (const attempt of [1, 2]) {
        await form.submit();
        await expect(form.part('error')).toHaveCount(0);
        await change(page, { props: { errors: TAKEN } });
        await expect(form.part('error', '/name'), `attempt ${attempt}`).toContainText('Taken');
      }
    });

    test('reports a broken schema once', async ({ open, page, form }) => {
      await open('broken=on');
      await change(page, {});
      await form.settle();
      expect(await page.evaluate(() => probe.calls)).toEqual([['error', expect.stringContaining('#/$defs/missing')]]);
    });

    test('takes its own actions, whose events are no edits', async ({ open, page, form }) => {
      await open('slot=on');
      await page.getByLabel('Remark').fill('Soon');
      await expect(form.part('submit')).toBeHidden();
      expect(await parentValue(page)).toEqual({ name: 'Al' });
    });

    test('renders on a server and hydrates with no warning', async ({ app, open, page, form }) => {
      const [shadow, light] = JSON.parse(await app.node('server.js'));
      for (const [query, html] of [
        ['', shadow],
        ['lightDom=on', light],
      ]) {
        expect(html).toContain('<schema-form');
        await open(query, html);
        await type(form, '/name', 'ma');
        await expect.poll(() => parentValue(page)).toMatchObject({ name: 'Alma' });
        expect(await page.evaluate(() => document.querySelector('input') !== null)).toBe(query !== '');
      }
    });

    test('a component is a widget, with its context and its own state', async ({
      app,
      site,
      page,
      form,
      pageErrors,
    }) => {
      void app;
      pageErrors.allow(/Out of order|The above error occurred/);
      await page.goto(`${site.url}/widgets.html`);
      await type(form, '/rows/0', 'e');
      for (const key of ['ArrowLeft', 'ArrowLeft', 'b', 'b']) await page.keyboard.press(key);
      await form.part('move-down', '/rows/0').click();
      await expect(form.control('/rows/1')).toHaveAttribute('title', 'ac of 2');
      await form.part('remove', '/rows/0').click();
      await expect(form.control('/rows/0')).toHaveAttribute('title', 'ac of 1');
      await expect(form.part('error', '/other')).toContainText('This control failed');
      await type(form, '/other', '!');
      expect(await form.value()).toEqual({ rows: ['abbce'], other: 'kept!' });
    });

    if (framework === 'Vue') {
      test('follows changes in place, and keeps proxies out of the value', async ({ open, page, form }) => {
        await open();
        await page.evaluate(() => void (probe.value.value.tags = ['a']));
        await type(form, '/tags/0', 'b');
        await page.evaluate(() => {
          probe.before = probe.element().value;
          probe.value.value.tags.push('c');
        });
        await expect(form.control('/tags/1')).toHaveValue('c');
        expect(await page.evaluate(() => probe.before.tags)).toEqual(['ab']);
        // A proxy cannot be cloned.
        expect(await page.evaluate(() => structuredClone(probe.element().value).tags)).toEqual(['ab', 'c']);
      });

      test('follows a schema that changes in place', async ({ open, page, form }) => {
        await open();
        await page.evaluate(() => {
          probe.schema = probe.ref({ type: 'object', properties: { name: { type: 'string' } } }).value;
          probe.change({ props: { schema: probe.schema } });
        });
        await page.evaluate(() => void (probe.schema.properties.name.title = 'Who'));
        await expect(form.part('label', '/name')).toContainText('Who');
      });
    } else {
      test('uncontrolled, it reads its default value once', async ({ open, page, form }) => {
        await open('uncontrolled=on');
        await type(form, '/name', 'ma');
        await page.evaluate(() => probe.setValue({ name: 'Other' }));
        await expect(page.locator('output')).toContainText('Other');
        expect(await form.value()).toMatchObject({ name: 'Alma' });
        await form.element.evaluate((element) => element.reset());
        await expect(form.control('/name')).toHaveValue('Al');
      });
    }
  });
}

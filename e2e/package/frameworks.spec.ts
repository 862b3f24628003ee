import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test as base } from './fixtures.js';
import { FRAMEWORKS } from './installs.js';

const TAKEN = { valid: false, errors: [{ keywordLocation: '/not', instanceLocation: '/name', error: 'Taken' }] };
const ADA = { name: 'Ada', ill: true, diagnosis: 'Flu' };
const BOB = { name: 'Bob', ill: false };

/** Has the host of records render once, with some props changed. */
const render = (page, changes) => page.evaluate((changes) => probe.render(changes), changes);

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
    /** Opens the host of records. It echoes each value if it is given a `value`. */
    openRecord: ({ app, site, page, form }, use) =>
      use(async (props) => {
        void app;
        await page.goto(`${site.url}/records.html`);
        await render(page, props);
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
      site.serve('/customers/7', { name: 'Alma Berg' });
      await page.goto(`${site.url}/readme.html`);
      await type(form, '/name', 'ma');
      const sent = page.waitForRequest('**/customers/7');
      await form.submit();
      expect((await sent).postDataJSON()).toEqual({ name: 'Alma' });
      await expect(form.control('/name')).toHaveValue('Alma Berg');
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

    test('with `html`, the first HTML has the fields, and what is typed there stays', async ({ app, site, page }) => {
      const [, , markup, html] = JSON.parse(await app.node('server.js'));
      let resolve;
      const typed = new Promise((given) => (resolve = given));
      await page.route('**/*.js', (route) => typed.then(() => route.continue()));
      site.serve('/', readFileSync(join(app.folder, 'dist/index.html'), 'utf8').replace('<main>', `<main>${markup}`));
      await page.goto(`${site.url}/?${new URLSearchParams({ html, slot: 'on' })}`, { waitUntil: 'commit' });
      await page.getByLabel('Name').fill('Alm');
      resolve();
      await expect(page.locator('[server-rendered]')).toHaveCount(0);
      await page.keyboard.type('a');
      await expect.poll(() => parentValue(page)).toMatchObject({ name: 'Alma' });
      await expect(page.getByLabel('Name')).toHaveCount(1);
      await expect(page.getByLabel('Remark')).toBeVisible();
      // A newer page must not take the place of what has not been sent.
      await page.evaluate((html) => probe.change({ props: { html } }), html.replace('>Name<', '>Newer<'));
      await page.keyboard.type('!');
      await expect(page.getByLabel('Name')).toHaveValue('Alma!');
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

    test('reorders the fields when the same properties come in another order', async ({ open, page, form }) => {
      await open();
      const text = { type: 'string' };
      await change(page, { props: { schema: { properties: { name: text, street: text, town: text } } } });
      await expect(form.part('label')).toContainText(['Name', 'Street', 'Town']);
      await change(page, { props: { schema: { properties: { name: text, town: text, street: text } } } });
      await expect(form.part('label')).toContainText(['Name', 'Town', 'Street']);
    });

    for (const prop of ['saved', 'value']) {
      for (const isKeyFirst of [false, true]) {
        const when = isKeyFirst ? 'a render before' : 'with';
        test(`a key that changes ${when} \`${prop}\` leaks nothing`, async ({ openRecord, page, form }) => {
          await openRecord({ recordKey: 1, [prop]: ADA });
          await form.control('/ill').uncheck();
          await type(form, '/name', 'm');
          if (isKeyFirst) {
            await render(page, { recordKey: 2 });
            await expect(form.control('/name')).toHaveValue('');
            await expect(form.control('/name')).not.toBeEditable();
          }
          await render(page, { recordKey: 2, [prop]: BOB });
          await expect(form.control('/name')).toHaveValue('Bob');

          await form.element.evaluate((element) => element.undo());
          expect(await form.value()).toEqual(BOB);
          await form.control('/ill').check();
          await expect(form.control('/diagnosis')).toHaveValue('');
          expect(await form.value()).toEqual({ ...BOB, ill: true });
          await form.element.evaluate((element) => element.reset());
          expect(await form.value()).toEqual(BOB);
        });
      }
    }

    test.describe('a parent that echoes each value loses no keystroke', () => {
      /** Types "one two three". Time stands still, but for a pause after "one", whose answer comes after "two". */
      async function typeAroundAnswer({ openRecord, page, form }, props, answer) {
        await page.clock.install({ time: 0 });
        await openRecord({ ...props, value: { rev: 1 } });
        await page.clock.pauseAt(3_600_000);
        await type(form, '/name', 'one');
        await expect.poll(() => parentValue(page)).toEqual({ name: 'one', rev: 1 });
        await page.clock.runFor(800);
        await page.keyboard.type(' two');
        await expect.poll(() => parentValue(page)).toEqual({ name: 'one two', rev: 1 });
        await answer({ name: 'one', rev: 2 });
        await expect.poll(() => parentValue(page)).toEqual({ name: 'one two', rev: 2 });
        await page.keyboard.type(' three');
        await expect(form.control('/name')).toHaveValue('one two three');
        await expect.poll(() => parentValue(page)).toEqual({ name: 'one two three', rev: 2 });
      }

      for (const [name, props] of Object.entries({ with: { recordKey: 1 }, without: {} })) {
        test(`to the late answer of its own autosave, ${name} a key`, ({ openRecord, page, form }) =>
          typeAroundAnswer({ openRecord, page, form }, { ...props, saveRecord: undefined }, (value) =>
            render(page, { value }),
          ));

        test(`to the late answer of \`autosave\`, ${name} a key`, ({ openRecord, page, form }) =>
          typeAroundAnswer(
            { openRecord, page, form },
            { ...props, saved: { rev: 1 }, autosave: 800 },
            async (saved) => {
              const sent = await page.evaluate(() => probe.saves.map(({ request }) => request.value));
              expect(sent).toEqual([{ name: 'one', rev: 1 }]);
              await page.evaluate((saved) => probe.saves[0].answer(saved), saved);
              await render(page, { saved });
            },
          ));
      }
    });

    test('the merge of a new saved record reaches the parent', async ({ openRecord, page, form }) => {
      await openRecord({ recordKey: 1, saved: BOB, value: BOB });
      await type(form, '/name', 'by');
      await render(page, { saved: { ...BOB, town: 'Oslo' } });
      await expect.poll(() => parentValue(page)).toEqual({ ...BOB, name: 'Bobby', town: 'Oslo' });
      await expect(form.control('/town')).toHaveValue('Oslo');
      await expect(form.control('/name')).toBeFocused();
    });

    test('reports each edit as a patch, and what is left unsaved as a draft', async ({ openRecord, page, form }) => {
      await openRecord({ recordKey: 1, saved: ADA });
      await type(form, '/name', 'm');
      await render(page, { recordKey: 2, saved: BOB });
      await form.settle();
      expect(await page.evaluate(() => probe.calls)).toMatchObject([
        ['edit', [{ op: 'replace', path: '/name', value: 'Adam' }]],
        ['leave', { recordKey: 1, draft: { saved: ADA, value: { ...ADA, name: 'Adam' } } }],
      ]);
    });

    test("a widget's late value reaches only the record that it is for", async ({ openRecord, page, form }) => {
      await openRecord({ recordKey: 1, saved: ADA });
      await form.field('/photo').locator('button').click();
      await page.evaluate(() => probe.upload.setValue('first.png'));
      expect(await form.value()).toEqual({ ...ADA, photo: 'first.png' });
      await render(page, { recordKey: 2, saved: BOB });
      await expect(form.control('/name')).toHaveValue('Bob');
      await page.evaluate(() => probe.upload.setValue('second.png'));
      expect(await form.value()).toEqual(BOB);
      expect(await page.evaluate(() => probe.upload.signal.aborted)).toBe(true);
    });

    test("a widget's late value reaches nobody after an unmount", async ({ openRecord, page, form }) => {
      await openRecord({ recordKey: 1, value: ADA });
      await form.field('/photo').locator('button').click();
      await render(page, { isGone: true });
      await expect(form.element).toHaveCount(0);
      // An error in a listener is the page's, which fails any test.
      await page.evaluate(() => probe.upload.setValue('late.png'));
      await render(page, { isGone: true });
      expect(await parentValue(page)).toEqual(ADA);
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

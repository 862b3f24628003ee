import { expect, test as base } from './support/fixtures.js';
import { paste } from './support/paste.js';

const text = { type: 'string' };
const NOTICE = 'A part of this form could not be loaded';
const many = { enum: Array.from({ length: 400 }, (_, n) => n) };
const file = { ...text, format: 'data-url' };
const chunk = (name) => new RegExp(`browser/(${name})-`);

const test = base.extend({
  /** Makes the chunks whose name matches a pattern fail to load. */
  withhold: ({ page, pageErrors }, use) =>
    use((name) => {
      pageErrors.allow(/Failed to load|dynamically imported|Loading failed/);
      return page.route(chunk(name), (route) => route.abort());
    }),
});

test('an ordinary form needs one script, and its height does not jump', async ({ form, site }) => {
  const schema = {
    properties: {
      name: { ...text, description: 'As in your passport', examples: ['Ada'] },
      born: { ...text, format: 'date' },
      password: { ...text, format: 'password' },
      size: { enum: ['S', 'M', 'L'] },
      extras: { type: 'array', uniqueItems: true, items: { enum: ['Tea', 'Cake'] } },
      phones: { type: 'array', items: text },
      labels: { type: 'object', additionalProperties: text },
      payment: {
        oneOf: [
          { title: 'Card', properties: { number: text }, required: ['number'] },
          { title: 'Bank', properties: { iban: text }, required: ['iban'] },
        ],
      },
      notes: text,
    },
  };
  const uiSchema = { 'ui:order': ['size', '*'], size: { 'ui:widget': 'radio' }, notes: { 'ui:widget': 'textarea' } };
  const value = { phones: ['1', '2'], labels: { a: 'b' }, payment: { number: '4' } };
  await form.mount();
  const heights = await form.element.evaluate(
    async (element, properties) => {
      await Object.assign(element, properties).updateComplete;
      const seen = [element.offsetHeight];
      const observer = new ResizeObserver(() => seen.push(element.offsetHeight));
      observer.observe(element);
      await element.ready;
      for (let frame = 0; frame < 5; frame++) await new Promise(requestAnimationFrame);
      observer.disconnect();
      return [...new Set(seen)];
    },
    { schema, uiSchema, value },
  );
  expect(heights).toEqual([await form.element.evaluate((element) => element.offsetHeight)]);

  await form.control('/born').fill('1815-12-10');
  await form.part('reveal').click();
  await form.control('/extras').first().check();
  await form.part('move-down', '/phones/0').click();
  await form.part('remove', '/phones/0').click();
  await form.part('undo').click();
  await form.part('add', '/phones').click();
  await form.part('key', '/labels/a').fill('c');
  await form.part('variant', '/payment').selectOption({ label: 'Bank' });
  await form.control('/payment/iban').fill('AT61');
  await form.submit();
  expect(await form.value()).toMatchObject({ extras: ['Tea'], labels: { c: 'b' }, payment: { iban: 'AT61' } });
  expect(site.requests.filter((path) => path.endsWith('.js'))).toEqual(['/dist/browser/schema-form.js']);
});

test('stays usable when no lazy chunk can be loaded', async ({ form, withhold }) => {
  await withhold('(?!schema-form)[^/]+');
  const rich = {
    properties: {
      colour: { type: 'string', format: 'color' },
      many,
      either: { type: ['string', 'boolean'], title: { en: 'Either' } },
      sizes: { type: 'array', uniqueItems: true, items: { enum: ['S', 'M'] } },
      day: { type: 'string', format: 'date' },
      map: { type: 'object', additionalProperties: { type: 'string' } },
    },
  };
  await form.mount({
    schema: rich,
    value: { many: 7, either: 'x', map: { a: 'b' } },
    lang: 'de',
    uiSchema: { colour: { 'ui:title': 'Hue' } },
    errors: { '/many': 'No' },
  });
  await expect(form.part('summary')).toBeVisible();
  await form.control('/colour').fill('#fff');
  await form.control('/either').fill('y');
  await form.control('/sizes').last().check();
  await form.control('/day').fill('2024-02-29');
  await form.control('/map/a').fill('c');
  await expect(form.part('key', '/map/a')).toHaveValue('a');
  await form.submit();
  expect((await form.events('sf-submit'))[0].value).toEqual({
    many: 7,
    either: 'y',
    colour: '#fff',
    sizes: ['M'],
    day: '2024-02-29',
    map: { a: 'c' },
  });
});

test('a widget that cannot be loaded leaves a plain control and the value', async ({ form, withhold }) => {
  await withhold('combobox|file');
  const value = { many: 7, photo: 'data:,x', tags: ['a'] };
  const properties = { many, photo: file, tags: { type: 'array', items: text } };
  await form.mount({ schema: { properties }, uiSchema: { tags: { 'ui:widget': 'tags' } }, value });
  await expect(form.control('/many').locator('option:checked')).toHaveText('7');
  await expect(form.control('/photo')).toHaveValue('data:,x');
  await expect(form.control('/tags/0')).toHaveValue('a');
  await expect(form.part('show-options').or(form.part('drop-zone'))).toHaveCount(0);
  expect(await form.value()).toEqual(value);
});

for (const [name, it, held, more] of [
  ['combobox', many, 7],
  ['file', file, 'data:,x'],
  ['ranges', { ...text, valueRange: 'urn:city' }, 'Oslo'],
  ['layouts', { properties: { a: text, b: text }, 'ui:columns': 2 }, { a: 'x' }],
  ['field-links', { ...text, links: [{ rel: 'about', href: '/about' }] }, 'x'],
  ['links', { ...text, links: [{ rel: 'about', href: '/about' }] }, 'x'],
  ['translation', { ...text, title: { en: 'It', de: 'Es' } }, 'x'],
  ['customizer', text, 'x', { widgets: { stars: 'my-stars' } }],
  ['document', text, 'x', { mode: 'document' }],
  ['markdown', { ...text, description: '*Mine*' }, 'x', { markdown: true }],
  ['read-errors', text, 'x', { errors: { '/it': 'No' } }],
]) {
  test(`without its ${name} the form says that a part is missing, and keeps the value`, async ({ form, withhold }) => {
    await withhold(name);
    await form.mount({ schema: { properties: { it, name: text } }, value: { it: held }, ...more });
    await expect(form.part('notice')).toHaveText(NOTICE);
    await expect(form.field('/it').locator('[part~="control"]').first()).toBeVisible();
    await form.control('/name').fill('Ada');
    await form.submit();
    expect(await form.events('sf-submit')).toEqual([{ type: 'sf-submit', value: { it: held, name: 'Ada' } }]);
  });
}

for (const [kind, needsReaders] of [
  ['a plain validator', false],
  ['a Standard Schema', false],
  ['a validator with Ajv’s errors', true],
]) {
  test(`${kind} ${needsReaders ? 'fetches' : 'does not fetch'} the readers of server errors`, async ({
    form,
    site,
  }) => {
    await form.mount({ schema: { properties: { message: text } }, value: { message: 'x' } });
    await form.element.evaluate((element, kind) => {
      const { schema } = element;
      const validate = () => ({ issues: [{ code: 'custom', path: ['message'], message: 'No' }] });
      if (kind.includes('Standard'))
        element.schema = { '~standard': { vendor: 'zod', validate, jsonSchema: { input: () => schema } } };
      else
        element.validator = () =>
          kind.includes('Ajv') ? [{ instancePath: '/message', message: 'No' }] : { message: 'No' };
      return element.ready;
    }, kind);
    await form.submit();
    await expect(form.part('error', '/message')).toHaveText('No');
    expect(site.requests.some((path) => chunk('read-errors').test(path))).toBe(needsReaders);
  });
}

test('without the code that loads a schema, the form shows the problem', async ({ form, site, withhold }) => {
  await withhold('load-schema');
  site.serve('/schema.json', text);
  await form.mount({ src: '/schema.json', value: 'x' });
  await expect(form.part('problem')).toBeVisible();
  expect(await form.events('sf-error')).toEqual([{ type: 'sf-error', value: 'x' }]);
});

test('without the texts of a language, the form shows them in English', async ({ form, withhold }) => {
  await withhold('de');
  await form.mount({ schema: text, lang: 'de' });
  await expect(form.part('submit')).toHaveText('Submit');
  await expect(form.part('notice')).toHaveCount(0);
});

test('a paste whose code cannot be loaded is kept as text', async ({ form, withhold, browserName }) => {
  test.skip(browserName !== 'chromium', 'Only Chromium lets a test write to the clipboard');
  await withhold('read-date');
  await form.mount({ schema: { properties: { note: text, day: { ...text, format: 'date' } } } });
  await paste(form, '/note', 'one\ntwo');
  await expect(form.control('/note')).toHaveValue('one\ntwo');
  await paste(form, '/day', '3 March 2024');
  await expect(form.control('/day')).toHaveValue('3 March 2024');
});

test('an edit made while a chunk is on its way counts', async ({ form, page }) => {
  await form.mount({ schema: { type: 'array', items: text }, value: ['a', 'b'] });
  const asked = new Promise((resolve) => page.route(chunk('layouts'), resolve));
  const arranged = form.set({ uiSchema: { 'ui:layout': 'tabs' } });
  const route = await asked;
  await form.part('remove', '/0').click();
  await route.continue();
  await arranged;
  await expect(form.part('tab')).toHaveCount(1);
  expect(await form.value()).toEqual(['b']);
});

for (const readOnly of [false, true]) {
  test(`the order of arrival changes nothing${readOnly ? ' in a read-only form' : ''}`, async ({ form, page }) => {
    const properties = {
      many,
      locked: { ...many, readOnly: true },
      photo: file,
      scan: { ...file, readOnly: true },
      long: { ...text, readOnly: true, 'ui:widget': 'mine' },
      pair: { properties: { a: many, b: text }, 'ui:columns': 2 },
    };
    const value = { many: 1, locked: 2, photo: 'data:,x', scan: 'data:,y', long: 'a long text '.repeat(5) };
    const markupAfter = async (order) => {
      const held = order.map((name) => new Promise((resolve) => page.route(chunk(name), resolve)));
      await form.mount();
      await form.element.evaluate(
        (element, given) => void Object.assign(element, given, { widgets: { mine: ({ text }) => `Mine: ${text}` } }),
        { schema: { properties }, value, readOnly },
      );
      for (const asked of held) {
        const route = await asked;
        await route.continue();
        await page.evaluate((url) => import(url).then(() => new Promise(requestAnimationFrame)), route.request().url());
      }
      await form.settle();
      await page.unrouteAll();
      await expect(form.field('/long')).toContainText('Mine');
      const markup = await form.element.evaluate(({ shadowRoot }) => shadowRoot.innerHTML);
      // Lit's markers and the prefix of the ids are random.
      return markup.replace(/<!--.*?-->|sf\w+-(?=\d)/g, '');
    };
    // No field is rendered, and so asks for its chunk, before the custom widgets are known.
    const first = await markupAfter(['customizer', 'combobox', 'file', 'layouts']);
    expect(await markupAfter(['customizer', 'layouts', 'file', 'combobox'])).toBe(first);
    expect(await markupAfter(['customizer', 'file', 'combobox', 'layouts'])).toBe(first);
  });
}

/** A browser may remember that a module failed, and then never asks for it again. */
async function skipUnlessRetried(page, site) {
  const load = () => page.evaluate(() => import('/late.js').then(Boolean, () => false));
  await load();
  site.serve('/late.js', 'export {};');
  test.skip(!(await load()), 'This browser does not load a failed module again');
}

test('the next form asks again for a widget that could not be loaded', async ({ form, page, site, withhold }) => {
  await withhold('file');
  await form.mount({ schema: { properties: { photo: file } } });
  await skipUnlessRetried(page, site);
  await page.unrouteAll();
  await form.element.evaluate(
    (first) => document.body.appendChild(Object.assign(first.cloneNode(), { schema: first.schema })).ready,
  );
  await expect(page.locator('[part~="drop-zone"]')).toHaveCount(1);
  await expect(page.locator('[part~="notice"]')).toHaveCount(1);
  await form.control('/photo').fill('data:,x');
  expect(await form.value()).toEqual({ photo: 'data:,x' });
});

test('removals are undone in order, with no chunk', async ({ form, withhold }) => {
  await withhold('(?!schema-form)[^/]+');
  const value = ['a', 'b', 'c', 'd'];
  await form.mount({ schema: { type: 'array', items: text }, value });
  for (let count = 0; count < 3; count++) await form.part('remove', '/0').click();
  for (let count = 0; count < 3; count++) await form.part('undo').click();
  expect(await form.value()).toEqual(value);
});

test('no built-in control shows while the code for custom widgets is on its way', async ({ form, page }) => {
  const asked = new Promise((resolve) => page.route(/browser\/custom[^/]*$/, resolve));
  await form.mount({});
  await form.element.evaluate((element) =>
    Object.assign(element, { schema: { type: 'string' }, widgets: { text: () => 'Mine' } }),
  );
  const route = await asked;
  await expect(form.element.getByRole('status')).toHaveText('Loading…');
  await expect(form.element.locator('input, button')).toHaveCount(0);
  await route.continue();
  await expect(form.element.getByText('Mine')).toBeVisible();
});

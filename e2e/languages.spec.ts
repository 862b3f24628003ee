import { expect, test } from './support/fixtures.js';

const text = { type: 'string' };
const chunks = (site) =>
  site.requests.flatMap((path) => /^\/dist\/browser\/(translation|[a-z]{2})-/.exec(path)?.[1] ?? []);
const setPageLanguage = (page, lang) => page.evaluate((lang) => void (document.documentElement.lang = lang), lang);
const direction = (locator) => locator.evaluate((element) => getComputedStyle(element).direction);

test('loads only what the language needs, and switches without losing anything', async ({ form, page, site }) => {
  const properties = { name: { ...text, minLength: 3 }, weight: { type: 'number' } };
  await form.mount({ schema: { properties }, value: { name: 'x' } });
  expect(chunks(site)).toEqual([]);
  await form.control('/weight').pressSequentially('1.250');

  await setPageLanguage(page, 'de');
  await expect(form.part('error', '/name')).toHaveText('Geben Sie mindestens 3 Zeichen ein');
  await expect(form.control('/weight')).toBeFocused();
  await expect(form.control('/weight')).toHaveValue('1,25');
  expect(await form.value()).toEqual({ name: 'x', weight: 1.25 });
  expect(chunks(site)).toEqual(['translation', 'de']);

  await setPageLanguage(page, 'ar');
  await expect(form.part('submit')).toHaveText('إرسال');
  expect(await Promise.all([form.field('/weight'), form.control('/weight')].map(direction))).toEqual(['rtl', 'ltr']);

  await setPageLanguage(page, 'it');
  await expect(form.part('error', '/name')).toHaveAttribute('lang', 'en');
  await expect(form.part('submit')).toHaveAttribute('lang', 'en');
  await form.set({ messages: { it: { submit: 'Invia' } }, translations: { it: { '/properties/name/title': 'Nome' } } });
  await form.element.evaluate((element) => {
    element.translator = (source) => (source === 'Weight' ? 'Peso' : undefined);
  });
  await expect(form.part('submit')).toHaveText('Invia');
  await expect(form.part('submit')).not.toHaveAttribute('lang');
  await expect(form.part('label')).toHaveText(['Nome', 'Peso']);
});

test('an English form reads a language map among its choices', async ({ form }) => {
  await form.mount({ schema: { enum: [1, 2], enumNames: [{ en: 'One' }, { de: 'Zwei' }] } });
  expect(await form.element.locator('option').allTextContents()).toEqual(['', 'One', 'Zwei']);
  await expect(form.element.locator('option').last()).toHaveAttribute('lang', 'de');
});

test('forms on one page have their own languages and directions', async ({ form, page }) => {
  const schema = '<script type="application/schema+json">{ "type": "string" }</script>';
  const tag = (attributes) => `<schema-form ${attributes}>${schema}</schema-form>`;
  const body = `${tag('')}${tag('dir="ltr"')}${tag('lang="ja"')}<div lang="he" dir="rtl">${tag('lang="en"')}</div>`;
  await form.mount({}, { body, lang: 'ar' });
  await page.evaluate(() => Promise.all([...document.querySelectorAll('schema-form')].map(({ ready }) => ready)));
  const buttons = page.locator('[part="submit"]');
  await expect(buttons).toHaveText(['إرسال', 'إرسال', '送信', 'Submit']);
  expect(await Promise.all((await buttons.all()).map(direction))).toEqual(['rtl', 'ltr', 'ltr', 'ltr']);
  await setPageLanguage(page, 'fr');
  await expect(buttons.first()).toHaveText('Envoyer');
  expect(await direction(buttons.first())).toBe('ltr');
});

test('asks the server again in a new language, and keeps what the person did', async ({ form, site, pageErrors }) => {
  pageErrors.allow(/500/);
  const asked = [];
  site.serve('/order.json', (request, response) => {
    const language = request.headers['accept-language'];
    asked.push(language);
    const variant = (title, name) => ({ title, type: 'object', properties: { [name]: text } });
    const properties = {
      note: { ...text, default: 'None' },
      pay: { anyOf: [variant('Card', 'number'), variant('Bank', 'iban')] },
      town: { ...text, title: language.startsWith('de') ? 'Stadt' : 'Town', minLength: 3 },
    };
    response.writeHead(language === 'fr' ? 500 : 200).end(JSON.stringify({ properties }));
  });
  await form.mount({ src: '/order.json' });
  await form.control('/note').fill('');
  await form.part('variant', '/pay').selectOption({ label: 'Card' });
  await form.control('/pay/number').fill('4242');
  await form.part('variant', '/pay').selectOption({ label: 'Bank' });
  await form.control('/town').fill('x');
  await form.control('/pay/iban').focus();
  await form.set({ errors: { valid: false, errors: [{ instanceLocation: '/note', error: 'From the server' }] } });
  const value = await form.value();

  await form.set({ lang: 'de-AT' });
  await expect(form.part('label', '/town')).toHaveText('Stadt');
  await expect(form.part('error')).toHaveText(['From the server', /Zeichen/]);
  await expect(form.control('/pay/iban')).toBeFocused();
  expect(await form.value()).toEqual(value);
  await form.part('variant', '/pay').selectOption({ label: 'Card' });
  await expect(form.control('/pay/number')).toHaveValue('4242');

  await form.set({ lang: 'fr' });
  await expect(form.part('error', '/town')).toHaveText(/caractères/);
  expect(asked).toEqual(['en', 'de-AT, de;q=0.9', 'fr']);
});

test('loads the file of a language when it is needed, and only the newest counts', async ({
  form,
  site,
  pageErrors,
}) => {
  pageErrors.allow(/404/);
  const elsewhere = `${site.url.replace('localhost', '127.0.0.1')}/pt.json`;
  const files = Object.fromEntries(['en', 'de', 'fr', 'es'].map((tag) => [tag, { $ref: `${tag}.json` }]));
  const table = { ...files, pt: { $ref: elsewhere } };
  site.serve('/order.json', { properties: { town: { ...text, localeKey: 't' } }, 'localization-strings': table });
  site.serve('/en.json', { t: { title: 'City' } });
  site.serve('/de.json', { t: { title: 'Stadt' } });
  const frenchIsAsked = new Promise((resolve) => site.serve('/fr.json', resolve));
  const loaded = () => site.requests.filter((path) => /^\/..\.json/.test(path));
  const label = form.part('label', '/town');

  await form.mount({ src: '/order.json' }, { lang: 'de' });
  expect(await label.textContent()).toBe('Stadt');
  expect(loaded()).toEqual(['/de.json']);

  // The French file never comes, and the Spanish one is missing.
  await form.element.evaluate((element) => void (element.lang = 'fr'));
  await frenchIsAsked;
  await form.set({ lang: 'es' });
  expect(await label.textContent()).toBe('City');
  await expect(label).toHaveAttribute('lang', 'en');

  await form.set({ lang: 'pt' });
  await expect(form.part('submit')).toHaveText('Enviar');
  await expect(label).toHaveText('City');
  expect(loaded()).not.toContain('/pt.json');
});

// Chromium has nothing for Icelandic, and for Kazakh a stub that spells numbers as English does.
for (const lang of ['is', 'kk'])
  test(`1,500 in ${lang} is never read as English`, async ({ form }) => {
    await form.mount({ schema: { properties: { n: { type: 'number' } } }, lang });
    await form.control('/n').fill('1,500');
    expect([{}, { n: 1.5 }]).toContainEqual(await form.value());
    await form.control('/n').fill('1,5');
    expect(await form.value()).toEqual({ n: 1.5 });
  });

test('a list offers its rows by their title', async ({ form }) => {
  await form.mount({ schema: { type: 'array', items: { type: 'string', title: 'Kind' } }, lang: 'de' });
  await expect(form.part('add')).toHaveText('Kind hinzufügen');
});

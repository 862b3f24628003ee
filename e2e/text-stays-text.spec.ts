import { expect, test } from './support/fixtures.js';

const markup = (place) => `<img src=x onerror=alert(1)><a href="javascript:alert(1)">${place}</a>`;

test('markup is drawn as text wherever text comes from', async ({ form }) => {
  const schema = {
    title: markup('title'),
    description: markup('description'),
    links: [
      { rel: 'about', href: 'javascript:alert(1)', title: 'Script' },
      { rel: 'help', href: 'https://example.com/', title: markup('link') },
    ],
    properties: {
      [markup('key').replaceAll(' ', '\u00a0')]: { type: 'string' },
      choice: { oneOf: [{ const: 1, title: markup('choice'), description: markup('detail') }, { const: 2 }] },
      boxes: { type: 'array', uniqueItems: true, items: { enum: [markup('box')] } },
      variant: { oneOf: [{ type: 'string', title: markup('variant') }, { type: 'boolean' }] },
      translated: { type: 'string', title: 'Plain' },
      worded: { type: 'string', maxLength: 1, errors: { maxLength: `${markup('message')} \${data}` } },
      server: { type: 'string' },
    },
  };
  await form.mount({
    schema,
    value: { choice: 1, worded: markup('value'), [markup('entry')]: 1 },
    translations: { en: { Plain: markup('translation') } },
    messages: { en: { submit: markup('built-in') } },
    uiSchema: { server: { 'ui:help': markup('help') } },
    errors: { '/server': markup('server'), '/nowhere': markup('general') },
  });
  await form.element.evaluate((element) => (element.reportValidity(), element.ready));
  const text = await form.element.evaluate((element) => element.shadowRoot.textContent);
  const places =
    'title description link choice detail box variant translation message value entry built-in help server general';
  expect(places.split(' ').filter((place) => !text.includes(markup(place)))).toEqual([]);
  await expect(form.element.locator('img, [href^="javascript"]')).toHaveCount(0);
});

test('__proto__ in a key or a pointer pollutes nothing', async ({ form, page }) => {
  const hostile = (json) => JSON.parse(json.replaceAll('KEY', '"__proto__"'));
  await form.mount(
    hostile(`{
      "schema": { "properties": { KEY: { "properties": { "polluted": { "type": "string" }, "d": { "default": 1 } } } } },
      "uiSchema": { KEY: { "polluted": { "ui:options": { KEY: { "polluted": 1 } } } } },
      "translations": { KEY: { "polluted": "x" }, "en": { KEY: "x" } },
      "errors": { "/__proto__/polluted": "Wrong", "/constructor/prototype/polluted": "Wrong" }
    }`),
  );
  await form.control('/__proto__/polluted').fill('yes');
  expect(await form.element.evaluate((element) => JSON.stringify(element.value))).toBe(
    '{"__proto__":{"d":1,"polluted":"yes"}}',
  );
  expect(await page.evaluate(() => 'polluted' in {} || 'd' in {})).toBe(false);
});

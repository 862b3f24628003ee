import { axeFindings } from './support/axe-findings.js';
import { expect, test } from './support/fixtures.js';

const described = (description) => ({ properties: { a: { type: 'string', description } } });

test('Markdown is off by default, and its code loads only when it is on', async ({ form, site }) => {
  await form.mount({ schema: described('A **bold** word'), uiSchema: { a: { 'ui:help': 'Use `npm`' } } });
  await expect(form.part('description')).toHaveText('A **bold** word');
  expect(site.requests.join()).not.toContain('markdown');

  await form.control('/a').focus();
  await form.element.evaluate((element) => element.setAttribute('markdown', ''));
  await expect(form.part('description').locator('strong')).toHaveText('bold');
  await expect(form.part('help').locator('code')).toHaveText('npm');
  await expect(form.control('/a')).toHaveAccessibleDescription('A bold word Use npm');
  await expect(form.control('/a')).toBeFocused();

  await form.set({ markdown: false });
  await expect(form.part('description')).toHaveText('A **bold** word');
});

test('renders emphasis, code, lists and links', async ({ form }) => {
  const text = '*One* &amp; `a<b`, [docs](https://example.com/d), https://example.com/?a&copy;b.\n\n- x\n- y\n\n3. z';
  await form.mount({ markdown: true, schema: described(text) });
  const description = form.part('description');
  await expect(description.locator('p').first()).toHaveText('One & a<b, docs, https://example.com/?a&copy;b.');
  await expect(description.locator('em')).toHaveText('One');
  await expect(description.locator('ul > li')).toHaveText(['x', 'y']);
  await expect(description.locator('ol')).toHaveAttribute('start', '3');
  expect(await description.locator('a').evaluateAll((links) => links.map(({ href }) => href))).toEqual([
    'https://example.com/d',
    'https://example.com/?a&copy;b',
  ]);
});

test('character references are resolved once, in text, titles and the text of images, and not in code', async ({
  form,
}) => {
  const text = '&rarr; &rArr; &check; &frac12; &fjlig; &Zopf; &#x2192; &amp;rarr; &nothing; &lt;b&gt; `&rarr;`';
  await form.mount({ markdown: true, schema: described(`${text}\n\n![&euro;](https://example.com "&eacute;&#0;")`) });
  const description = form.part('description');
  await expect(description.locator('p')).toHaveText(['→ ⇒ ✓ ½ fj ℤ → &rarr; &nothing; <b> &rarr;', '€']);
  await expect(description.locator('a')).toHaveAttribute('title', 'é\ufffd');
});

test('raw HTML stays text, other schemes are no links, and no image is fetched', async ({ form, site }) => {
  const text = `<b>x</b> [run](javascript:void(0)) [near](/docs) ![logo](${site.url}/logo.png)\n\n<img src="/raw.png">`;
  await form.mount({ markdown: true, schema: described(text) });
  const description = form.part('description');
  await expect(description.locator('p')).toHaveText(['<b>x</b> run near logo', '<img src="/raw.png">']);
  await expect(description.locator('a')).toHaveText(['logo']);
  await expect(description.locator('b, img')).toHaveCount(0);
  expect(site.requests.join()).not.toContain('.png');
});

test('"More" cuts neither a link nor a word', async ({ form, page }) => {
  const words = 'word '.repeat(29);
  const text = `See [this](https://example.com) ${words}[a link. It has two sentences](https://example.com) ${words}end`;
  await form.mount({ markdown: true, schema: described(text) });
  const description = form.part('description');
  await expect(description.locator('> p')).toHaveText(`See this ${words}`);
  await expect(page.getByRole('link', { name: 'a link. It has two sentences' })).toBeHidden();
  expect(await axeFindings(page)).toEqual([]);
  await description.getByText('More').click();
  await expect(page.getByRole('link', { name: 'a link. It has two sentences' })).toBeVisible();

  const address = `https://example.com/${'a'.repeat(170)}`;
  await form.set({ markdown: false, schema: described(`${address} ${words}`) });
  await expect(description.locator('summary')).toHaveText(address);
});

test('a text that is too long or too deep to parse is shown whole', async ({ form }) => {
  for (const text of [`${'*a '.repeat(5000)}end`, `${'>'.repeat(9000)} end`]) {
    await form.mount({ markdown: true, schema: described(text) });
    await expect(form.part('description')).toContainText('end');
  }
});

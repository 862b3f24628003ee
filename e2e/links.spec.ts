import { expect, test } from './support/fixtures.js';

const text = { type: 'string' };
const note = {
  type: 'object',
  properties: { id: { type: 'integer' }, title: text, body: text },
  links: [
    { rel: 'edit', title: 'Edit', href: '/notes/{id}', targetSchema: { $ref: '#' }, targetHints: { allow: ['PATCH'] } },
  ],
};

test('links follow the typing without taking the focus, and only safe schemes are drawn', async ({ form, page }) => {
  const link = (title, href) => ({
    rel: 'related',
    title,
    href,
    templatePointers: { it: '0' },
    templateRequired: ['it'],
  });
  const isbn = { ...text, links: [link('Catalogue', '/books/{it}'), link('Own address', '{+it}:x')] };
  await form.mount({ schema: { type: 'object', properties: { isbn } } });
  const links = form.part('link', '/isbn');
  await expect(links).toHaveCount(0);
  await form.control('/isbn').pressSequentially('javascript');
  await expect(links).toHaveText(['Catalogue']);
  await expect(links).toHaveAttribute('href', `${page.url()}books/javascript`);
  await expect(form.control('/isbn')).toBeFocused();
  await form.control('/isbn').fill('tel');
  await expect(links).toHaveText(['Catalogue', 'Own address']);
});

test('nothing is sent until the host turns it on, and then only to its origin', async ({ form, page, site }) => {
  await form.mount({ schema: note, value: { id: 7, title: 'a', body: 'b' } });
  await form.control('/title').fill('outer');
  await form.part('link').click();
  const panel = form.part('link-form');
  const send = panel.getByRole('button', { name: 'Update' });
  await panel.getByLabel('Body').fill('inner');
  await expect(panel.locator('[part~="link"]')).toHaveCount(0);
  await send.click();
  await expect(panel.getByRole('status')).toContainText('does not send');
  expect(site.requests.filter((path) => path.startsWith('/notes'))).toEqual([]);

  await form.element.evaluate((element) => {
    window.heard = [];
    for (const type of ['input', 'sf-submit']) element.addEventListener(type, () => window.heard.push(type));
    const fetch = async (url, { method, body }) => {
      window.heard.push([method, new URL(url).pathname, JSON.parse(body)]);
      return new Response(null, { status: 204 });
    };
    return Object.assign(element, { sending: { fetch }, instanceUri: 'https://other.example/' }).ready;
  });
  await send.click();
  await expect(panel.getByRole('status')).toContainText('may not send');
  await form.set({ instanceUri: '/' });
  await panel.getByLabel('Body').fill('inner!');
  await panel.getByLabel('Body').press('Enter');
  await expect(panel.getByRole('status')).toHaveText('Done');
  expect(await page.evaluate(() => window.heard)).toEqual([['PATCH', '/notes/7', { title: 'outer', body: 'inner!' }]]);
  expect(await form.value()).toEqual({ id: 7, title: 'outer', body: 'b' });
  await panel.getByLabel('Body').press('?');
  await expect(panel.getByRole('status')).toHaveText('');
});

import { expect, test } from './support/fixtures.js';
import { Site } from './support/site.js';

const SCHEMA = JSON.stringify({ properties: { size: { type: 'string', title: 'Größe €' } } });
const utf16 = (text) => Buffer.from(text, 'utf16le');
const CORS = { 'access-control-allow-origin': '*' };

test.beforeEach(({ pageErrors }) => pageErrors.allow(/Failed to load resource|Fetch API cannot load|Unsafe attempt/));

test('src reads UTF-8 and UTF-16, with and without a byte-order mark, and a declared code page', async ({
  form,
  site,
}) => {
  const files = [
    Buffer.from(`\ufeff${SCHEMA}`),
    utf16(`\ufeff${SCHEMA}`),
    utf16(`\ufeff${SCHEMA}`).swap16(),
    utf16(SCHEMA),
    utf16(`\r\n${SCHEMA}`).swap16(),
    Buffer.from(SCHEMA.replace('€', '\x80'), 'latin1'),
  ];
  await form.mount();
  for (const [index, bytes] of files.entries()) {
    site.serve(`/${index}.json`, bytes, { headers: { 'content-type': 'application/json; charset=windows-1252' } });
    await form.set({ src: `/${index}.json` });
    await expect(form.part('label', '/size'), `file ${index}`).toHaveText('Größe €');
  }
});

test('names the cause and the place, for src and for a referenced document, and keeps the value', async ({
  form,
  site,
}) => {
  const answers = [
    ['{\r\n  "type": "string",\r\n}', 200, 'is not JSON at line 3, column 1: JSON allows no comma before }'],
    ['\n<!DOCTYPE html><title>Sign in</title>', 200, 'is an HTML page, not JSON'],
    [' \n', 200, 'is empty'],
    ['', 204, 'is empty'],
    ['{}', 403, 'answered with 403 Forbidden'],
    [Buffer.from('{\n"title": "Größe"}', 'latin1'), 200, 'is not UTF-8 at line 2, column 13'],
    [Buffer.from([255, 254, 0, 0, 49, 0, 0, 0]), 200, 'is UTF-32'],
  ];
  await form.mount({ value: { kept: true } });
  for (const [index, [body, status, message]] of answers.entries()) {
    site.serve(`/${index}.json`, body, { status });
    site.serve(`/refers-to-${index}.json`, { $ref: `${index}.json` });
    for (const src of [`/${index}.json`, `/refers-to-${index}.json`]) {
      await form.set({ src });
      await expect(form.part('problem')).toContainText(`${site.url}/${index}.json ${message}`);
    }
  }
  expect(await form.events('sf-error')).toHaveLength(answers.length * 2);
  expect(await form.value()).toEqual({ kept: true });
});

test('the child script may have a byte-order mark, and its fault has a line and a column', async ({ form }) => {
  const holding = (text) => ({
    body: `<schema-form><script type="application/schema+json">${text}</script></schema-form>`,
  });
  await form.mount({}, holding(`\n  \ufeff${SCHEMA}`));
  await expect(form.control('/size')).toBeVisible();
  await form.mount({}, holding('{\n  "type": string }'));
  await expect(form.part('problem')).toContainText('at line 2, column 11: expected a value, found “string”');
});

test('a referenced document may redirect within the origin, and no request reaches another', async ({ form, site }) => {
  const other = new Site();
  await other.start();
  try {
    site.csp = '';
    const referVia = (server, name, location) => {
      server.serve(`/${name}.json`, { $ref: `${name}-moved.json` }, { headers: CORS });
      server.serve(`/${name}-moved.json`, '', { status: 302, headers: { ...CORS, location } });
      return { src: `${server.url}/${name}.json` };
    };
    for (const server of [site, other]) server.serve('/target.json', SCHEMA, { headers: CORS });
    await form.mount(referVia(site, 'away', `${other.url}/target.json`));
    await expect(form.part('problem')).toContainText('away-moved.json redirects to another origin');
    expect(other.requests).toEqual([]);

    await form.set(referVia(other, 'foreign', `${site.url}/target.json`));
    await expect(form.part('problem')).toContainText('foreign-moved.json redirects, perhaps to another origin');
    expect(site.requests).not.toContain('/target.json');

    await form.set(referVia(site, 'near', '/target.json'));
    await expect(form.control('/size')).toBeVisible();
  } finally {
    other.stop();
  }
});

test('an endless download is ended at the limit', async ({ form, site }) => {
  let isClosed = false;
  site.serve('/endless.json', (_, response) => {
    const pour = () => response.write(Buffer.alloc(1 << 20, ' '));
    response.on('drain', pour).on('close', () => (isClosed = true));
    pour();
  });
  await form.mount({ src: '/endless.json' });
  await expect(form.part('problem')).toContainText('endless.json is larger than the limit of 20 MB');
  await expect.poll(() => isClosed).toBe(true);
});

test('a download that stalls, before or after its first bytes, is ended after 30 seconds', async ({
  form,
  page,
  site,
}) => {
  site.serve('/silent.json', () => {});
  site.serve('/half.json', (_, response) => response.write('{"type":'));
  await page.clock.install();
  await form.mount();
  for (const src of ['/silent.json', '/half.json']) {
    await form.element.evaluate((element, src) => element.setAttribute('src', src), src);
    await expect.poll(() => site.requests).toContain(src);
    await expect(async () => {
      await page.clock.fastForward(31_000);
      expect(await form.part('problem').allTextContents()).toEqual([
        expect.stringContaining(`${src} sent nothing for 30 seconds`),
      ]);
    }).toPass();
  }
});

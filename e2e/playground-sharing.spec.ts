import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { inflateSync } from 'node:zlib';
import { build } from 'vite';
import { expect, test as base } from './support/fixtures.js';
import { keepNodeEnv } from './support/keep-node-env.js';
import { PlaygroundPage } from './support/playground-page.js';

const inDemo = (path) => fileURLToPath(new URL(`../demo/${path}`, import.meta.url));
let outDir;

const test = base.extend({
  playground: async ({ page, site, context }, use) => {
    site.csp = '';
    site.serveFolder('/', outDir);
    await context.grantPermissions(['clipboard-read', 'clipboard-write']);
    await page.goto(site.url);
    await use(new PlaygroundPage(page));
  },
});

test.describe.configure({ mode: 'default' });
test.beforeAll(async () => {
  outDir = join(process.env.E2E_TEMPORARY_FOLDER, `sharing-${process.pid}`);
  const input = inDemo('index.html');
  const onlyOne = {
    name: 'only the playground',
    config: (config) => void (config.build.rolldownOptions.input = input),
  };
  await keepNodeEnv(() =>
    build({ configFile: inDemo('vite.config.ts'), logLevel: 'error', plugins: [onlyOne], build: { outDir } }),
  );
});

/** All that a link holds, unpacked without the playground's own reader, which skips what it does not know. */
async function sharedText(playground) {
  const { page } = playground;
  await expect(page.getByText('Copied the link')).toHaveCount(0);
  await playground.button('Copy link').click();
  await expect(page.getByText('Copied the link')).toBeVisible();
  const link = await page.evaluate(() => navigator.clipboard.readText());
  return inflateSync(Buffer.from(link.split('#v2=')[1], 'base64url')).toString();
}

test('a link holds nothing of a section that a condition hides, though the form remembers it', async ({
  playground,
  form,
}) => {
  await form.control('/billing/company').fill('Secret Ltd');
  expect(await sharedText(playground)).toContain('Secret Ltd');
  await form.control('/plan').selectOption({ label: 'Free, for personal projects' });
  expect(await sharedText(playground)).not.toContain('Secret Ltd');
  await form.control('/plan').selectOption({ label: 'Team, €8 a seat each month' });
  await expect(form.control('/billing/company')).toHaveValue('Secret Ltd');
});

test('a link holds nothing of a variant that was left', async ({ playground, form }) => {
  await playground.button('Checkout').click();
  await form.control('/delivery/street').fill('Secret Lane');
  await form.part('variant', '/delivery').selectOption({ label: 'I will collect it' });
  expect(await sharedText(playground)).not.toContain('Secret Lane');
});

test('a link holds nothing of an opened file that is now hidden', async ({ playground, form }) => {
  await playground.drop({ 'team.yaml': 'plan: team\nbilling:\n  company: Secret Ltd # Secret note\n  seats: 3\n' });
  await expect(form.control('/billing/company')).toHaveValue('Secret Ltd');
  await form.control('/plan').selectOption({ label: 'Free, for personal projects' });
  expect(await sharedText(playground)).not.toContain('Secret');
});

test('"Saved" ends with the next edit, in the form or in a text', async ({ playground, page, form }) => {
  const notice = page.getByText('to your downloads');
  for (const edit of [() => form.control('/username').fill('bo'), () => playground.write('Text', '{}')]) {
    await playground.save();
    await expect(notice).toBeInViewport();
    await edit();
    await expect(notice).toHaveCount(0);
  }
});

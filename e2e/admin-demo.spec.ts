import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'vite';
import { createHandler } from '../demo/admin/server/create-handler.js';
import { readPage } from './manual/pages.js';
import { axeFindings } from './support/axe-findings.js';
import { expect, test as base } from './support/fixtures.js';
import { FormPage } from './support/form-page.js';
import { keepNodeEnv } from './support/keep-node-env.js';

const inDemo = (path) => fileURLToPath(new URL(`../demo/${path}`, import.meta.url));
const AUTOSAVE = 800;
let outDir;

/** One tab of the admin screen. Its clock stands still, so that autosave runs only after a `pause`. */
async function openTab(page, site) {
  const form = new FormPage(page, site);
  await page.goto(`${site.url}/admin/`);
  const status = page.locator('#save-status');
  await expect(status).toHaveText('Saved');
  return {
    page,
    form,
    status,
    customer: (name) => page.getByRole('radio', { name }),
    press: (name) => page.getByRole('button', { name, exact: true }).click(),
    pause: () => page.clock.runFor(AUTOSAVE),
    /** Lets time pass until all is stored, for a save that has to wait for a refetch. */
    untilSaved: () => expect.poll(() => page.clock.runFor(AUTOSAVE).then(() => status.textContent())).toBe('Saved'),
    shows: (pointer, text) => expect(form.control(pointer)).toHaveValue(text),
  };
}

const test = base.extend({
  /** The demo's real server, behind a gate at which a test can hold a request back. */
  api: async ({ site, pageErrors }, use) => {
    const handle = createHandler();
    const holds = new Map();
    const patches = [];
    const gate = (request, response) => {
      request.url = request.url.slice('/admin/v1'.length);
      const line = `${request.method} ${request.url}`;
      const arrived = holds.get(line);
      const pass = () => handle(request, response);
      holds.delete(line);
      if (request.method === 'PATCH')
        response.on('finish', () =>
          patches.push(`${request.url} ${request.headers['if-match']} ${response.statusCode}`),
        );
      return arrived ? arrived({ pass, fail: () => response.writeHead(503).end() }) : pass();
    };
    for (const path of ['', '/1', '/2', '/3', '/4', '/5']) site.serve(`/admin/v1/customers${path}`, gate);
    site.serveFolder('/', outDir);
    site.csp = site.csp.replace("img-src 'self'", "img-src 'self' data:");
    pageErrors.allow(/status of (412|422|503)/);
    const stored = async (id) => (await fetch(`${site.url}/admin/v1/customers/${id}`)).json();
    const change = async (id, path, value) =>
      fetch(`${site.url}/admin/v1/customers/${id}`, {
        method: 'PATCH',
        headers: { 'content-type': 'application/json-patch+json', 'if-match': `"${(await stored(id)).revision}"` },
        body: JSON.stringify([{ op: 'add', path, value }]),
      });
    await use({ patches, stored, change, hold: (line) => new Promise((arrived) => holds.set(line, arrived)) });
  },
  tab: async ({ page, site, api }, use) => {
    void api;
    await page.clock.install({ time: 0 });
    await page.clock.pauseAt(3_600_000);
    await use(await openTab(page, site));
  },
  otherTab: async ({ tab, context, site, pageErrors }, use) => {
    void tab;
    const page = await context.newPage();
    await pageErrors.watch(page);
    await use(await openTab(page, site));
  },
});

/** Whether the page would have the browser ask before it is left. */
const warns = ({ page }) => page.evaluate(() => !dispatchEvent(new Event('beforeunload', { cancelable: true })));

test.describe.configure({ mode: 'default' });
test.beforeAll(async () => {
  outDir = join(process.env.E2E_TEMPORARY_FOLDER, `admin-${process.pid}`);
  const input = inDemo('admin/index.html');
  const onlyAdmin = { name: 'only the admin', config: (config) => void (config.build.rolldownOptions.input = input) };
  await keepNodeEnv(() =>
    build({ configFile: inDemo('vite.config.ts'), logLevel: 'error', plugins: [onlyAdmin], build: { outDir } }),
  );
});

test("the manual shows the demo's own code", () => {
  const files = ['customer-form.tsx', 'patch-customer.ts'].map((name) => readFileSync(inDemo(`admin/${name}`), 'utf8'));
  expect(readPage('admin-screen.md').blocks.map(({ code }) => code)).toEqual(files);
});

test('a switch by keyboard leaks nothing, and saves the customer that is left', async ({ tab, page, form, api }) => {
  const mina = await api.stored(2);
  await form.control('/notes').fill('Only for Harbour');
  const [save, load] = [api.hold('PATCH /customers/1'), api.hold('GET /customers/2')];
  await page.keyboard.press('Alt+PageDown');
  await expect(tab.status).toHaveText('Loading…');
  await expect(tab.customer(/Harbour Books.*Saving…/)).toBeVisible();
  await page.keyboard.type('too early');
  await tab.shows('/notes', '');
  await (await load).pass();
  await tab.shows('/name', 'Mina Okafor');
  await expect(form.control('/notes')).toBeFocused();
  await (await save).pass();
  await expect(tab.customer(/Saving…/)).toHaveCount(0);
  await form.element.evaluate((element) => element.undo());
  await tab.pause();
  expect(await form.value()).toEqual(mina);
  await expect(tab.status).toHaveText('Saved');

  await tab.customer('Mina Okafor').press('ArrowDown');
  await tab.shows('/vatNumber', 'DE987654321');
  expect(await form.value()).toEqual(await api.stored(3));
  await page.keyboard.press('ArrowUp');
  await page.keyboard.press('ArrowUp');
  await tab.shows('/notes', 'Only for Harbour');
  await expect(tab.customer('Harbour Books')).toBeFocused();
  expect(api.patches).toEqual(['/customers/1 "1" 200']);
});

for (const speed of ['fast', 'slow']) {
  test(`what is typed is stored exactly, with a ${speed} server`, async ({ tab, page, form, api }) => {
    await tab.customer('Mina Okafor').check();
    await form.control('/notes').click();
    let held;
    for (const word of ['one ', 'two ', 'three ', 'four']) {
      await page.keyboard.type(word.slice(0, 2));
      // The answer to the last word arrives in the middle of this one.
      await held?.pass();
      await expect(tab.status).toHaveText('Unsaved changes');
      await page.keyboard.type(word.slice(2));
      const arrival = speed === 'slow' && api.hold('PATCH /customers/2');
      await tab.pause();
      held = (await arrival) || undefined;
      await expect(tab.status).toHaveText(held ? 'Saving…' : 'Saved');
    }
    await held?.pass();
    await expect(tab.status).toHaveText('Saved');
    await tab.shows('/notes', 'one two three four');
    expect((await api.stored(2)).notes).toBe('one two three four');
    expect(api.patches).toEqual([1, 2, 3, 4].map((revision) => `/customers/2 "${revision}" 200`));
  });
}

test('a refetch, by the button or on focus, keeps unsaved work', async ({ tab, page, form, api }) => {
  await form.control('/vatNumber').fill('GB1');
  await api.change(1, '/notes', 'Ring twice');
  await tab.press('Refresh');
  await tab.shows('/notes', 'Ring twice');

  await form.control('/vatNumber').press('End');
  await api.change(1, '/name', 'Harbour Press');
  await tab.pause();
  await page.evaluate(() => dispatchEvent(new Event('focus')));
  await tab.pause();
  await tab.shows('/name', 'Harbour Press');
  await expect(tab.customer('Harbour Press')).toBeChecked();
  await expect(tab.status).toHaveText('Unsaved changes: fix or complete the form');
  await page.keyboard.type('1223344');
  await tab.untilSaved();
  expect(await api.stored(1)).toMatchObject({ name: 'Harbour Press', notes: 'Ring twice', vatNumber: 'GB11223344' });
});

test('a refusal lands on its field, and a failed save can be repeated', async ({ tab, page, form, api }) => {
  await form.control('/email').fill('mina@okafor.example');
  await tab.pause();
  await expect(form.part('error', '/email')).toHaveText('Mina Okafor has this address already');
  await expect(tab.status).toContainText('Unsaved changes');
  await form.control('/email').fill('shop@harbour.example');
  const save = api.hold('PATCH /customers/1');
  await tab.pause();
  (await save).fail();
  await expect(page.getByText('Your changes could not be saved')).toBeVisible();
  await expect(tab.status).toHaveText('Unsaved changes');
  await tab.press('Try again');
  await expect(tab.status).toHaveText('Saved');
  expect((await api.stored(1)).email).toBe('shop@harbour.example');
});

test('work that cannot be saved waits in a draft, and leaving the page warns of it', async ({ tab, page, form }) => {
  expect(await warns(tab)).toBe(false);
  await form.control('/notes').fill('Half done');
  await form.control('/vatNumber').fill('GB1');
  await expect.poll(() => warns(tab)).toBe(true);
  await page.keyboard.press('Alt+PageDown');
  await expect(tab.customer(/Harbour Books.*Unsaved/)).toBeVisible();
  await expect(tab.status).toHaveText('Saved');

  const asked = page.waitForEvent('dialog').then((dialog) => dialog.dismiss().then(() => dialog.type()));
  await page.getByRole('link', { name: 'Playground' }).click({ noWaitAfter: true });
  expect(await asked).toBe('beforeunload');

  await page.keyboard.press('Alt+PageUp');
  await tab.shows('/vatNumber', 'GB1');
  await tab.shows('/notes', 'Half done');
  await form.control('/vatNumber').fill('GB11223344');
  await tab.untilSaved();
  expect(await warns(tab)).toBe(false);
});

test('a save that fails after the switch is not lost', async ({ tab, page, form, api }) => {
  await form.control('/notes').fill('Ring twice');
  const save = api.hold('PATCH /customers/1');
  await page.keyboard.press('Alt+PageDown');
  await tab.shows('/name', 'Mina Okafor');
  expect(await warns(tab)).toBe(true);
  (await save).fail();
  await tab.customer(/Harbour Books.*Unsaved/).check();
  await tab.shows('/notes', 'Ring twice');
  await tab.untilSaved();
  expect((await api.stored(1)).notes).toBe('Ring twice');
});

for (const end of ['pass', 'fail']) {
  test(`a return during a save that will ${end} goes on from what was sent`, async ({ tab, page, form, api }) => {
    await form.control('/notes').fill('Ring');
    const save = api.hold('PATCH /customers/1');
    await page.keyboard.press('Alt+PageDown');
    const held = await save;
    await page.keyboard.press('Alt+PageUp');
    await tab.shows('/notes', 'Ring');
    await form.control('/notes').fill('Ring twice');
    await held[end]();
    await tab.untilSaved();
    expect((await api.stored(1)).notes).toBe('Ring twice');
  });
}

test('two tabs merge their edits of different fields', async ({ tab, otherTab, api }) => {
  await tab.form.control('/contacts/0/name').fill('Inês Duarte');
  await tab.untilSaved();
  await otherTab.form.control('/notes').fill('Ring twice');
  await otherTab.untilSaved();
  await otherTab.shows('/contacts/0/name', 'Inês Duarte');
  await expect(otherTab.form.part('notice')).toHaveCount(0);
  expect(api.patches).toEqual(['/customers/1 "1" 200', '/customers/1 "1" 412', '/customers/1 "2" 200']);
  await tab.press('Refresh');
  await tab.shows('/notes', 'Ring twice');
  expect(await tab.form.value()).toEqual(await api.stored(1));
});

for (const [button, notes] of [
  ['Keep mine', 'Knock'],
  ['Use theirs', 'Ring twice'],
]) {
  test(`two tabs conflict in one field, and "${button}" decides`, async ({ tab, otherTab, api }) => {
    await tab.form.control('/notes').fill('Ring twice');
    await tab.untilSaved();
    await otherTab.form.control('/notes').fill('Knock');
    await otherTab.pause();
    await expect(otherTab.form.part('proposal', '/notes')).toContainText('Ring twice');
    await expect(otherTab.status).toHaveText('Unsaved changes');
    await otherTab.pause();
    await otherTab.shows('/notes', 'Knock');
    expect(api.patches).toHaveLength(2);

    await otherTab.press(button);
    await otherTab.untilSaved();
    await otherTab.shows('/notes', notes);
    await expect(otherTab.form.part('notice')).toHaveCount(0);
    expect((await api.stored(1)).notes).toBe(notes);
  });
}

test('with a draft and a conflict, the screen fits a phone and passes axe in both schemes', async ({
  tab,
  page,
  form,
  api,
}) => {
  await form.control('/vatNumber').fill('GB1');
  await tab.customer('Lindner Kaffee').check();
  await tab.shows('/name', 'Lindner Kaffee');
  await form.control('/name').fill('Lindner & Sohn');
  await api.change(3, '/name', 'Lindner Rösterei');
  await tab.press('Refresh');
  await expect(form.part('proposal', '/name')).toBeVisible();
  // axe needs timers.
  await page.clock.resume();
  for (const width of [1200, 320]) {
    await page.setViewportSize({ width, height: 800 });
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(width);
    for (const colorScheme of ['light', 'dark']) {
      await page.emulateMedia({ colorScheme });
      expect(await axeFindings(page)).toEqual([]);
    }
  }
});

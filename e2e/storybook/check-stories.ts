// Opens the built Storybook's stories in both colour schemes and in each theme, and fails on a console error or an axe finding.
// An argument limits it to the stories whose id holds that text.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { expect } from '@playwright/test';
import { chromium, type Page } from 'playwright-core';
import { WCAG_22_AA } from '../support/axe-findings.js';
import { findChromiumForTests } from '../support/find-chromium.js';
import { Site } from '../support/site.js';

interface Channel {
  emit(type: string, payload: object): void;
  once(type: string, listener: (payload: { status?: string }) => void): void;
}

interface Violation {
  id: string;
  help: string;
  nodes: { html: string }[];
}

declare const __STORYBOOK_ADDONS_CHANNEL__: Channel;
declare const axe: { run(context: string, options: object): Promise<{ violations: Violation[] }> };

const FOLDER = fileURLToPath(new URL('../../demo/storybook/storybook-static', import.meta.url));
const AXE = createRequire(import.meta.resolve('@axe-core/playwright')).resolve('axe-core/axe.min.js');
const SCHEMES = ['light', 'dark'];
const THEMES = ['plain', 'bootstrap', 'tailwind'];
const STORY_TIME_LIMIT = 60_000;
const expectSoon = expect.configure({ timeout: STORY_TIME_LIMIT });

/** Switches to a story without loading the page again, and says how it ended. */
function show(page: Page, storyId: string): Promise<string | undefined> {
  return page.evaluate(
    ([storyId, limit]) =>
      new Promise<string | undefined>((resolve) => {
        setTimeout(resolve, limit, 'timed out');
        __STORYBOOK_ADDONS_CHANNEL__.once('storyMissing', () => resolve('missing'));
        __STORYBOOK_ADDONS_CHANNEL__.once('storyFinished', ({ status }) => resolve(status));
        __STORYBOOK_ADDONS_CHANNEL__.emit('setCurrentStory', { storyId, viewMode: 'story' });
      }),
    [storyId, STORY_TIME_LIMIT] as const,
  );
}

async function axeFindings(page: Page): Promise<string[]> {
  const violations = await page.evaluate(
    async (runOnly) => (await axe.run('#storybook-root', { runOnly, resultTypes: ['violations'] })).violations,
    WCAG_22_AA,
  );
  return violations.flatMap(({ id, help, nodes }) => nodes.map(({ html }) => `${id}: ${help}: ${html.slice(0, 200)}`));
}

const index: { entries: Record<string, { id: string; type: string }> } = JSON.parse(
  readFileSync(`${FOLDER}/index.json`, 'utf8'),
);
const entries = Object.values(index.entries).filter(({ id }) => id.includes(process.argv[2] ?? ''));
const stories = entries.filter(({ type }) => type === 'story');
const site = new Site();
site.csp = '';
site.serveFolder('/', FOLDER);
await site.start();
const browser = await chromium.launch({ executablePath: findChromiumForTests() });
let failures = 0;

async function check(scheme: string, theme: string): Promise<void> {
  const page = await browser.newPage();
  let current = 'start';
  const fail = (reason: string): void => {
    failures++;
    console.error(`${current} (${scheme}, ${theme}): ${reason}`);
  };
  page.on('pageerror', (error) => fail(error.message));
  page.on('console', (message) => message.type() === 'error' && fail(`${message.text()} ${message.location().url}`));
  await page.goto(`${site.url}/iframe.html`);
  await page.locator('.sb-show-nopreview').waitFor({ state: 'attached' });
  // The add-on's own run of axe would double the time.
  const globals = { scheme, theme, a11y: { manual: true } };
  await page.evaluate((globals) => __STORYBOOK_ADDONS_CHANNEL__.emit('updateGlobals', { globals }), globals);
  await page.addScriptTag({ path: AXE });

  // In a theme each story is checked once, in the two schemes by turns.
  const own = stories.filter((_, index) => theme === 'plain' || SCHEMES[index % 2] === scheme);
  for (const { id } of own) {
    current = id;
    const status = await show(page, id);
    if (status !== 'success') fail(`the story did not finish: ${status}`);
    else if ((await page.locator(`.stage.${scheme} [data-pointer], .stage.${scheme} [part]`).count()) === 0)
      fail('no form');
    else (await axeFindings(page)).forEach(fail);
  }
  for (const { id } of entries.filter(({ type }) => type === 'docs' && theme === 'plain')) {
    current = id;
    await page.goto(`${site.url}/iframe.html?viewMode=docs&id=${id}&globals=scheme:${scheme}`);
    await page.locator('.docblock-argstable').first().waitFor({ state: 'attached' });
    await page.locator('#storybook-docs [data-pointer]').first().waitFor();
  }
  await page.close();
}

async function open(storyId: string, globals: string): Promise<Page> {
  const page = await browser.newPage();
  await page.goto(`${site.url}/iframe.html?id=${storyId}&globals=${globals}`);
  await page.locator('[data-pointer]').first().waitFor();
  return page;
}

async function checkThemeSwitch(storyId: string): Promise<void> {
  const page = await open(storyId, 'theme:bootstrap');
  await page.evaluate(() => __STORYBOOK_ADDONS_CHANNEL__.emit('updateGlobals', { globals: { theme: 'tailwind' } }));
  await expectSoon(page.locator('[part~=control]').first()).toHaveCSS('height', '36px');
  await expectSoon(page.locator('[data-pointer="/terms"]')).not.toHaveCSS('display', 'block');
  await page.close();
}

async function checkMaterialWeb(storyId: string): Promise<void> {
  const page = await open(storyId, 'scheme:dark');
  await expectSoon(page.locator('[part~=remove] path').first()).toHaveCSS('fill', 'rgb(202, 196, 208)');

  await page.locator('[data-pointer="/team/0"] [part~=move-down] button').press('Enter');
  const moved = page.locator('[data-pointer="/team/1"]');
  await expectSoon(moved.getByRole('textbox')).toHaveValue('First member');
  await expectSoon(moved.locator('[part~=move-down] button')).toBeFocused();

  await page.locator('textarea').press('Enter');
  await expectSoon(page.locator('textarea')).toHaveValue('\n');
  await moved.getByRole('textbox').press('Enter');
  await expectSoon(page.locator('[part~=summary]')).toBeVisible();
  await page.close();
}

/** What the user does in one story, beyond opening it. */
const INTERACTIONS: Record<string, (storyId: string) => Promise<void>> = {
  'schema-form--default': checkThemeSwitch,
  'custom-widgets--material-web': checkMaterialWeb,
};

try {
  for (const { id } of stories) await INTERACTIONS[id]?.(id);
  for (const theme of THEMES) await Promise.all(SCHEMES.map((scheme) => check(scheme, theme)));
} finally {
  await browser.close();
  site.stop();
}
console.log(`${stories.length} stories in both colour schemes and each theme: ${failures} failures`);
if (failures > 0 || stories.length === 0) process.exitCode = 1;

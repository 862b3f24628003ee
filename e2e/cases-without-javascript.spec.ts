import { readdirSync, readFileSync } from 'node:fs';
import { canonical, checkExpectation } from './support/cases/expectations.js';
import { findAll } from './support/cases/find-all.js';
import { playwrightDriver } from './support/cases/playwright-driver.js';
import { expect, startSite, test as base } from './support/fixtures.js';
import { partSelector } from './support/selectors.js';
import { ServerPages } from './support/server-pages.js';

// The cases, on server-rendered pages with JavaScript off. A post follows each step, so that it takes effect at once as it
// does in the element. A case runs up to its first step that needs a script: a key, a host's write, or adding by name.

process.env.TZ = 'UTC';

const FOLDER = new URL('cases/', import.meta.url);
/** A button of another form posts the answers, and submits nothing. */
const UPDATE = '<button id="update" name="other:action">Update</button>';
/** A post leaves every field, so errors show sooner than in the element. After a submit they are the same. */
const AFTER_SUBMIT = ['errors', 'message', 'summary', 'submitted'];
const ALWAYS = ['text', 'label', 'options', 'variant'];

const test = base.extend({
  window: [
    async ({ browser }, use) => {
      const site = await startSite();
      const page = await browser.newPage({ javaScriptEnabled: false });
      await use({ site, page });
      await page.close().finally(() => site.stop());
    },
    { scope: 'worker' },
  ],
});

const control = (page, pointer) => page.locator(partSelector('control', pointer));
const setBox = (checked) => (page, pointer, label) =>
  (label === undefined
    ? control(page, pointer)
    : control(page, pointer).and(page.getByLabel(label, { exact: true }))
  ).setChecked(checked);

/** Each gives the button that posts it, if that is not Update. */
const STEPS = {
  type: async (page, pointer, text) => control(page, pointer).fill((await control(page, pointer).inputValue()) + text),
  fill: (page, pointer, text) => control(page, pointer).fill(text),
  tick: setBox(true),
  untick: setBox(false),
  choose: async (page, pointer, label) => void (await control(page, pointer).selectOption({ label })),
  async variant(page, pointer, label, driver) {
    const selector = partSelector('variant', pointer);
    const index = (await findAll(driver, selector)).findIndex(({ offered }) => offered.includes(label));
    await page.locator(selector).nth(Math.max(0, index)).selectOption({ label });
  },
  rename: (page, pointer, name) => page.locator(partSelector('key', pointer)).fill(name),
  press: (page, pointer, part) => page.locator(partSelector(part, pointer)),
  submit: (page) => page.locator('#send'),
};

for (const file of readdirSync(FOLDER).filter((name) => name.endsWith('.json'))) {
  for (const { name, schema, value, props, timezone = 'UTC', echo, steps, needsJavaScript } of JSON.parse(
    readFileSync(new URL(file, FOLDER), 'utf8'),
  )) {
    const end = steps.findIndex(([step, expected]) => (step === 'expect' ? expected.problem : !STEPS[step]));
    const usable = end < 0 ? steps : steps.slice(0, end);
    if (
      needsJavaScript ||
      echo ||
      timezone !== 'UTC' ||
      props?.mode === 'document' ||
      !usable.some(([step]) => step === 'expect')
    )
      continue;

    test(`${file} ${name}`, async ({ window: { site, page } }) => {
      const server = new ServerPages(site, { ...props, schema, value }, { after: UPDATE });
      const driver = playwrightDriver(page, site);
      const post = (button) => Promise.all([page.waitForEvent('load'), (button ?? page.locator('#update')).click()]);
      let last;
      await page.goto(site.url);
      for (const [step, ...args] of usable) {
        if (step !== 'expect')
          await post(await STEPS[(last = step)](page, ...args, ...(step === 'variant' ? [driver] : [])));
        for (const [key, expected] of step === 'expect' ? Object.entries(args[0]) : []) {
          if (key.startsWith('value') && !server.result) await post();
          const actual = server.result?.value;
          if (key === 'value') expect(canonical(actual)).toBe(canonical(expected));
          else if (key === 'valueIsNot') expect(canonical(actual)).not.toBe(canonical(expected));
          else if (key === 'fields') expect(await fieldsOf(driver)).toEqual(expected);
          else if (key === 'submitted' && last === 'submit') expect(server.result.submitted).toBe(expected);
          else if (ALWAYS.includes(key) || (last === 'submit' && AFTER_SUBMIT.includes(key)))
            await checkExpectation(driver, key, expected);
        }
      }
    });
  }
}

async function fieldsOf(driver) {
  const controls = await findAll(driver, partSelector('control'));
  return [...new Set(controls.filter(({ visible }) => visible).map(({ pointer }) => pointer))];
}

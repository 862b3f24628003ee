import { readdirSync, readFileSync } from 'node:fs';
import { axeFindings, BOTH_SCHEMES } from './support/axe-findings.js';
import { booking as schema, bookingLayout } from './support/booking.js';
import { expect, test } from './support/fixtures.js';
import { GALLERY } from './support/gallery.js';

const folder = new URL('cases/', import.meta.url);

/** Draws many forms on one page, which axe checks much faster than many pages, and has each refuse a submit. */
async function expectAccessible(form, forms) {
  const { page } = form;
  test.slow();
  form.site.csp = '';
  // 320 px is also what 400 % zoom leaves of a window of 1280.
  await page.setViewportSize({ width: 320, height: 720 });
  await form.mount({ schema: { type: 'string' } }, { head: BOTH_SCHEMES });
  await page.evaluate(async (json) => {
    for (const properties of JSON.parse(json)) {
      const element = Object.assign(document.createElement('schema-form'), properties);
      await document.querySelector('main').appendChild(element).ready;
      element.requestSubmit();
      await element.ready;
    }
  }, JSON.stringify(forms));
  expect(await page.locator('[part~=error]').count()).toBeGreaterThan(0);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
  // A document's toolbar sticks, and covers whatever has scrolled under it.
  await page.evaluate(() => scrollTo(0, 0));
  for (const colorScheme of ['light', 'dark']) {
    await page.emulateMedia({ colorScheme });
    expect(await axeFindings(page), colorScheme).toEqual([]);
  }
}

for (const file of readdirSync(folder).filter((name) => name.endsWith('.json'))) {
  test(`axe finds nothing in the cases of ${file}`, async ({ form }) => {
    const forms = JSON.parse(readFileSync(new URL(file, folder), 'utf8')).flatMap(({ schema, value, props, steps }) => {
      // The fullest value of a case reveals the most fields.
      const values = [value, ...steps.map(([name, expected]) => (name === 'expect' ? expected.value : undefined))];
      const [fullest] = values.sort((a, b) => JSON.stringify(b).length - JSON.stringify(a).length);
      return [value, fullest]
        .filter((one, index) => !index || one !== value)
        .map((one) => ({ ...props, schema, value: one }));
    });
    await expectAccessible(form, [...forms, { schema }]);
  });
}

test('axe finds nothing in the layouts, also on a wide page', async ({ form, page }) => {
  const value = { name: 'A', address: { city: 'X' }, guests: [{ name: 'Bo', age: -1 }] };
  const forms = [undefined, 'tabs', 'steps'].map((layout) => ({ schema, value, uiSchema: bookingLayout(layout) }));
  await expectAccessible(form, [...forms, { ...forms[0], readOnly: true }, { ...forms[1], lightDom: true }]);
  await page.setViewportSize({ width: 1100, height: 720 });
  await page.getByRole('button', { name: 'Remove Guest 1' }).first().click();
  await expect(page.locator('[part~=undo]')).toBeVisible();
  expect(await axeFindings(page)).toEqual([]);
});

test('axe finds nothing in the automatic layout and the review', async ({ form }) => {
  const uiSchema = { ...bookingLayout('steps'), 'ui:review': true, 'ui:marks': 'optional' };
  const review = { schema, uiSchema, value: { name: 'Ann', terms: true, guests: [{ name: 'Bo' }] }, step: 'review' };
  await expectAccessible(form, [{ ...GALLERY, layout: 'auto' }, { schema, layout: 'auto' }, review]);
  await expect(form.page.locator('[part~=review]')).toBeVisible();
});

test('the keyboard alone edits a list, and new errors and row changes are announced', async ({ form, page }) => {
  await form.mount({ schema: { type: 'array', items: { type: 'string', minLength: 2 } }, value: ['one'] });
  await form.element.evaluate(({ shadowRoot }) => {
    const note = ({ target, addedNodes }) =>
      target.ariaLive && addedNodes.forEach((node) => window.said.push(node.textContent));
    window.said = [];
    new MutationObserver((records) => records.forEach(note)).observe(shadowRoot, { childList: true, subtree: true });
  });
  const press = async (keys, focused, said) => {
    await page.evaluate(() => (window.said = []));
    for (const key of keys.split(' ')) await page.keyboard.press(key);
    await expect(focused).toBeFocused();
    await expect.poll(() => page.evaluate(() => window.said)).toContain(said);
  };
  await press('Tab Tab Tab Enter', form.control('/1'), 'Item 2 added');
  await press('x Tab', form.part('move-up', '/1'), 'Item 2: Enter at least 2 characters');
  await expect(form.control('/1')).toHaveAccessibleDescription('Enter at least 2 characters');
  await press('Enter', form.part('move-down', '/0'), 'Moved to position 1 of 2');
  await press('Tab Enter', form.part('remove', '/0'), 'Item 1 removed');
  await press('Space', form.part('add', ''), 'Item 1 removed');
});

test('in a long list the focus follows a row and the page stays still', async ({ form, page }) => {
  const value = Array.from({ length: 100 }, (_, index) => `row ${index}`);
  await form.mount({ schema: { type: 'array', items: { type: 'string' } }, value });
  await form
    .part('move-down', '/30')
    .evaluate((button) => (button.focus(), button.scrollIntoView({ block: 'center' })));
  const landmark = async () => (await form.control('/27').boundingBox()).y;
  // The browser lays out the groups that have come into view over a few frames.
  let before;
  for (let still = 0; still < 3;) {
    await form.settle();
    const now = await landmark();
    still = now === before ? still + 1 : 0;
    before = now;
  }
  const press = async (keys, part, pointer) => {
    for (const key of keys.split(' ')) await page.keyboard.press(key);
    await form.settle();
    await expect(form.part(part, pointer)).toBeFocused();
    expect(Math.abs((await landmark()) - before)).toBeLessThan(2);
  };
  // The rows are drawn in groups of 32.
  await press('Enter Enter Enter', 'move-down', '/33');
  await press('Shift+Tab Enter Enter', 'move-up', '/31');
  await press('Tab Tab Enter Space', 'remove', '/31');
  expect((await form.value()).slice(29, 32)).toEqual(['row 29', 'row 31', 'row 33']);
  await form.part('add', '').click();
  await expect(form.control('/98')).toBeFocused();
  await expect(form.control('/98')).toBeInViewport();
});

test('a new row’s picker gets the focus although its code loads late', async ({ form }) => {
  await form.mount({ schema: { type: 'array', items: { type: ['string', 'number'] } } });
  await form.part('add', '').click();
  await expect(form.part('variant', '/0')).toBeFocused();
});

import { join } from 'node:path';
import { axeFindings } from '../support/axe-findings.js';
import { GALLERY } from '../support/gallery.js';
import { paste } from '../support/paste.js';
import { checkWidget, WIDGETS } from '../support/widget-contract.js';
import { expect, test as base } from './fixtures.js';

// The contract of templates, and each layout in light and dark, are in themes.spec.ts.
const test = base.extend({
  async mui({ installs, site, page, form }, use) {
    // MUI writes its styles into the page.
    site.csp = '';
    site.serveFolder('/', join((await installs.themes()).folder, 'dist'));
    await page.emulateMedia({ reducedMotion: 'reduce' });
    await form.open('/mui.html');
    // Axe must not meet a colour halfway through its transition.
    await page.addStyleTag({ content: '* { transition: none !important; animation: none !important }' });
    await use(form);
  },
});

const text = { type: 'string' };

for (const [name, widget] of Object.entries(WIDGETS))
  test(`MUI: the ${name} widget keeps the contract`, ({ mui }) => checkWidget(mui, name, widget));

test('MUI: a document is edited, and passes axe on a phone', async ({ mui, page }) => {
  await page.setViewportSize({ width: 375, height: 800 });
  await mui.set({ ...GALLERY, mode: 'document' });
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(375);
  expect(await axeFindings(page)).toEqual([]);
  await mui.part('remove', '/city').click();
  await mui.part('add-property', '').fill('comments');
  await page.keyboard.press('Enter');
  await expect(mui.control('/comments')).toBeFocused();
  await page.keyboard.type('Hi');
  expect(await mui.value()).toEqual({ ...GALLERY.value, city: undefined, comments: 'Hi' });
});

test('MUI: the form’s own parts follow the palette into dark mode', async ({ mui, page }) => {
  await mui.set(GALLERY);
  await expect(mui.part('next')).toHaveCSS('background-color', 'rgb(25, 118, 210)');
  await page.emulateMedia({ colorScheme: 'dark' });
  await expect(mui.part('next')).toHaveCSS('background-color', 'rgb(144, 202, 249)');
});

test('MUI: a combobox searches thousands of choices or a source, and keeps a text that names none', async ({
  mui,
  page,
}) => {
  const many = { enum: Array.from({ length: 5000 }, (_, n) => `Town ${n}`) };
  await mui.element.evaluate((element) => {
    element.sources = { 'urn:cities': { search: async (query) => [`${query}z`], has: async () => true } };
  });
  await mui.set({ schema: { properties: { town: many, city: { ...text, valueRange: 'urn:cities' } } } });
  await mui.control('/town').fill('4999');
  await page.getByRole('option', { name: 'Town 4999' }).click();
  await mui.control('/city').fill('Gra');
  await page.getByRole('option', { name: 'Graz' }).click();
  expect(await mui.value()).toEqual({ town: 'Town 4999', city: 'Graz' });

  await mui.control('/town').fill('Nowhere');
  await mui.control('/city').focus();
  await expect(mui.part('error', '/town')).toHaveText('Choose one of the options');
  await expect(mui.control('/town')).toHaveValue('Nowhere');
  expect(await mui.events('sf-submit')).toEqual([]);
});

test('MUI: a value that the asked widget cannot hold shows in a plainer one', async ({ mui }) => {
  const asking = (widget) => ({ ...text, 'ui:widget': widget });
  const value = { day: 'next week', line: 'two\nlines', pick: 'free' };
  await mui.set({
    schema: { properties: { day: asking('date'), line: asking('text'), pick: asking('select') } },
    value,
  });
  for (const [name, shown] of Object.entries(value)) await expect(mui.control(`/${name}`)).toHaveValue(shown);
});

test('MUI: a double click removes one tag, and pasted lines stay lines', async ({ mui, page }) => {
  const tags = { type: 'array', items: text, 'ui:widget': 'tags' };
  await mui.set({ schema: { properties: { name: text, tags } }, value: { name: 'Ada', tags: ['aa', 'bb'] } });
  await mui.part('tag').first().locator('svg').dblclick({ delay: 60 });
  await paste(mui, '/tags', 'c\nd');
  await mui.control('/name').press('End');
  await paste(mui, '/name', 'a\nb');
  await page.keyboard.type('XY');
  expect(await mui.value()).toEqual({ name: 'Adaa\nbXY', tags: ['bb', 'c', 'd'] });
});

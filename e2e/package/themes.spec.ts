import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { axeFindings } from '../support/axe-findings.js';
import { GALLERY, STATIC_GALLERY } from '../support/gallery.js';
import { ServerPages } from '../support/server-pages.js';
import { CONTRACT_FORM, TEMPLATE_CONTRACT } from '../support/template-contract.js';
import { boxesOf, upgrade } from '../support/upgrade.js';
import { expect, test } from './fixtures.js';
import { FRAMEWORKS } from './installs.js';

async function open({ site, page, form }, app, name, properties) {
  // MUI writes its styles into the page.
  site.csp = '';
  site.serveFolder('/', join(app.folder, 'dist'));
  await page.goto(`${site.url}/${name}.html`);
  await form.set(properties);
}

async function checkContract(fixtures, app, name) {
  for (const [title, check] of Object.entries(TEMPLATE_CONTRACT)) {
    await open(fixtures, app, name, CONTRACT_FORM);
    await test.step(title, () => check(fixtures.form));
  }
}

/** What a plain element with the framework's own classes looks like, or a part of the form. */
const lookOf = (locator) =>
  locator.evaluate((element) => {
    const style = getComputedStyle(element);
    const names = ['height', 'font', 'color', 'background-color', 'border', 'border-radius', 'padding', 'opacity'];
    return Object.fromEntries(names.map((name) => [name, style.getPropertyValue(name)]));
  });

for (const [name, file] of Object.entries({ Bootstrap: 'index', Tailwind: 'tailwind', MUI: 'mui' })) {
  test(`${name} keeps the contract of templates`, async ({ installs, site, page, form }) => {
    await checkContract({ site, page, form }, await installs.themes(), file);
  });

  for (const colorScheme of ['light', 'dark']) {
    test(`${name}, ${colorScheme}: every widget and layout fits a phone and passes axe`, async ({
      installs,
      site,
      page,
      form,
    }) => {
      await page.emulateMedia({ colorScheme, reducedMotion: 'reduce' });
      await page.setViewportSize({ width: 375, height: 800 });
      await open({ site, page, form }, await installs.themes(), file, GALLERY);
      await page.evaluate(() => document.getAnimations().forEach((animation) => animation.finish()));
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(375);
      expect(await axeFindings(page)).toEqual([]);
      await form.set({ layout: 'auto' });
      await page.evaluate(() => document.getAnimations().forEach((animation) => animation.finish()));
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(375);
      expect(await axeFindings(page)).toEqual([]);
    });
  }
}

for (const [name, file] of Object.entries({ bootstrap: 'index', tailwind: 'tailwind' })) {
  test(`a server’s HTML with the ${name} theme does not shift at the upgrade`, async ({ installs, site, page }) => {
    const dist = join((await installs.themes()).folder, 'dist');
    const { theme } = await import(`../../dist/themes/src/${name}.js`);
    const [head] = /<link rel="stylesheet".*?>/.exec(readFileSync(join(dist, `${file}.html`), 'utf8'));
    site.csp = '';
    site.serveFolder('/assets/', join(dist, 'assets'));
    new ServerPages(site, { ...STATIC_GALLERY, theme }, { head });
    await page.goto(site.url);
    await Promise.all([page.waitForEvent('load'), page.click('#send')]);
    const before = await boxesOf(page);
    await upgrade(page);
    expect(await boxesOf(page)).toEqual(before);
  });
}

test('Bootstrap’s controls look as they do outside the form', async ({ installs, site, page, form }) => {
  await open({ site, page, form }, await installs.themes(), 'index', GALLERY);
  await page.locator('main').evaluate((main) =>
    main.insertAdjacentHTML(
      'beforeend',
      `<div id="plain"><input class="form-control"><input class="form-control is-invalid"><input class="form-control" disabled>
       <select class="form-select"></select><input type="checkbox" class="form-check-input" checked>
       <button class="btn btn-primary">Submit</button></div>`,
    ),
  );
  const ours = [
    ...['/email', '/city', '/locked', '/size', '/remember'].map((at) => form.control(at)),
    form.part('submit'),
  ];
  for (const [index, part] of ours.entries()) {
    const plain = await lookOf(page.locator('#plain > *').nth(index));
    await expect.poll(() => lookOf(part)).toEqual(plain);
  }
});

test('Tailwind’s reset leaves the controls their borders, and its utilities win', async ({
  installs,
  site,
  page,
  form,
}) => {
  await open({ site, page, form }, await installs.themes(), 'tailwind', GALLERY);
  expect(await lookOf(form.control('/email'))).toMatchObject({
    height: '36px',
    border: '1px solid rgb(229, 229, 229)',
    'border-radius': '8px',
  });
  await expect(form.part('submit')).toHaveCSS('background-color', 'rgb(23, 23, 23)');
});

test('Tailwind takes shadcn’s colours in both notations, and no other --muted', async ({
  installs,
  site,
  page,
  form,
}) => {
  await open({ site, page, form }, await installs.themes(), 'tailwind', GALLERY);
  for (const [variables, tick, tag] of [
    ['--muted: #555', 'rgb(23, 23, 23)', 'rgb(245, 245, 245)'],
    [
      '--primary: 222 47% 11%; --muted: 0 0% 80%; --muted-foreground: 0 0% 20%',
      'rgb(15, 23, 41)',
      'rgb(204, 204, 204)',
    ],
    ['--primary: #036; --muted: #ccc; --muted-foreground: #333', 'rgb(0, 51, 102)', 'color(srgb 0.8 0.8 0.8)'],
    ['--primary: bold', 'rgb(23, 23, 23)', 'rgb(245, 245, 245)'],
  ]) {
    await page.locator('html').evaluate((html, text) => (html.style.cssText = text), variables);
    await expect(form.control('/remember')).toHaveCSS('background-color', tick);
    await expect(form.part('tag')).toHaveCSS('background-color', tag);
  }
});

test('Tailwind rings a focused input of a read-only form', async ({ installs, site, page, form }) => {
  await open({ site, page, form }, await installs.themes(), 'tailwind', { ...GALLERY, readOnly: true });
  await expect(form.control('/password')).not.toHaveCSS('box-shadow', /[1-9]px/);
  await form.control('/password').focus();
  await expect(form.control('/password')).toHaveCSS('box-shadow', /0px 0px 0px 3px/);
});

test('Bootstrap marks the chosen row of a detail list that has no focus', async ({ installs, site, page, form }) => {
  const schema = { ...GALLERY.schema.properties.guests, 'ui:layout': 'detail' };
  await open({ site, page, form }, await installs.themes(), 'index', {
    schema,
    value: [{ name: 'Ada' }, { name: 'Bo' }],
  });
  await form.part('tab').last().click();
  await form.control('/1/name').click();
  await expect(form.part('tab').last()).toHaveCSS('background-color', 'rgb(13, 110, 253)');
  await expect(form.part('tab').first()).toHaveCSS('background-color', 'rgba(0, 0, 0, 0)');
  await page.evaluate(() => document.getAnimations().forEach((animation) => animation.finish()));
  expect(await axeFindings(page)).toEqual([]);
});

for (const [name, file] of Object.entries({ Bootstrap: 'index', Tailwind: 'tailwind' })) {
  test(`${name} styles the buttons in actions that have no class`, async ({ installs, site, page, form }) => {
    for (const colorScheme of ['light', 'dark']) {
      await page.emulateMedia({ colorScheme });
      await open({ site, page, form }, await installs.themes(), file, { schema: { type: 'string', title: 'Name' } });
      await page.evaluate(() => document.getAnimations().forEach((animation) => animation.finish()));
      const submit = await lookOf(form.part('submit'));
      await form.element.evaluate((element) => {
        element.insertAdjacentHTML(
          'beforeend',
          '<button slot="actions">Accept</button><span slot="actions"><button type="button">Decline</button><button class="own">Cancel</button></span>',
        );
      });
      const button = (name) => page.getByRole('button', { name });
      const { height, color, 'background-color': fill } = submit;
      expect(await lookOf(button('Accept'))).toMatchObject({ height, color, 'background-color': fill });
      await expect(button('Decline')).toHaveCSS('height', height);
      await expect(button('Decline')).not.toHaveCSS('background-color', fill);
      const [accept, decline] = [await button('Accept').boundingBox(), await button('Decline').boundingBox()];
      expect(decline.x - accept.x - accept.width).toBeCloseTo(8);
      await expect(button('Cancel')).toHaveCSS('border-radius', '0px');
    }
  });
}

test('Bootstrap’s arrows, icons, switches and Next follow a right-to-left page', async ({
  installs,
  site,
  page,
  form,
}) => {
  await open({ site, page, form }, await installs.themes(), 'index', { ...GALLERY, showErrors: 'always' });
  await page.locator('html').evaluate((html) => (html.dir = 'rtl'));
  await expect(form.control('/size')).toHaveCSS('background-position-x', /^12px/);
  await expect(form.control('/size')).toHaveCSS('padding', '6px 12px 6px 36px');
  await expect(form.control('/city')).toHaveCSS('background-position-x', '9px');
  await expect(form.control('/city')).toHaveCSS('padding', '6px 12px 6px 36px');
  await expect(form.control('/password')).toHaveCSS('padding', '6px 12px 6px 40px');
  await expect(form.control('/alerts')).toHaveCSS('background-position-x', '0%');
  await expect(form.part('next')).toHaveCSS('margin-left', '0px');
});

for (const framework of ['React 18', 'React 19']) {
  test(`${framework}: a SchemaField is hidden and inert only while those props are true`, async ({
    installs,
    site,
    page,
    form,
  }) => {
    await open({ site, page, form }, await installs.framework(framework), 'templates', CONTRACT_FORM);
    await expect(form.control('/name')).toBeVisible();
    await page.getByLabel('Fold', { exact: true }).check();
    await expect(form.control('/name')).toBeHidden();
    await page.getByLabel('Fold', { exact: true }).uncheck();
    await form.control('/name').click();
    await expect(form.control('/name')).toBeFocused();
  });
}

for (const framework of Object.keys(FRAMEWORKS)) {
  test(`${framework}: components keep the contract, have their context, and give way when they throw`, async ({
    installs,
    site,
    page,
    form,
    pageErrors,
  }) => {
    const app = await installs.framework(framework);
    await checkContract({ site, page, form }, app, 'templates');
    await expect(page.locator('aside [title="Ours"] input')).toHaveValue('Al');
    pageErrors.allow(/Out of order|The above error occurred/);
    await form.control('/name').fill('break');
    await expect(page.locator('aside [title="Ours"]')).toHaveCount(0);
    await expect(form.control('/name')).toHaveValue('break');
    await expect(form.control('/name')).toBeFocused();
  });
}

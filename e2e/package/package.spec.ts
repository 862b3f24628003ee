import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { tool } from './app.js';
import { expect, test } from './fixtures.js';
import { readmeExample } from './readme.js';
import { run } from './run.js';

const readJson = (...path) => JSON.parse(readFileSync(join(...path), 'utf8'));

for (const source of ['tarball', 'git']) {
  test(`installed from ${source}, it draws a form in a Vite app and validates in Node`, async ({
    installs,
    form,
    site,
    page,
  }) => {
    const app = await installs.plain(source);
    site.serveFolder('/', join(app.folder, 'dist'));
    await page.goto(site.url);
    await form.control('/name').fill('A');
    await form.part('add', '/tags').click();
    await form.control('/tags/0').fill('new');
    await form.submit();
    await expect(form.part('error', '/name')).toContainText('at least 2');
    expect(await form.value()).toEqual({ name: 'A', tags: ['new'] });

    expect(JSON.parse(await app.node('validate.js'))).toEqual({
      valid: true,
      failed: expect.arrayContaining(['/age']),
    });
  });
}

test("a host's own @lit/localize and the form leave each other alone", async ({ installs, form, site, page }) => {
  site.serveFolder('/', join((await installs.plain('tarball')).folder, 'dist'));
  await page.goto(`${site.url}/localized.html`);
  const hostState = () => page.evaluate(() => host.state());
  await expect(form.part('submit')).toHaveText('Absenden');
  await form.element.evaluate((element) => (element.lang = 'en'));
  await expect(form.part('submit')).toHaveText('Submit');
  await form.element.evaluate((element) => (element.lang = 'fr'));
  await expect(form.part('submit')).toHaveText('Envoyer');
  expect(await hostState()).toEqual({ locale: 'sv', text: 'Skicka', statuses: ['loading', 'ready'] });

  await page.evaluate(() => host.setLocale('nl'));
  await form.settle();
  expect(await hostState()).toMatchObject({ locale: 'nl', text: 'Verstuur' });
  await expect(form.part('submit')).toHaveText('Envoyer');
});

test('installing the tarball gives no warning', async ({ installs }) => {
  expect(readFileSync(join((await installs.plain('tarball')).folder, 'install.log'), 'utf8')).not.toMatch(/warn/i);
});

test('it installs nothing of React or Vue', async ({ installs }) => {
  const { folder } = await installs.plain('tarball');
  const installed = Object.keys(readJson(folder, 'package-lock.json').packages);
  expect(installed).toContain('node_modules/lit');
  expect(installed.filter((path) => /\b(react|vue)\b/.test(path))).toEqual([]);
});

test('every entry imports in plain Node', async ({ installs }) => {
  const apps = { './react': await installs.framework('React 19'), './vue': await installs.framework('Vue') };
  const plain = await installs.plain('tarball');
  const { exports } = readJson(plain.folder, 'node_modules/schema-form/package.json');
  // `jsx` has only types.
  for (const entry of Object.keys(exports).filter((name) => /^\.(\/(?!jsx)\w+)?$/.test(name))) {
    const app = apps[entry] ?? plain;
    app.write('entry.js', `console.log(Object.keys(await import('schema-form${entry.slice(1)}')).join())`);
    expect(await app.node('entry.js'), entry).not.toBe('');
  }
});

test('the core, the validator and the links load without Lit', async ({ installs }) => {
  const app = await installs.plain('tarball');
  app.write(
    'refuse-lit.js',
    `export function resolve(id, context, next) {
      if (/^(lit|lit-html|lit-element|@lit\\/reactive-element)($|\\/)/.test(id)) throw new Error('Imports Lit: ' + id);
      return next(id, context);
    }`,
  );
  const load = (entry) => {
    app.write(
      'without-lit.js',
      `import { register } from 'node:module';
      register('./refuse-lit.js', import.meta.url);
      console.log(typeof (await import('schema-form/${entry}')));`,
    );
    return app.node('without-lit.js');
  };
  for (const entry of ['core', 'validator', 'links']) expect(await load(entry), entry).toBe('object');
  await expect(load('element')).rejects.toThrow('Imports Lit');
});

test("it ships @lit/react's licence with its code", async ({ installs }) => {
  const { folder } = await installs.plain('tarball');
  const code = readFileSync(join(folder, 'node_modules/schema-form/dist/react/lit-react/create-component.js'), 'utf8');
  expect(code).toContain('Redistribution and use in source and binary forms');
});

test('its types hold for a user', async ({ installs }) => {
  await (await installs.plain('tarball')).checkTypes();
});

test('publint and attw find nothing', async ({ installs }) => {
  const tarball = await installs.tarball();
  await run(installs.folder, tool('publint'), '--strict', tarball);
  // A style sheet has no types.
  await run(installs.folder, tool('attw'), tarball, '--profile', 'esm-only', '--exclude-entrypoints', 'styles.css');
});

test('it ships a manifest of the element, source maps with their sources, and a client entry for React', async ({
  installs,
}) => {
  const root = join((await installs.plain('tarball')).folder, 'node_modules/schema-form');
  const { customElements, exports } = readJson(root, 'package.json');
  const { modules } = readJson(root, customElements);
  const element = modules.flatMap(({ declarations }) => declarations).find(({ tagName }) => tagName === 'schema-form');
  const names = (list) => element[list].map(({ name }) => name);
  expect(names('members')).toEqual(expect.arrayContaining(['schema', 'value', 'ready', 'validate', 'reset']));
  expect(names('attributes')).toEqual(expect.arrayContaining(['src', 'show-errors', 'readonly']));
  expect(names('events')).toEqual(expect.arrayContaining(['change', 'input', 'sf-error', 'sf-invalid', 'sf-submit']));
  expect(names('cssParts')).toEqual(expect.arrayContaining(['field', 'control', 'error', 'submit']));
  expect(modules.filter(({ path }) => !existsSync(join(root, path)))).toEqual([]);

  for (const file of [exports['.'], 'dist/browser/schema-form.js']) {
    expect(readJson(root, `${file}.map`).sourcesContent.join()).toContain('HTMLElementTagNameMap');
  }
  expect(readFileSync(join(root, exports['./react']), 'utf8')).toMatch(/^['"]use client['"];/);
  expect(readdirSync(join(root, 'dist'), { recursive: true }).filter((name) => name.includes('.test.'))).toEqual([]);
});

test("the README's first example works when pasted", async ({ installs, form, site, page }) => {
  site.csp = '';
  site.serveFolder('/', (await installs.plain('tarball')).folder);
  site.serve('/pasted.html', readmeExample('html'));
  await page.goto(`${site.url}/pasted.html`);
  await form.control('/name').fill('Ada');
  await form.control('/age').fill('36');
  const logged = page.waitForEvent('console');
  await form.submit();
  expect(await (await logged).args()[0].jsonValue()).toEqual({ name: 'Ada', age: 36 });
});

import { text as textOf } from 'node:stream/consumers';
import { AxeBuilder } from '@axe-core/playwright';
import { Client } from '@modelcontextprotocol/sdk/client/index.js';
import { InMemoryTransport } from '@modelcontextprotocol/sdk/inMemory.js';
import { renderToString } from 'react-dom/server';
import { compileScript, parse } from 'vue/compiler-sfc';
import { ROOT } from '../support/build-package.js';
import { expect, test } from '../support/fixtures.js';
import { formPageHtml } from '../support/form-page.js';
import { importServer } from '../support/server-pages.js';
import { pageNames, readPage } from './pages.js';
import { importInNode, importInPage, runExample, runInNode } from './run-example.js';

const text = { type: 'string' };
const object = (properties, more = {}) => ({ type: 'object', properties, ...more });
const formOf = (properties, value = {}) => ({ schema: object(properties), value });
const showsError = (pointer, message) => (form) => expect(form.part('error', pointer)).toContainText(message);
const showsLabel = (pointer, label) => (form) => expect(form.part('label', pointer)).toContainText(label);
const proposesAda = (form) => expect(form.part('proposal')).toContainText('proposes: Ada');
const CHART = { schema: object({ replicas: { type: 'integer' }, tag: text }), values: 'replicas: 1\ntag: a\n' };
async function savesAnOverride(form) {
  await form.control('/replicas').fill('3');
  const sent = form.page.waitForRequest((request) => request.method() === 'PUT');
  await form.page.getByRole('button', { name: 'Save' }).click();
  expect((await sent).postData()).toBe('tag: b # mine\nreplicas: 3\n');
}
async function submitsAnEdit(form) {
  await expect(form.control('/name')).toHaveValue('Ada');
  await form.control('/name').fill('Ben');
  const logged = form.page.waitForEvent('console');
  await form.submit();
  expect(await (await logged).args()[0].jsonValue()).toEqual({ name: 'Ben' });
}
const refusesAda = (pointer) => async (form) => {
  await form.control(pointer).fill('Ada');
  await form.submit();
  await showsError(pointer, 'This name is taken')(form);
};
const answers = (status, body) => (_, response) =>
  response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(body));

const policyOf = (header) => header.replace('Content-Security-Policy:', '').trim();
const POLICY = policyOf(readPage('limits.md').blocks.find(({ language }) => language === 'http').code);

/** By the block's id. A block that has none runs as it is. */
const SET_UPS = {
  'agents.md#approving-a-tool-call': {
    complete: (code) => `${code}
      const call = { id: 1, inputSchema: form.schema, partialArguments: [{ name: 'A' }, { name: 'Ada' }] };
      window.approved = askForApproval(form, call);`,
    async check(form) {
      await expect(form.control('/name')).toHaveValue('Ada');
      await form.control('/name').fill('Ben');
      await form.page.getByRole('button', { name: 'Approve' }).click();
      const corrections = [{ op: 'replace', path: '/name', value: 'Ben' }];
      expect(await form.page.evaluate('approved')).toEqual({ args: { name: 'Ben' }, corrections });
    },
  },
  'agents.md#proposals': {
    complete: (code) =>
      `${code} await fillFromText(form, '', { streamObject: () => [{ name: 'A' }, { name: 'Ada' }] });`,
    check: proposesAda,
  },
  'agents.md#tools-for-a-model': { check: proposesAda },
  'agents.md#with-the-mcp-sdk': {
    async run(code) {
      const modules = {
        '@modelcontextprotocol/sdk/server/index.js': await import('@modelcontextprotocol/sdk/server/index.js'),
        '@modelcontextprotocol/sdk/types.js': await import('@modelcontextprotocol/sdk/types.js'),
        'schema-form/agent': await import(`${ROOT}dist/model/src/agent.js`),
      };
      const { createForm } = await import(`${ROOT}dist/model/src/core.js`);
      const form = await createForm(formOf({ name: { ...text, minLength: 5 } }, { name: 'Grace' }));
      const [near, far] = InMemoryTransport.createLinkedPair();
      const client = new Client({ name: 'test', version: '1.0.0' });
      await Promise.all([(await importInNode(code, modules)).serverFor(form).connect(far), client.connect(near)]);
      const call = async (name, args) => JSON.parse((await client.callTool({ name, arguments: args })).content[0].text);
      expect((await client.listTools()).tools.map(({ name }) => name)).toEqual(['describe_form', 'propose_values']);
      expect((await call('describe_form')).fields[1]).toMatchObject({
        pointer: '/name',
        label: 'Name',
        value: 'Grace',
      });
      expect((await call('propose_values', { values: { name: 'Ada' } })).errors).toMatchObject([{ pointer: '/name' }]);
      expect([form.value, form.proposals.length]).toEqual([{ name: 'Grace' }, 1]);
      expect((await client.callTool({ name: 'propose_values', arguments: {} })).isError).toBe(true);
      await client.close();
    },
  },
  'agents.md#with-webmcp': {
    complete: (
      code,
    ) => `const tools = []; document.modelContext = { registerTool: async (tool) => void tools.push(tool) };
      ${code} await tools[1].execute({ values: { name: 'Ada' } });`,
    check: proposesAda,
  },
  'getting-started.md#getting-started': {
    async check(form) {
      const logged = form.page.waitForEvent('console');
      await form.submit();
      expect(await (await logged).args()[0].jsonValue()).toEqual({ email: 'ada@example.com' });
    },
  },
  'editor.md#the-file-editor': {
    files: {
      '/chart/values.schema.json': CHART.schema,
      '/chart/values.yaml': CHART.values,
      '/my-values.yaml': 'tag: b # mine\n',
    },
    async run(code, form) {
      const [inline, script] = /<script type="module">(.*?)<\/script>/s.exec(code);
      form.site.serve('/', formPageHtml({ body: code.replace(inline, '') }));
      await form.page.goto(form.site.url);
      await importInPage(script, form);
      await savesAnOverride(form);
    },
  },
  'editor.md#in-react': {
    complete: (code) => `
      import { createRoot } from 'react-dom/client';
      import { flushSync } from 'react-dom';
      ${code}
      flushSync(() => createRoot(form.parentNode).render(<ValuesEditor chart={${JSON.stringify(CHART)}} values={'tag: b # mine\\n'} />));`,
    check: savesAnOverride,
  },
  'editor.md#several-documents': {
    complete: (code) => `${code}; form.remove();`,
    check: showsError('/0/spec', 'Enter a value'),
  },
  'document-mode.md#inherited-values': { check: (form) => expect(form.control('/replicas')).toHaveValue('1') },
  'errors.md#errors-from-a-server': {
    files: { '/orders': answers(422, { '/name': 'Taken' }) },
    check: (form) => form.submit().then(() => showsError('/name', 'Taken')(form)),
  },
  'core.md#in-react': {
    async run(code, form) {
      const { page, site } = form;
      site.serve('/react.html', '<!doctype html><title>Order</title><main></main>');
      await page.goto(`${site.url}/react.html`);
      const modules = await importInPage(code, form);
      expect(modules.join()).toMatch(/react-dom/);
      expect(
        modules.filter((id) => /\/(lit|lit-html|lit-element|@lit\/(?!localize)[^/]+|element\/src)\//.test(id)),
      ).toEqual([]);
      expect(site.requests.filter((path) => path.startsWith('/dist/'))).toEqual([]);

      const press = (name) => page.getByRole('button', { name }).click();
      await press('Send');
      await expect(page.getByLabel('Name')).toHaveAccessibleDescription('Enter a value As on your card');
      const { violations } = await new AxeBuilder({ page })
        .setLegacyMode()
        .include('main')
        .disableRules('target-size')
        .analyze();
      expect([violations, /aria-/.test(code)]).toEqual([[], false]);
      await page.getByLabel('Name').pressSequentially('Ada');
      await expect(page.getByLabel('Name')).not.toHaveAttribute('aria-invalid');
      await page.getByLabel('Size').selectOption({ label: 'M' });
      await page.getByLabel('Gift').check();
      for (const phone of ['1', '2']) {
        await press('Add to Phones');
        await page.getByRole('textbox').last().fill(phone);
      }
      await expect(page.getByRole('button', { name: 'Add to Phones' })).toHaveCount(0);
      await page.getByRole('button', { name: 'Remove' }).first().click();
      await page.getByLabel('Kind of Contact').selectOption({ label: 'Post' });
      await page.getByLabel('Street').fill('High Street');
      const logged = page.waitForEvent('console');
      await press('Send');
      const order = { name: 'Ada', size: 'M', gift: true, phones: ['2'], contact: { street: 'High Street' } };
      expect(await (await logged).args()[0].jsonValue()).toEqual(order);
    },
  },
  // A test must not write into the sources, so the widget is passed as a custom one, which gets the same props.
  'architecture.md#adding-a-widget': {
    properties: formOf({ seats: { type: 'integer' } }, { seats: 2 }),
    complete: (code) => `
      ${code.replace("'./", "'./packages/element/src/widgets/").replace('export default', 'const widgets =')}
      form.widgets = { stepper: widgets.stepper.render };
      form.uiSchema = { seats: { 'ui:widget': 'stepper' } };`,
    async check(form) {
      await form.element.getByRole('button', { name: '+1' }).click();
      await expect(form.control('/seats')).toHaveValue('3');
    },
  },
  'records.md#edit-records-with-autosave': {
    async check(form) {
      const logged = form.page.waitForEvent('console');
      await form.control('/town').fill('Oslo');
      expect(await (await logged).args()[1].jsonValue()).toEqual([{ op: 'replace', path: '/town', value: 'Oslo' }]);
    },
  },
  'records.md#leaving-and-drafts': {
    async check(form) {
      const open = (key, name) =>
        form.page.evaluate(`import('/example.js').then((it) => it.open(${key}, { name: '${name}' }))`);
      await open(1, 'Ada');
      await form.settle();
      await form.control('/name').fill('Ada King');
      await open(2, 'Bob');
      await expect(form.control('/name')).toHaveValue('Bob');
      await open(1, 'Ada');
      await expect(form.control('/name')).toHaveValue('Ada King');
    },
  },
  'submitting.md#submit-a-form': { check: refusesAda('/name') },
  'submitting.md#reacts-form-actions': {
    complete: (code) => `
      import { createRoot } from 'react-dom/client';
      import { flushSync } from 'react-dom';
      const save = async (_, data) => ({ '/name': JSON.parse(data.get('user')).name + ' is taken' });
      ${code.replace(/^import \{ save.*/m, '')}
      flushSync(() => createRoot(form.parentNode).render(<Profile />));`,
    async check(form) {
      await form.control('/name').fill('Ada');
      await form.page.getByRole('button', { name: 'Save' }).click();
      await showsError('/name', 'Ada is taken')(form);
      await expect(form.control('/name')).toHaveValue('Ada');
    },
  },
  'hints.md#openapi-and-hints': {
    files: {
      '/api.json': { components: { schemas: { Pet: object({ name: { ...text, description: 'Be *kind*' } }) } } },
    },
    check: (form) => expect(form.part('description', '/name').locator('em')).toHaveText('kind'),
  },
  'hints.md#mcp-elicitation': {
    async check(form) {
      await form.element.getByRole('checkbox', { name: 'us' }).check();
      await form.element.getByRole('checkbox', { name: 'Load tests' }).check();
      expect(await form.value()).toEqual({ regions: ['us'], checks: ['load'] });
    },
  },
  'rules.md#a-validator': {
    async check(form) {
      await form.control('/password').fill('a');
      await form.control('/again').fill('b');
      await form.submit();
      await showsError('/again', 'The passwords differ')(form);
    },
  },
  'rules.md#async-validation': { check: refusesAda('/username') },
  'rules.md#computed-values': { check: (form) => expect(form.control('/total')).toHaveValue('6') },
  'rules.md#zod-valibot-and-arktype': {
    properties: formOf({}, { from: 2, to: 1 }),
    // Zod would try `eval`, which the policy reports.
    complete: (code) => code.replace('form.schema', 'z.config({ jitless: true }); $&'),
    check: showsError('/to', 'Ends too early'),
  },
  'ui-schema.md#ui-schema': {
    async check(form) {
      await showsLabel('/name', 'Surname')(form);
      await expect(form.control('/bio')).toHaveAttribute('rows', '6');
      await expect(form.control('/phones/0')).toHaveAttribute('type', 'tel');
    },
  },
  'layout.md#layout': { check: (form) => expect(form.control('/size')).toHaveCount(3) },
  'steps.md#multi-step-forms': {
    check: (form) => expect(form.part('step')).toContainText(['About you', 'Your income', 'Check your answers']),
  },
  'steps.md#the-browsers-back-button': {
    properties: { ...formOf({ a: object({ x: text }), b: object({ y: text }) }), uiSchema: { 'ui:layout': 'steps' } },
    async check(form) {
      await form.control('/a/x').fill('kept');
      await form.part('next').click();
      await form.page.goBack();
      await expect(form.control('/a/x')).toBeVisible();
      await form.page.goForward();
      await expect(form.control('/b/y')).toBeVisible();
      expect(await form.value()).toEqual({ a: { x: 'kept' } });
    },
  },
  'widgets.md#uploads': {
    files: { '/files': (_, response) => response.end('/files/a.png') },
    async check(form) {
      await form.control('/photo').setInputFiles({ name: 'a.png', mimeType: 'image/png', buffer: Buffer.from('a') });
      await expect.poll(() => form.value()).toEqual({ photo: '/files/a.png' });
    },
  },
  'layout.md#layouts-in-the-ui-schema': {
    check: (form) => expect(form.part('step')).toContainText(['You', 'Party', 'Finish']),
  },
  'widgets.md#custom-widgets': {
    properties: formOf({ rating: { type: 'integer' } }),
    async check(form) {
      await form.element
        .locator('my-stars')
        .evaluate((stars) => stars.dispatchEvent(new CustomEvent('rate', { detail: 4 })));
      expect(await form.value()).toEqual({ rating: 4 });
    },
  },
  'widgets.md#kinds': {
    complete: (code) => `
      import { createRoot } from 'react-dom/client';
      import { flushSync } from 'react-dom';
      import { SchemaForm } from 'schema-form/react';
      const schema = { properties: { phone: { type: 'string', format: 'phone' } } };
      ${code.replace(/^<SchemaForm/m, 'const app = $&')}
      flushSync(() => createRoot(form.parentNode).render(app));`,
    async check(form) {
      await form.control('/phone').fill('123');
      expect(await form.value()).toEqual({ phone: '123' });
      expect(await form.control('/phone').evaluate((box) => Object.keys(box).join())).toContain('__react');
    },
  },
  'widgets.md#work-that-takes-time': {
    properties: formOf({ photo: text }),
    async check(form) {
      const upload = new Promise((resolve) => form.site.serve('/uploads', (_, response) => resolve(response)));
      await form
        .field('/photo')
        .locator('input')
        .setInputFiles({ name: 'a.png', mimeType: 'image/png', buffer: Buffer.from('a') });
      await form.part('submit').click();
      (await upload).end('{ "url": "/a.png" }');
      await expect.poll(() => form.events('sf-submit')).toEqual([{ type: 'sf-submit', value: { photo: '/a.png' } }]);
    },
  },
  'theming.md#tokens': {
    check: (form) => expect(form.part('submit')).toHaveCSS('background-color', 'rgb(11, 107, 87)'),
  },
  'theming.md#parts-and-states': {
    properties: formOf({ name: { type: 'string', minLength: 2 } }, { name: 'A' }),
    check: (form) => expect(form.control('/name')).toHaveCSS('border-top-width', '2px'),
  },
  'theming.md#ready-themes': { check: (form) => expect(form.control('/name')).toHaveClass('form-control') },
  'theming.md#classes': { check: (form) => expect(form.part('submit')).toHaveClass('btn btn-primary') },
  'theming.md#placing-fields': {
    check: (form) => expect(form.element.locator('schema-field input')).toHaveAccessibleName('Town'),
  },
  'theming.md#templates': {
    async check(form) {
      await expect(form.element.locator('.line input')).toHaveAccessibleName('Name');
      await form.field('/tags/0').getByText('Drop').click();
      expect(await form.value()).toEqual({ tags: ['b'] });
    },
  },
  'languages.md#languages': {
    check: (form) => expect(form.part('submit')).toHaveText(/senden/i),
  },
  'languages.md#which-spelling-to-choose': {
    properties: { lang: 'de', schemas: { 'texts/de.json': { town: { title: 'Stadt' } } } },
    check: showsLabel('/town', 'Stadt'),
  },
  'languages.md#translating-from-outside': {
    properties: { ...formOf({ city: { ...text, title: 'shop.city' }, zip: { ...text, title: 'zip' } }), lang: 'de' },
    complete: (code) => `const i18next = { exists: (key) => key === 'zip', t: (_, { lng }) => 'PLZ ' + lng }; ${code}`,
    check: (form) => expect(form.part('label')).toContainText(['Ort', 'PLZ de']),
  },
  'languages.md#messages-in-the-schema': {
    check: (form) => expect(form.part('error')).toContainText(['5 riders? The boat takes 4.', 'Capitals only']),
  },
  'languages.md#built-in-texts': {
    check: showsError('/name', 'Wpisz co najmniej 3 znaki'),
  },
  'live-data.md#other-fields-data': {
    check: showsError('/high', 'Must be at least Lowest (8)'),
  },
  'live-data.md#in-the-document': {
    check: (form) => expect(form.control('/1/manager')).toContainText('Ada'),
  },
  'live-data.md#from-the-host-sources': {
    properties: formOf({ city: { ...text, valueRange: 'urn:cities' } }),
    files: { '/cities': answers(200, ['Graz']), '/is-city': answers(200, true) },
    async check(form) {
      await form.control('/city').fill('Gr');
      await form.part('option').click();
      await expect.poll(() => form.element.evaluate((element) => element.checkValidity())).toBe(true);
      expect(await form.value()).toEqual({ city: 'Graz' });
    },
  },
  'live-data.md#in-the-output': {
    async run(code, form) {
      await form.mount(formOf({ city: { ...text, valueRange: 'urn:cities' } }, { city: 'Graz' }));
      expect(await form.element.evaluate((element) => element.validate('flag'))).toEqual(JSON.parse(code));
    },
  },
  'links.md#in-the-form': {
    properties: { schema: object({ name: text }, { links: [{ rel: 'edit', href: '/book', method: 'PUT' }] }) },
    files: { '/book': answers(200, { name: 'Emma' }) },
    async check(form) {
      await form.part('link').click();
      await form.part('link-form').getByRole('button', { name: 'Replace' }).click();
      await expect.poll(() => form.value()).toEqual({ name: 'Emma' });
    },
  },
  'links.md#without-the-form': {
    files: { '/books/7': answers(422, { '/title': 'Taken' }) },
    check: (form) => form.submit().then(() => showsError('/title', 'Taken')(form)),
  },
  'validator.md#custom-keywords 2': {
    properties: { value: { seats: 2 } },
    async check(form) {
      await form.control('/seats').fill('3');
      await form.submit();
      await showsError('/seats', 'Seats come in pairs')(form);
    },
  },
  'limits.md#content-security-policy': {
    async run(code, form) {
      await form.mount();
      expect((await form.page.reload()).headers()['content-security-policy']).toBe(policyOf(code));
    },
  },
  'server.md#server-side-rendering': {
    async run(code, { page, site }) {
      const save = ({ email }) => (email.startsWith('taken') ? { email: 'Taken' } : undefined);
      const { handle } = await importInNode(code, { 'schema-form/server': await importServer() }, { save });
      site.csp += "; style-src 'self'";
      site.serveFolder('/dist/', `${ROOT}dist`);
      site.serve('/thanks', 'Thank you');
      site.serve('/', async (request, response) => {
        const { method, headers } = request;
        const answer = await handle(
          new Request(site.url, { method, headers, body: (await textOf(request)) || undefined }),
        );
        response.writeHead(answer.status, Object.fromEntries(answer.headers)).end(await answer.text());
      });
      await page.goto(site.url);
      for (const [name, shown] of [
        ['taken', 'Email: Taken'],
        ['ada', 'Thank you'],
      ]) {
        await expect(page.locator('[server-rendered]')).toHaveCount(0);
        await page.getByLabel('Email').fill(`${name}@example.com`);
        await page.getByRole('button', { name: 'Send' }).click();
        await expect(page.getByText(shown).first()).toBeVisible();
      }
    },
  },
  'server.md#next-react-and-vue': {
    async run(code) {
      const { default: Page } = await importInNode(code, {
        'schema-form/server': await importServer(),
        'schema-form/react': await import(`${ROOT}dist/react/src/index.js`),
        'react/jsx-runtime': await import('react/jsx-runtime'),
      });
      expect(renderToString(await Page())).toMatch(/<schema-form .*<input [^>]*name="\/name"/);
    },
  },
  'conditions.md#conditional-fields': {
    async check(form) {
      await expect(form.control('/reason')).toHaveCount(0);
      await form.control('/coming').selectOption({ label: 'No' });
      await expect(form.control('/reason')).toBeVisible();
    },
  },
  'conditions.md#dependent-dropdowns': {
    async check(form) {
      await form.control('/country').selectOption({ label: 'Austria' });
      await form.control('/city').selectOption({ label: 'Graz' });
      await form.control('/country').selectOption({ label: 'Norway' });
      await expect(form.control('/city')).toContainText('Oslo');
      expect(await form.value()).toEqual({ country: 'Norway' });
    },
  },
  'conditions.md#variants': {
    async check(form) {
      await form.part('variant').selectOption({ label: 'Transfer' });
      await form.control('/iban').fill('NO93');
      expect(await form.value()).toEqual({ kind: 'transfer', iban: 'NO93' });
    },
  },
  'values.md#set-and-read-values': {
    check: async (form) => expect(await form.value()).toEqual({ name: 'Ada', town: 'Oslo' }),
  },
  'errors.md#show-errors': {
    check: (form) => expect(form.part('error')).toContainText(['at least 3', 'This address is taken']),
  },
  'frameworks.md#react-and-vue': {
    complete: (code) => `
      import { createRoot } from 'react-dom/client';
      import { flushSync } from 'react-dom';
      ${code}
      flushSync(() => createRoot(form.parentNode).render(<Profile />));`,
    check: submitsAnEdit,
  },
  'frameworks.md#react-and-vue 2': {
    async run(code, form) {
      form.site.csp = POLICY.replace('lit-html', '$& vue');
      await form.mount();
      const { content } = compileScript(parse(code).descriptor, { id: 'a', inlineTemplate: true, genDefaultAs: 'App' });
      await importInPage(`import { createApp } from 'vue'; ${content}; createApp(App).mount('main');`, form);
      await submitsAnEdit(form);
    },
  },
  'development.md#browser-tests': {
    async run(code, form) {
      let body;
      await runInNode(code, { test: (_, given) => (body = given) });
      await body({ form });
    },
  },
};

// The interface is written from the build, and holds declarations. Commands are run by CI, and `text` is no code.
// The pages that need other packages are run by the tests in ../package.
const RUN_ELSEWHERE = ['interface.md', 'unit-tests.md', 'angular.md', 'svelte.md', 'mui.md', 'typescript.md'];
const pages = pageNames()
  .filter((name) => !RUN_ELSEWHERE.includes(name))
  .map((name) => [name, readPage(name).blocks.filter(({ language }) => language !== 'sh' && language !== 'text')])
  .filter(([, blocks]) => blocks.length > 0);

for (const [name, blocks] of pages) {
  test(`the examples of ${name} work`, async ({ form, page, site, pageErrors }) => {
    site.csp = POLICY;
    pageErrors.allow(/status of 422/);
    const warnings = [];
    page.on('console', (message) => message.text().startsWith('schema-form:') && warnings.push(message.text()));
    for (const block of blocks) await test.step(block.id, () => runExample(block, form, SET_UPS[block.id]));
    expect(warnings).toEqual([]);
  });
}

test('every set-up has its example', () => {
  const ids = pages.flatMap(([, blocks]) => blocks.map(({ id }) => id));
  expect(ids).toEqual(expect.arrayContaining(Object.keys(SET_UPS)));
});

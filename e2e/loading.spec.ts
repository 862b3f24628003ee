import { expect, test } from './support/fixtures.js';

const named = (name, schema = { type: 'string' }) => ({ type: 'object', properties: { [name]: schema } });

/** Serves a path that answers only when the test says so. */
function hold(site, path) {
  const asked = new Promise((resolve) => site.serve(path, (_, response) => resolve(response)));
  return async (json) => (await asked).end(JSON.stringify(json));
}

test('takes its schema from a child script, and follows a change to it', async ({ form }) => {
  await form.mount(
    {},
    {
      body: `<schema-form><script type="application/schema+json">${JSON.stringify(named('a'))}</script></schema-form>`,
    },
  );
  await expect(form.control('/a')).toBeVisible();
  await form.element.evaluate(
    (element, json) => (element.firstChild.firstChild.data = json),
    JSON.stringify(named('b')),
  );
  await expect(form.control('/b')).toBeVisible();
});

test('fetches src and its relative references, and says meanwhile that it is loading', async ({ form, site }) => {
  site.serve('/schemas/order.json', named('a', { $ref: '../parts/a.json#/$defs/a' }));
  const answer = hold(site, '/parts/a.json');
  await form.mount();
  await form.element.evaluate((element) => element.setAttribute('src', 'schemas/order.json'));
  await expect(form.element.getByText('Loading')).toBeVisible();
  await answer({ $defs: { a: { type: 'string', title: 'Far away' } } });
  await expect(form.part('label', '/a')).toHaveText('Far away');
});

test('fetches nothing from another origin, and nothing without src', async ({ form, site }) => {
  site.serve('/order.json', named('a', { $ref: `${site.url.replace('localhost', '127.0.0.1')}/a.json` }));
  await form.mount({ src: '/order.json' });
  await expect(form.part('problem')).toContainText('/a.json');
  await form.set({ src: '', schema: named('a', { $ref: `${site.url}/b.json` }) });
  await expect(form.part('problem')).toContainText('/b.json');
  expect(site.requests.filter((path) => /[ab]\.json/.test(path))).toEqual([]);
});

test('counts only the newest load, and aborts the older', async ({ form }) => {
  await form.mount();
  const aborted = await form.element.evaluate(async (element) => {
    const calls = {};
    const called = (uri) => new Promise((resolve) => (calls[uri] = resolve));
    element.loadSchema = (uri, signal) => new Promise((answer) => calls[uri]({ answer, signal }));
    element.schema = { $ref: 'urn:old' };
    const old = await called('urn:old');
    element.schema = { $ref: 'urn:new' };
    (await called('urn:new')).answer({ type: 'string', title: 'New' });
    await element.ready;
    old.answer({ type: 'string', title: 'Old' });
    return old.signal.aborted;
  });
  await form.settle();
  expect(aborted).toBe(true);
  await expect(form.part('label', '')).toHaveText('New');
});

test('names the cause and place of a broken schema, keeps the value and recovers', async ({
  form,
  site,
  pageErrors,
}) => {
  pageErrors.allow(/404/);
  site.serve('/half.json', '{\n  "type": ');
  await form.mount({ schema: named('a') });
  await form.control('/a').fill('typed');
  const broken = [
    [{ schema: named('a', { type: 'text' }) }, /"type" must be.*#\/properties\/a\/type/],
    [{ schema: { $ref: '#' } }, /loop/],
    [{ schema: 'text' }, /must be an object/],
    [{ schema: null, src: '/gone.json' }, /gone\.json.*404/],
    [{ src: '/half.json' }, /half\.json.*line 2/],
  ];
  for (const [properties, message] of broken) {
    await form.set(properties);
    await expect(form.part('problem')).toContainText(message);
  }
  expect((await form.events('sf-error')).map(({ value }) => value)).toEqual(broken.map(() => ({ a: 'typed' })));
  await form.set({ schema: named('a') });
  await expect(form.control('/a')).toHaveValue('typed');
});

test('says so when a value is cyclic or no JSON, and keeps it', async ({ form }) => {
  await form.mount({ schema: named('a') }, { body: '<form><schema-form name="x"></schema-form></form>' });
  const kept = await form.element.evaluate(async (element) => {
    const value = { a: 'x' };
    value.self = value;
    await Object.assign(element, { value }).ready;
    return element.value === value && !element.checkValidity();
  });
  expect(kept).toBe(true);
  await expect(form.part('problem')).toContainText('/self');
  await form.set({ value: { a: 'y' } });
  await expect(form.control('/a')).toHaveValue('y');
});

test('an edit that meets a loop of references can be taken back', async ({ form }) => {
  const properties = { name: { type: 'string' }, go: { type: 'boolean' } };
  await form.mount({ schema: { properties, if: { required: ['go'] }, then: { $ref: '#' } } });
  await form.control('/name').fill('Ada');
  await form.control('/go').click();
  await expect(form.part('problem')).toContainText('loop');
  await expect(form.part('problem')).toBeFocused();
  expect(await form.value()).toEqual({ name: 'Ada', go: true });
  await form.part('undo').click();
  await expect(form.control('/name')).toBeFocused();
  await expect(form.part('problem').or(form.part('undo'))).toHaveCount(0);
  expect((await form.events('input')).at(-1).value).toEqual({ name: 'Ada' });
});

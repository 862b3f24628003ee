import { join } from 'node:path';
import { expect, test as base } from './fixtures.js';

const ADA = { name: 'Ada', email: 'ada@example.com' };
const text = { type: 'string' };
const NAMED = { type: 'object', properties: { name: text, price: { type: 'number' } }, required: ['name'] };

/** Each page has its root component in `host`. A warning of the framework fails the test. */
const test = base.extend({
  open: async ({ installs, site, page, form }, use) => {
    const warnings = [];
    page.on('console', (message) => message.type() === 'warning' && warnings.push(message.text()));
    await use(async (framework, query = '') => {
      // Angular's compiler links in the page with `Function`, and Svelte has a Trusted Types policy of its own.
      site.csp = '';
      site.serveFolder('/', join((await installs.manual(framework)).folder, 'dist'));
      await page.goto(`${site.url}/${query}`);
      await form.settle();
    });
    expect(warnings.filter((text) => !text.startsWith('Lit is in dev mode'))).toEqual([]);
  },
});

const button = (page, name) => page.getByRole('button', { name, exact: true });
const expectOutput = (page, value) =>
  expect.poll(async () => JSON.parse(await page.locator('output').textContent())).toEqual(value);

async function type(form, pointer, keys) {
  await form.control(pointer).click();
  await form.page.keyboard.press('End');
  await form.page.keyboard.type(keys);
}

/** Has the server refuse the name of the first post and take the others. @returns What it has got so far. */
function serveUsers(site, pageErrors) {
  const posts = [];
  pageErrors.allow(/status of 422/);
  site.serve('/users', async (request, response) => {
    const isFirst = posts.push(JSON.parse(Buffer.concat(await request.toArray()).toString())) === 1;
    response.writeHead(isFirst ? 422 : 200).end(isFirst ? '{ "name": "Taken" }' : '{}');
  });
  return posts;
}

test.describe('Angular', () => {
  const controlValue = (page) => page.evaluate(() => host.form.getRawValue().user);

  async function expectState(form, classes) {
    await form.settle();
    await expect(form.element).toContainClass(classes.replace(/\w+/g, 'ng-$&'));
  }

  async function openReactive(open, form, schema = NAMED) {
    await open('angular', '?reactive');
    await form.page.evaluate((schema) => host.schema.set(schema), schema);
    await expect(form.control('/name')).toBeVisible();
  }

  test('the example submits only a valid value, and shows a server’s errors', async ({
    open,
    site,
    page,
    form,
    pageErrors,
  }) => {
    const posts = serveUsers(site, pageErrors);
    await open('angular');
    await button(page, 'Save').click();
    await expect(form.part('error')).toHaveCount(2);
    await expectState(form, 'invalid pristine touched');
    await type(form, '/name', ADA.name);
    await type(form, '/email', ADA.email);
    await page.getByLabel('Newsletter').check();
    await button(page, 'Save').click();
    await expect(form.part('error', '/name')).toContainText('Taken');
    await expectState(form, 'valid dirty');
    await type(form, '/name', 'm\n');
    await expect
      .poll(() => posts)
      .toEqual(['Ada', 'Adam'].map((name) => ({ user: { ...ADA, name }, newsletter: true })));
    await expect(form.part('error')).toHaveCount(0);
  });

  test('the value goes both ways, and only an edit makes the control dirty', async ({ open, page, form }) => {
    await open('angular');
    const seen = await page.evaluate((user) => {
      const seen = (window.seen = []);
      host.form.controls.user.valueChanges.subscribe((value) => seen.push([value, host.form.controls.user.valid]));
      host.form.controls.user.setValue(user);
      return seen;
    }, ADA);
    expect(seen).toEqual([[ADA, true]]);
    await expect(form.control('/name')).toHaveValue('Ada');
    await page.evaluate(() => host.form.patchValue({ user: { name: 'Bo' } }, { emitEvent: false }));
    await expect(form.control('/email')).toHaveValue('');
    await expectState(form, 'invalid pristine untouched');

    await type(form, '/email', 'b@c');
    await expectState(form, 'valid dirty');
    expect(await page.evaluate(() => window.seen.slice(1))).toEqual(
      ['b', 'b@', 'b@c'].map((email) => [{ name: 'Bo', email }, email === 'b@c']),
    );
    await page.evaluate(() => host.form.patchValue({ user: { name: 'Bo', email: 'b@' } }));
    await expect(form.control('/email')).toHaveValue('b@');
    await page.evaluate(() => host.form.patchValue({ user: null }));
    await expect(form.control('/name')).toHaveValue('');
    await expectState(form, 'invalid');
    expect(await controlValue(page)).toEqual({});
  });

  test('text that is no number makes the control invalid, and a reset takes it away', async ({ open, page, form }) => {
    await open('angular');
    for (const reset of [() => button(page, 'Reset').click(), () => page.evaluate(() => host.form.reset())]) {
      await page.evaluate((user) => host.form.patchValue({ user }), ADA);
      await type(form, '/age', 'x');
      await expectState(form, 'invalid dirty');
      await page.keyboard.press('Tab');
      await expect(form.part('error', '/age')).toBeVisible();
      await type(form, '/name', 'm');
      await reset();
      await expectState(form, 'invalid pristine untouched');
      for (const pointer of ['/name', '/age']) await expect(form.control(pointer)).toHaveValue('');
      await expect(form.part('error')).toHaveCount(0);
      expect(await controlValue(page)).toEqual({});
    }
  });

  test('a reset to the value that the control has already clears typed text', async ({ open, page, form }) => {
    await openReactive(open, form);
    await page.evaluate(() => host.control().setValue({ name: 'Ada' }));
    await type(form, '/price', 'x');
    await page.evaluate(() => host.control().reset(host.control().value));
    await expect(form.control('/price')).toHaveValue('');
    await expectState(form, 'valid pristine untouched');
  });

  test('it is touched when the focus leaves the whole form', async ({ open, page, form }) => {
    await openReactive(open, form, { properties: { name: text, town: text, tags: { type: 'array', items: text } } });
    await form.control('/name').click();
    await page.keyboard.press('Tab');
    await form.part('label', '/name').click();
    await expectState(form, 'pristine untouched');
    for (const press of [(button) => button.click(), (button) => button.press('Enter')]) {
      await press(form.part('add'));
      await press(form.part('remove'));
      await expect(form.control('/tags/0')).toHaveCount(0);
      await expectState(form, 'untouched');
    }
    await page.locator('output').click();
    await expectState(form, 'touched');

    await page.evaluate(() => host.form.reset());
    await expectState(form, 'untouched');
    await form.part('add').press('Tab');
    await expect(button(page, 'Save')).toBeFocused();
    await expectState(form, 'pristine touched');
  });

  test('the errors of a touched control do not move a button from under a slow click', async ({ open, page, form }) => {
    await openReactive(open, form);
    await form.control('/price').click();
    await button(page, 'Save').hover();
    await page.mouse.down();
    await expectState(form, 'untouched');
    await page.mouse.up();
    await expect(form.part('error', '/name')).toBeVisible();
    expect(await page.evaluate(() => host.submits)).toEqual(['INVALID']);
  });

  test('markAllAsTouched shows the errors in an OnPush component', async ({ open, page, form }) => {
    await openReactive(open, form);
    await expect(form.part('error')).toHaveCount(0);
    await page.evaluate(() => host.form.markAllAsTouched());
    await expect(form.part('error', '/name')).toBeVisible();
    await expectState(form, 'pristine');
    await page.evaluate(() => host.form.markAsUntouched());
    await expect(form.part('error')).toHaveCount(0);
  });

  test('disable and enable reach the fields', async ({ open, page, form }) => {
    await openReactive(open, form);
    await page.evaluate(() => host.form.disable());
    await expect(form.control('/name')).toBeDisabled();
    await expect(page.locator('output')).toHaveText('DISABLED');
    await page.evaluate(() => host.form.enable());
    await expectState(form, 'invalid pristine untouched');
    await type(form, '/name', 'Ada');
    await expectState(form, 'valid');
  });

  test('validity and defaults follow a schema that comes later', async ({ open, page, form }) => {
    await open('angular', '?reactive');
    await page.evaluate(() => host.control().setValue({ name: 'Ada' }));
    await expectState(form, 'invalid');
    const withDefault = (plan) => ({ ...NAMED, properties: { ...NAMED.properties, plan: { default: plan } } });
    for (const [schema, status, value] of [
      [NAMED, 'VALID', { name: 'Ada' }],
      [withDefault('free'), 'VALID', { name: 'Ada', plan: 'free' }],
      [{ ...withDefault('free'), required: ['price'] }, 'INVALID', { name: 'Ada', plan: 'free' }],
    ]) {
      await page.evaluate((schema) => host.schema.set(schema), schema);
      await expect(page.locator('output')).toHaveText(status);
      await expect.poll(() => controlValue(page)).toEqual(value);
      await expectState(form, 'pristine untouched');
    }
  });

  test('it is not valid until an async validator agrees, and a submit waits', async ({ open, page, form }) => {
    await openReactive(open, form);
    await page.evaluate(() => {
      host.control().setValue({ name: 'Ada' });
      window.answers = {};
      host.validator.set(({ name }) => new Promise((resolve) => (answers[name] = resolve)));
    });
    const answer = async (name, errors) => {
      await page.waitForFunction((name) => name in answers, name);
      await expect(page.locator('output')).toHaveText('INVALID');
      await page.evaluate(([name, errors]) => answers[name](errors), [name, errors]);
    };
    await answer('Ada', null);
    await expectState(form, 'valid pristine');
    await type(form, '/name', 'm');
    await answer('Adam', { name: 'Taken' });
    await page.keyboard.press('Tab');
    await expect(form.part('error', '/name')).toContainText('Taken');
    await expectState(form, 'invalid');
    await type(form, '/name', 's');
    await button(page, 'Save').click();
    await answer('Adams', null);
    await expect.poll(() => page.evaluate(() => host.submits)).toEqual(['VALID']);
  });

  test('a setValue from valueChanges leaves half-typed text alone', async ({ open, page, form }) => {
    await openReactive(open, form);
    await page.evaluate(() => {
      const control = host.control();
      control.valueChanges.subscribe((value) =>
        control.setValue({ ...value, name: `At ${value.price}` }, { emitEvent: false }),
      );
    });
    await type(form, '/price', '10.05');
    await expect(form.control('/name')).toHaveValue('At 10.05');
    expect(await controlValue(page)).toEqual({ name: 'At 10.05', price: 10.05 });
  });

  test('a subscriber that takes a default out again causes no loop', async ({ open, page, form }) => {
    await openReactive(open, form, { properties: { name: text, plan: { default: 'free' } } });
    await page.evaluate(() => {
      const control = host.control();
      window.calls = 0;
      control.valueChanges.subscribe(({ name }) => ++calls < 100 && control.setValue({ name }, { emitEvent: false }));
      control.setValue({ name: 'Ada' });
    });
    await expectState(form, 'pristine');
    expect(await page.evaluate(() => window.calls)).toBe(2);
  });

  test('another control starts afresh', async ({ open, page, form }) => {
    await openReactive(open, form);
    await type(form, '/price', 'x');
    await page.evaluate(() => host.replaceControl({ name: 'Bob' }));
    await expect(form.control('/name')).toHaveValue('Bob');
    await expect(form.control('/price')).toHaveValue('');
    await expectState(form, 'valid pristine');
  });

  test('ngModel gets defaults and edits, and gives values', async ({ open, page, form }) => {
    await open('angular', '?template-driven');
    const users = (...names) => names.map((name) => ({ name, plan: 'free' }));
    await expectOutput(page, users('Ada', 'Bob'));
    await expectState(form, 'valid pristine untouched');
    await type(form, '/name', 'm');
    await expectOutput(page, users('Adam', 'Bob'));
    await page.evaluate(() => host.user.set({ plan: 'paid' }));
    await expect(form.control('/name')).toHaveValue('');
    await expectState(form, 'invalid dirty');
  });
});

test.describe('Svelte', () => {
  test('the example binds, submits only a valid value, and shows a server’s errors', async ({
    open,
    site,
    page,
    form,
    pageErrors,
  }) => {
    const posts = serveUsers(site, pageErrors);
    await open('svelte');
    await form.control('/name').clear();
    await form.submit();
    await expect(form.part('error', '/name')).toBeVisible();
    await type(form, '/name', 'Bo');
    await expect(page.getByRole('heading', { level: 1 })).toHaveText('Hello, Bo');
    await button(page, 'Birthday').click();
    await expect(form.control('/age')).toHaveValue('1');
    await form.submit();
    await expect(form.part('error', '/name')).toContainText('Taken');
    await type(form, '/name', 'b\n');
    await expect.poll(() => posts).toEqual(['Bo', 'Bob'].map((name) => ({ name, age: 1 })));
    await expect(form.part('error')).toHaveCount(0);
  });

  test('fast typing loses no key, keeps the caret and fires one input for each', async ({ open, page, form }) => {
    await open('svelte');
    await form.element.evaluate((element) => {
      window.inputs = 0;
      element.addEventListener('input', () => window.inputs++);
    });
    const keys = 'The right honourable Countess of Lovelace, ';
    await form.control('/name').press('Home');
    await page.keyboard.type(keys);
    await expect(page.getByRole('heading', { level: 1 })).toHaveText(`Hello, ${keys}Ada`);
    await form.settle();
    await expect(form.control('/name')).toHaveValue(`${keys}Ada`);
    expect(await page.evaluate(() => window.inputs)).toBe(keys.length);
  });

  test('a parent’s changes in place are followed, and no proxy gets in', async ({ open, page, form }) => {
    await open('svelte', '?host');
    await expectOutput(page, { name: 'Ada', tags: ['a'] });
    await type(form, '/price', '1.');
    await expectOutput(page, { name: 'Ada', tags: ['a'], plan: 'free', price: 1 });
    await page.evaluate(() => host.parent.value.tags.push('b'));
    await expect(form.control('/tags/1')).toHaveValue('b');
    await expect(form.control('/price')).toHaveValue('1.');
    await page.evaluate(() => (host.parent.schema.properties.name.title = 'Called'));
    await expect(form.part('label', '/name')).toContainText('Called');
    // A proxy cannot be cloned.
    await form.element.evaluate(({ schema, value }) => void structuredClone([schema, value]));

    await type(form, '/price', 'x');
    await page.evaluate(() => void Object.assign(host.parent, { key: 2, value: { name: 'Bob' } }));
    await expect(form.control('/name')).toHaveValue('Bob');
    await expect(form.control('/price')).toHaveValue('');
  });
});

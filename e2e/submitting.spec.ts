import { expect, test } from './support/fixtures.js';

const text = { type: 'string' };
const schema = { type: 'object', required: ['name'], properties: { name: text, note: text } };
const filler = Object.fromEntries(Array.from({ length: 30 }, (_, index) => [`more${index}`, text]));
const long = { schema: { ...schema, properties: { ...schema.properties, ...filler } }, value: { name: 'Ada' } };

/** Answers each submit with a promise that the test settles. */
async function respond(form) {
  await form.element.evaluate((element) =>
    element.addEventListener('sf-submit', (event) => {
      event.preventDefault();
      event.detail.respondWith(new Promise((resolve, reject) => (window.response = { resolve, reject })));
    }),
  );
  return (how, answer) => form.page.evaluate(([how, answer]) => window.response[how](answer), [how, answer]);
}
const statusOf = (form) => form.element.evaluate((element) => element.status);

test('is busy, keeps the focus and sends once, then leads to the error', async ({ form, page }) => {
  await form.mount(long);
  const settle = await respond(form);
  await form.part('submit').dblclick();
  await page.keyboard.press('Enter');
  await expect(form.element.locator('form')).toHaveAttribute('aria-busy', 'true');
  await expect(form.part('submit')).toBeFocused();
  expect(await form.events('sf-submit')).toHaveLength(1);
  await settle('resolve', { name: 'Taken' });
  await expect(form.control('/name')).toBeFocused();
  await expect(form.part('error', '/name')).toBeInViewport();
  await expect(form.part('summary')).toContainText('Name: Taken');
  await expect(form.element.locator('form')).toHaveAttribute('aria-busy', 'false');
  await page.keyboard.type('m');
  await expect(form.part('summary')).toHaveCount(0);
});

test('a rejection focuses a general failure, and keeps the value', async ({ form }) => {
  await form.mount(long);
  const settle = await respond(form);
  await form.submit();
  await settle('reject', 'Offline');
  await expect(form.part('summary')).toBeFocused();
  await expect(form.part('summary')).toBeInViewport();
  await expect(form.part('summary')).toContainText('The form could not be accepted');
  expect(await form.value()).toEqual({ name: 'Ada' });
});

test('errors that are assigned take the focus only after a submit, and not after typing', async ({ form }) => {
  await form.mount({ ...long, errors: { name: 'Old' } });
  await expect(form.control('/name')).not.toBeFocused();
  await form.submit();
  await form.set({ errors: { name: 'Taken' } });
  await expect(form.control('/name')).toBeFocused();
  await expect(form.part('summary')).toContainText('Taken');

  await form.submit();
  await form.control('/more29').fill('x');
  await form.set({ errors: { name: 'Taken', '': 'Closed' } });
  await expect(form.part('error', '/name')).toHaveText('Taken');
  await expect(form.control('/more29')).toBeFocused();
  await expect(form.control('/more29')).toBeInViewport();
});

test('an outer form is submitted once while the element is busy', async ({ form, page }) => {
  await form.mount(long, { body: '<form><schema-form></schema-form><button>Send</button></form>' });
  await page.evaluate(() =>
    document.forms[0].addEventListener('submit', () => (window.count = (window.count ?? 0) + 1)),
  );
  await respond(form);
  await page.getByRole('button', { name: 'Send' }).dblclick();
  await form.control('/name').press('Enter');
  expect([await page.evaluate(() => window.count), (await form.events('sf-submit')).length]).toEqual([1, 1]);
});

for (const [name, body, uiSchema] of [
  ['its own', '<schema-form></schema-form>', { 'ui:submitButtonOptions': { props: { disabled: true } } }],
  [
    'a slotted',
    '<schema-form><p slot="actions"><button type="reset">No</button><button disabled>Go</button></p></schema-form>',
  ],
  ['an outer', '<form><schema-form></schema-form><button disabled>Go</button></form>'],
]) {
  test(`Enter does not submit while ${name} submit button is disabled`, async ({ form }) => {
    await form.mount({ schema, uiSchema, value: { name: 'Ada' } }, { body });
    await form.control('/name').press('Enter');
    expect(await form.events()).toEqual([]);
  });
}

test('sf-status tells of each change of the status, and of nothing else', async ({ form, page }) => {
  await form.mount({ schema });
  await form.element.evaluate((element) => {
    window.heard = [];
    element.addEventListener('sf-status', ({ detail: { status } }) => {
      const flags = Object.keys(status).filter((name) => status[name] === true);
      window.heard.push(status === element.status && `${flags} ${status.errors.length}`);
    });
  });
  const settle = await respond(form);
  await form.submit();
  await page.keyboard.type('Ada');
  await form.submit();
  await settle('resolve');
  await form.set({ value: {} });
  expect(await page.evaluate(() => window.heard)).toEqual([
    ' 1',
    'valid,dirty 0',
    'valid,submitting,dirty 0',
    'valid,dirty 0',
    ' 0',
  ]);
});

test('a field shows that it waits for a validator, which can be retried, and a submit waits too', async ({
  form,
  page,
}) => {
  await form.mount({ schema });
  await form.element.evaluate((element) => {
    element.validator = async ({ name }) =>
      name && new Promise((resolve, reject) => (window.call = { resolve, reject }));
    return element.ready;
  });
  await form.control('/name').fill('Ada');
  await form.control('/name').press('Enter');
  await expect(form.part('status', '/name')).toHaveText('Checking…');
  await page.evaluate(() => window.call.reject('Offline'));
  await expect(form.part('error', '/name')).toHaveText('This could not be checked');
  await form.part('retry', '/name').click();
  await page.keyboard.press('Enter');
  expect([(await statusOf(form)).pending, await form.events('sf-submit')]).toEqual([true, []]);
  await page.evaluate(() => window.call.resolve());
  await expect.poll(() => form.events('sf-submit')).toEqual([{ type: 'sf-submit', value: { name: 'Ada' } }]);
});

test('has the constraint validation interface', async ({ form, page }) => {
  await form.mount({ schema }, { body: '<form><label for="a">Order</label><schema-form id="a"></schema-form></form>' });
  const seen = await form.element.evaluate((element) => {
    let fired = 0;
    element.addEventListener('invalid', () => fired++);
    const look = () => [
      element.validity.valid,
      element.validity.customError,
      element.validationMessage,
      element.checkValidity(),
      fired,
    ];
    const seen = [[element.form === document.forms[0], element.labels[0].textContent, element.willValidate], look()];
    element.value = { name: 'Ada' };
    seen.push(look());
    element.setCustomValidity('Sold out');
    seen.push(look(), [element.form.checkValidity(), element.reportValidity(), element.status.errors]);
    element.setCustomValidity('');
    seen.push(look());
    element.disabled = true;
    return [...seen, element.willValidate];
  });
  expect(seen).toEqual([
    [true, 'Order', true],
    [false, false, 'Some answers are missing or wrong', false, 1],
    [true, false, '', true, 1],
    [false, true, 'Sold out', false, 2],
    [false, false, [{ pointer: '', message: 'Sold out' }]],
    [true, false, '', true, 4],
    false,
  ]);
  await form.set({ disabled: false });
  await page.getByText('Order').click();
  await expect(form.control('/name')).toBeFocused();
});

test('stays disabled in a disabled fieldset, whatever its own property does', async ({ form, page }) => {
  await form.mount({ schema, disabled: true }, { body: '<fieldset id="set"><schema-form></schema-form></fieldset>' });
  await page.evaluate(() => (document.getElementById('set').disabled = true));
  await form.set({ disabled: false });
  await expect(form.control('/name')).toBeDisabled();
  await page.evaluate(() => (document.getElementById('set').disabled = false));
  await expect(form.control('/name')).toBeEnabled();
});

test('the required mark shows, and is no part of the label’s text', async ({ form }) => {
  await form.mount({ schema });
  await expect(form.part('label', '/name')).toHaveText('Name');
  await expect(form.control('/name')).toHaveAccessibleName('Name');
  const mark = form.part('label', '/name').locator('[aria-hidden]');
  expect(await mark.evaluate((element) => getComputedStyle(element, '::after').content)).toContain('*');
  await expect(mark).toBeVisible();
});

test('Enter in an address that needs encoding submits an outer form, with the encoded one', async ({ form, page }) => {
  const schema = { properties: { site: { type: 'string', format: 'uri' } } };
  await form.mount({ schema, name: 'it' }, { body: '<form><schema-form></schema-form><button>Send</button></form>' });
  await form.control('/site').fill('https://a.org/Köln');
  await page.keyboard.press('Enter');
  await page.waitForURL(({ searchParams }) => searchParams.get('it') === '{"site":"https://a.org/K%C3%B6ln"}');
});

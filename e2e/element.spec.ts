import { expect, test } from './support/fixtures.js';

const schema = {
  type: 'object',
  required: ['name'],
  properties: {
    name: { type: 'string', minLength: 2, description: 'As on your card' },
    size: { enum: ['s', 'l'], default: 's' },
    tags: { type: 'array', items: { type: 'string' } },
  },
};
const types = async (form) => (await form.events()).map(({ type }) => type);

test('fires input once for each edit, change when it is committed, and nothing for what the host sets', async ({
  form,
  page,
}) => {
  await form.mount({ schema, value: {} });
  await form.set({ value: { name: 'A' } });
  expect([await form.value(), await form.events()]).toEqual([{ name: 'A', size: 's' }, []]);
  await form.control('/name').focus();
  await page.keyboard.press('End');
  await page.keyboard.type('da');
  await page.keyboard.press('Tab');
  await form.control('/size').selectOption('l');
  await form.part('add', '/tags').click();
  expect(await types(form)).toEqual(['input', 'input', 'change', 'input', 'change', 'input', 'change']);
  expect((await form.events('input'))[0].value).toEqual({ name: 'Ad', size: 's' });
});

test('has errors and conditions drawn when input fires', async ({ form }) => {
  const conditional = { ...schema, dependentSchemas: { name: { properties: { more: { type: 'string' } } } } };
  await form.mount({ schema: conditional, showErrors: 'always' });
  await form.element.evaluate((element) =>
    element.addEventListener('input', () => {
      const root = element.shadowRoot;
      window.seen = [root.querySelector('[part~=error]').textContent, !!root.querySelector('[name="/more"]')];
    }),
  );
  await form.control('/name').fill('A');
  expect(await form.page.evaluate(() => window.seen)).toEqual(['Enter at least 2 characters', true]);
});

test('redraws nothing but the edited field on a keystroke', async ({ form }) => {
  await form.mount({ schema, value: { name: 'A', tags: ['x'] } });
  await form.element.evaluate((element) => {
    window.redrawn = new Set();
    new MutationObserver((records) => {
      for (const { target } of records)
        window.redrawn.add((target.closest ? target : target.parentElement).closest('[data-pointer]')?.dataset.pointer);
    }).observe(element.shadowRoot.querySelector('[data-pointer=""]'), {
      subtree: true,
      attributes: true,
      childList: true,
      characterData: true,
    });
  });
  await form.control('/name').fill('Ada');
  expect(await form.page.evaluate(() => [...window.redrawn])).toEqual(['/name']);
});

test('answers its methods at once, also before it is connected', async ({ form }) => {
  await form.mount();
  const answers = await form.page.evaluate((schema) => {
    const element = Object.assign(document.createElement('schema-form'), { schema, value: { name: 'A' } });
    const before = [
      element.checkValidity(),
      element.validate().errors.at(-1).instanceLocation,
      element.validate('flag'),
    ];
    document.querySelector('schema-form').replaceWith(element);
    return [
      ...before,
      element.focusField('/size'),
      element.shadowRoot.activeElement.name,
      element.reportValidity(),
      element.shadowRoot.activeElement.name,
    ];
  }, schema);
  expect(answers).toEqual([false, '/name', { valid: false }, true, '/size', false, '/name']);
});

test('knows whether it is dirty, and resets to what was loaded', async ({ form }) => {
  await form.mount({ schema, value: { name: 'Ada' } });
  const dirty = () => form.element.evaluate((element) => element.dirty);
  expect(await dirty()).toBe(false);
  await form.control('/name').fill('B');
  await form.submit();
  expect(await dirty()).toBe(true);
  await form.element.evaluate((element) => element.reset());
  expect([await dirty(), await form.value()]).toEqual([false, { name: 'Ada', size: 's' }]);
  await expect(form.control('/name')).toHaveValue('Ada');
  await expect(form.part('error').or(form.part('summary'))).toHaveCount(0);
});

test('refuses a submit with a summary that leads to the field, and submits on Enter', async ({ form, page }) => {
  await form.mount({ schema });
  await form.submit();
  await form.control('/size').focus();
  await form.part('summary').getByRole('link', { name: 'Name: Enter a value' }).click();
  await page.keyboard.type('Ada');
  await expect(form.part('summary')).toHaveCount(0);
  await page.keyboard.press('Enter');
  expect((await types(form)).filter((type) => type !== 'input')).toEqual(['sf-invalid', 'change', 'sf-submit']);
});

test('leaving a field with the mouse commits its edit, and not the start of the next', async ({ form, page }) => {
  await form.mount({ schema: { properties: { a: { type: 'string' }, b: { type: 'string' } } } });
  await form.control('/a').fill('1');
  await form.control('/b').hover();
  await page.mouse.down();
  await page.keyboard.type('2');
  await page.mouse.up();
  await form.settle();
  expect(await form.events('change')).toEqual([{ type: 'change', value: { a: '1' } }]);
});

test('takes a slotted button in place of its own', async ({ form, page }) => {
  await form.mount(
    { schema, value: { name: 'Ada' } },
    { body: '<schema-form><button slot="actions">Order</button></schema-form>' },
  );
  await expect(form.part('submit')).toBeHidden();
  await page.getByRole('button', { name: 'Order' }).click();
  expect(await types(form)).toEqual(['sf-submit']);
});

test('revives no host error when the same object is assigned again', async ({ form }) => {
  await form.mount({ schema, value: { name: 'Ada' }, errors: { '/name': 'Taken' } });
  await expect(form.part('error', '/name')).toHaveText('Taken');
  await form.submit();
  await form.element.evaluate((element) => Object.assign(element, { errors: element.errors }).ready);
  await expect(form.part('error')).toHaveCount(0);
  expect(await types(form)).toEqual(['sf-submit']);
});

test('cannot be edited while it is disabled or read-only', async ({ form }) => {
  await form.mount({ schema, value: { name: 'Ada', tags: ['x'] }, disabled: true });
  await expect(form.element.locator(':is(input, select, button):enabled')).toHaveCount(0);
  await form.set({ disabled: false, readOnly: true });
  await expect(form.control('/name')).not.toBeEditable();
  await expect(form.part('add').or(form.part('remove'))).toHaveCount(0);
  await form.set({ readOnly: false });
  await expect(form.control('/name')).toBeEditable();
});

test('blocks a submit while a date is only partly typed', async ({ form, page }) => {
  await form.mount({ schema: { properties: { day: { type: 'string', format: 'date' } } } });
  await form.control('/day').focus();
  await page.keyboard.type('04');
  await page.keyboard.press('Enter');
  await expect(form.part('error', '/day')).toContainText('Complete the date');
  expect(await types(form)).not.toContain('sf-submit');
});

test.describe('inside a form', () => {
  const body = `<form action="/sent"><input name="plain" value="1"><fieldset><schema-form name="order"></schema-form></fieldset>
    <button>Send</button><button type="reset">Reset</button></form>`;

  test('blocks an invalid submit and shows why, then submits JSON on Enter', async ({ form, page, site }) => {
    site.serve('/sent', 'Thanks');
    await form.mount({ schema }, { body });
    await expect(form.part('submit')).toHaveCount(0);
    expect(await page.evaluate(() => document.forms[0].checkValidity())).toBe(false);
    await expect(form.part('error')).toHaveCount(0);
    await page.getByRole('button', { name: 'Send' }).click();
    await expect(form.part('error', '/name')).toBeVisible();
    expect(await types(form)).toEqual(['sf-invalid']);
    await page.keyboard.type('Ada');
    await page.keyboard.press('Enter');
    await page.waitForURL(/sent/);
    expect([...new URL(page.url()).searchParams]).toEqual([
      ['plain', '1'],
      ['order', '{"size":"s","name":"Ada"}'],
    ]);
  });

  test('shows why when the page asks the form to submit', async ({ form, page }) => {
    await form.mount({ schema }, { body });
    await page.evaluate(() => document.forms[0].requestSubmit());
    await expect(form.part('error', '/name')).toBeVisible();
    await expect(form.control('/name')).toBeFocused();
  });

  test('follows reset, a disabled fieldset and a cancelled sf-submit', async ({ form, page, site }) => {
    await form.mount({ schema, value: { name: 'Ada' } }, { body });
    await form.control('/name').fill('Bo');
    await page.getByRole('button', { name: 'Reset' }).click();
    await expect(form.control('/name')).toHaveValue('Ada');
    await page.evaluate(() => addEventListener('sf-submit', (event) => event.preventDefault()));
    await page.getByRole('button', { name: 'Send' }).click();
    await page.evaluate(() => (document.querySelector('main fieldset').disabled = true));
    await expect(form.control('/name')).toBeDisabled();
    expect([await types(form), site.requests.join()]).toEqual([
      ['input', 'change', 'sf-submit'],
      expect.not.stringContaining('sent'),
    ]);
  });
});

test('sf-blur fires when the focus leaves the whole form, and before the click that takes it away', async ({
  form,
  page,
}) => {
  const body = '<schema-form></schema-form><button>Other</button>';
  await form.mount({ schema: { properties: { a: { type: 'string' }, b: { type: 'string' } } } }, { body });
  await page.evaluate(() => {
    window.heard = [];
    addEventListener('sf-blur', () => window.heard.push('blur'));
    document.querySelector('button').addEventListener('click', () => window.heard.push('click'));
  });
  await form.control('/a').click();
  await page.keyboard.press('Tab');
  await form.part('label', '/a').click({ delay: 30 });
  await form.settle();
  await page.getByRole('button', { name: 'Other' }).click();
  await form.part('submit').press('Tab');
  await form.settle();
  expect(await page.evaluate(() => window.heard)).toEqual(['blur', 'click', 'blur']);
});

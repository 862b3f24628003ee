import { readFileSync } from 'node:fs';
import { expect, test } from './support/fixtures.js';

const schema = { type: 'object', properties: { name: { type: 'string', minLength: 3 }, age: { type: 'integer' } } };
const script = `<script type="application/schema+json">${JSON.stringify(schema)}</script>`;

test('takes properties that were set before it was defined', async ({ form, site }) => {
  site.serve(
    '/early.js',
    `Object.assign(document.querySelector('schema-form'), { schema: ${JSON.stringify(schema)}, value: { age: 3 }, name: 'n' });`,
  );
  await form.mount({}, { body: '<schema-form></schema-form><script src="/early.js"></script>' });
  await expect(form.control('/age')).toHaveValue('3');
  await expect(form.element).toHaveAttribute('name', 'n');
});

test('keeps text, caret and focus when the schema is swapped during typing', async ({ form, page }) => {
  await form.mount({ schema });
  await form.control('/age').pressSequentially('12x');
  await page.keyboard.press('ArrowLeft');
  await form.set({ schema: { type: 'object', properties: { first: { type: 'string' }, age: { type: 'number' } } } });
  await page.keyboard.type('3');
  await expect(form.control('/age')).toHaveValue('123x');
});

test('goes on working when it is removed, and moved into a dialog in another shadow root', async ({ form, page }) => {
  await form.mount({ schema });
  await form.control('/age').fill('1x');
  await form.element.evaluate(async (element) => {
    element.remove();
    await element.ready;
    const root = document.querySelector('main').attachShadow({ mode: 'open' });
    const dialog = root.appendChild(document.createElement('dialog'));
    dialog.append(element);
    dialog.showModal();
  });
  await expect(form.control('/age')).toHaveValue('1x');
  await form.control('/name').fill('A');
  await form.submit();
  await expect(form.part('error')).toHaveCount(2);
  await expect(form.control('/name')).toBeFocused();
  await expect(page.getByRole('dialog')).toBeVisible();
});

test('works beside a second copy of the library under another name', async ({ form, page, site }) => {
  const copy = readFileSync(new URL('../dist/browser/schema-form.js', import.meta.url), 'utf8');
  site.serve('/dist/browser/copy.js', copy);
  // Each copy of Lit makes its own policy.
  site.csp += " 'allow-duplicates'";
  await form.mount({ schema });
  await page.evaluate(async (schema) => {
    const { SchemaFormElement } = await import('/dist/browser/copy.js');
    customElements.define('other-form', SchemaFormElement);
    await document.body.appendChild(Object.assign(document.createElement('other-form'), { schema })).ready;
  }, schema);
  await page.locator('other-form').getByLabel('Name').fill('Bo');
  await form.control('/name').fill('Ada');
  expect([await form.value(), await page.locator('other-form').evaluate((other) => other.value)]).toEqual([
    { name: 'Ada' },
    { name: 'Bo' },
  ]);
});

test('keeps a composition through updates and echoes', async ({ form, page, browserName }) => {
  test.skip(browserName !== 'chromium', 'Only Chromium lets a test act as an input method');
  await form.mount({ schema, showErrors: 'always' });
  await form.element.evaluate((element) =>
    element.addEventListener('input', () => (element.value = structuredClone(element.value))),
  );
  const keyboard = await page.context().newCDPSession(page);
  await form.control('/name').focus();
  for (const text of ['に', 'にほ', 'にほん']) {
    await keyboard.send('Input.imeSetComposition', { text, selectionStart: text.length, selectionEnd: text.length });
    await form.set({ schema: { ...schema, title: text } });
  }
  await keyboard.send('Input.insertText', { text: '日本' });
  expect(await form.value()).toEqual({ name: '日本' });
});

test('takes what autofill writes into several boxes that have no focus', async ({ form }) => {
  await form.mount({ schema });
  await form.element.evaluate((element) => {
    const boxes = [...element.shadowRoot.querySelectorAll('input')];
    ['Ada', '36'].forEach((text, index) => (boxes[index].value = text));
    // Some password managers send no input event.
    boxes[0].dispatchEvent(new Event('input', { bubbles: true }));
    boxes[1].dispatchEvent(new Event('change', { bubbles: true }));
  });
  expect(await form.value()).toEqual({ name: 'Ada', age: 36 });
});

test('is restored by the back button, but for passwords', async ({ form, page, site, browserName }) => {
  test.skip(browserName !== 'chromium', 'Other browsers keep the whole page alive instead');
  const secret = JSON.stringify({ properties: { user: { type: 'string' }, key: { type: 'string', writeOnly: true } } });
  site.serve('/next', 'Next');
  const body = `<schema-form>${script}</schema-form><schema-form><script type="application/schema+json">${secret}</script></schema-form><a href="/next">On</a>`;
  await form.mount({}, { body });
  await page.getByLabel('User').fill('ada');
  await page.getByLabel('Key', { exact: true }).fill('secret');
  await form.control('/name').fill('Ada');
  await page.locator('schema-form').evaluateAll((forms) => Promise.all(forms.map(({ ready }) => ready)));
  await page.getByRole('link').click();
  await page.waitForURL(/next/);
  await page.goBack();
  await expect(form.control('/name')).toHaveValue('Ada');
  const values = await page.locator('schema-form').evaluateAll((forms) => forms.map(({ value }) => value));
  expect(values).toEqual([{ name: 'Ada' }, { user: 'ada' }]);
});

test('gives the back button nothing of a very large value, whose closed rows may hold a password', async ({ form }) => {
  const notes = Array.from({ length: 100 }, (_, index) => [`note${index}`, { type: 'string' }]);
  const row = {
    type: 'object',
    properties: { key: { type: 'string', writeOnly: true }, ...Object.fromEntries(notes) },
  };
  const large = { properties: { name: { type: 'string' }, rows: { type: 'array', items: row } } };
  await form.mount({ schema: large, value: { rows: Array.from({ length: 1000 }, () => ({ key: 'hunter2' })) } });
  const keptAfterEdit = async () => {
    await form.control('/name').fill('Ada');
    return form.element.evaluate(() => {
      let kept = null;
      ElementInternals.prototype.setFormValue = (_, state) => (kept = state);
      dispatchEvent(new Event('beforeunload'));
      return kept?.slice(0, 100) ?? null;
    });
  };
  expect(await keptAfterEdit()).toBeNull();
  await form.element.evaluate((element) => element.load({ rows: [{ key: 'hunter2' }] }));
  expect(JSON.parse(await keptAfterEdit())).toEqual({ name: 'Ada', rows: [{}] });
});

test('takes the focus in its first field, from focus() and from a dialog that opens', async ({
  form,
  page,
  browserName,
}) => {
  const body = '<dialog><form method="dialog"><schema-form></schema-form></form></dialog>';
  await form.mount({ schema: { ...schema, required: ['age'] } }, { body });
  await page.locator('dialog').evaluate((dialog) => dialog.showModal());
  // Other browsers do not look into a shadow root for a dialog's first control.
  if (browserName === 'chromium') await expect(form.control('/name')).toBeFocused();
  await form.control('/age').focus();
  await form.element.evaluate((element) => element.focus());
  await expect(form.control('/name')).toBeFocused();
  await form.settle();
  expect(await form.events('sf-invalid')).toEqual([]);
});

test('gives the focus of a dialog that opens to the field with ui:autofocus', async ({ form, page }) => {
  const body = '<dialog><schema-form light-dom></schema-form></dialog>';
  await form.mount({ schema, uiSchema: { age: { 'ui:autofocus': true } } }, { body });
  await page.locator('dialog').evaluate((dialog) => dialog.showModal());
  await expect(form.control('/age')).toBeFocused();
});

for (const attribute of ['', 'light-dom']) {
  for (const moved of ['drawn', 'new']) {
    test(`keeps its look and works when a ${moved} form goes into a frame ${attribute}`, async ({ form, page }) => {
      const towns = { properties: { town: { enum: Array.from({ length: 1000 }, (_, n) => `Town ${n}`) } } };
      const body = `<schema-form ${attribute}></schema-form><iframe title="Frame" height="400"></iframe>`;
      await form.mount({ schema: towns }, { body });
      const look = (box) => [box, box.parentElement].map((at) => getComputedStyle(at).borderRadius + at.offsetHeight);
      const atHome = await form.control('/town').evaluate(look);
      await form.element.evaluate((element, moved) => {
        const sent = moved === 'new' ? Object.assign(element.cloneNode(), { schema: element.schema }) : element;
        return document.querySelector('iframe').contentDocument.body.appendChild(sent).ready;
      }, moved);
      const frame = page.frameLocator('iframe');
      const box = frame.getByRole('combobox');
      expect(await box.evaluate(look)).toEqual(atHome);
      await box.pressSequentially('Town 299');
      const [above, list] = [await box.boundingBox(), await frame.locator('[part~="list"]').boundingBox()];
      expect([list.x, list.y]).toEqual([above.x, expect.closeTo(above.y + above.height + 4, 0)]);
      await frame.getByRole('option').click();
      expect(await frame.locator('schema-form').evaluate(({ value }) => value)).toEqual({ town: 'Town 299' });
    });
  }
}

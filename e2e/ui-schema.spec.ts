import { expect, test } from './support/fixtures.js';

const text = { type: 'string' };
const object = (properties, rest = {}) => ({ type: 'object', properties, ...rest });

test('an RJSF file carries over', async ({ form, page }) => {
  await form.mount({
    schema: object(
      {
        phone: text,
        name: text,
        bio: text,
        size: { enum: ['s', 'm'] },
        home: object({ town: text }),
        list: { type: 'array', items: text },
      },
      { required: ['name'] },
    ),
    value: { list: ['a', 'b'] },
    uiSchema: {
      'ui:order': ['name', '*', 'phone'],
      'ui:submitButtonOptions': { submitText: 'Send' },
      phone: { 'ui:options': { inputType: 'tel' }, 'ui:autocomplete': 'tel', 'ui:autofocus': true },
      name: { 'ui:title': 'Surname', 'ui:description': 'As in your passport', 'ui:placeholder': 'Doe' },
      bio: { 'ui:widget': 'textarea', 'ui:options': { rows: 7 }, 'ui:readonly': true },
      size: { 'ui:enumNames': ['Small', 'Medium'], 'ui:enumDisabled': ['m'], 'ui:placeholder': 'Pick one' },
      home: { 'ui:disabled': true, 'ui:help': 'Ask us to change it' },
      list: { 'ui:options': { addable: false, orderable: false, removable: false } },
    },
  });
  const names = await form.part('control').evaluateAll((controls) => controls.map(({ name }) => name));
  expect(names).toEqual(['/name', '/bio', '/size', '/home/town', '/list/0', '/list/1', '/phone']);
  await expect(page.locator('[type=tel][autocomplete=tel]')).toBeFocused();
  await expect(page.getByPlaceholder('Doe')).toHaveAccessibleDescription('As in your passport');
  await expect(page.locator('textarea[rows="7"]')).not.toBeEditable();
  await expect(page.locator('option')).toHaveText(['Pick one', 'Small', 'Medium']);
  await expect(page.locator('option:disabled')).toHaveText('Medium');
  await expect(form.control('/home/town')).toBeDisabled();
  await expect(form.part('help', '/home')).toHaveText('Ask us to change it');
  await expect(form.field('/list').getByRole('button')).toHaveCount(0);
  await page.getByRole('button', { name: 'Send' }).click();
  await expect(form.part('summary')).toContainText('Surname');
  await form.set({ uiSchema: { 'ui:submitButtonOptions': { norender: true } } });
  await expect(form.part('submit')).toHaveCount(0);
  await expect(form.control('/phone')).not.toHaveAttribute('autocomplete');
});

test('what is unknown warns once, names what is known, and falls back', async ({ form, page }) => {
  const warnings = [];
  page.on('console', (message) => message.type() === 'warning' && warnings.push(message.text()));
  await form.mount({
    schema: object({ list: { type: 'array', items: text }, a: text }),
    value: { list: ['a', 'b'] },
    uiSchema: { list: { items: { 'ui:widget': 'constructor', 'ui:titel': 'x' } }, a: { 'ui:widget': 'range' } },
  });
  await form.control('/list/0').fill('c');
  await form.control('/a').fill('d');
  // Their wording comes from two chunks, in either order.
  await form.settle();
  expect(warnings.toSorted()).toEqual([
    expect.stringMatching(/"ui:titel" is unknown.*title/),
    expect.stringMatching(/"constructor" is unknown.*textarea.*radio/),
    expect.stringMatching(/"range" cannot edit this string.*textarea/),
  ]);
});

test('a hidden field keeps its value, and comes out with an error', async ({ form }) => {
  const hidden = { 'ui:widget': 'hidden' };
  await form.mount({
    schema: object({ id: { ...text, ...hidden }, meta: object({ key: text }, { required: ['key'], ...hidden }) }),
    value: { id: '7', meta: {} },
  });
  await expect(form.field('/id')).toBeHidden();
  await expect(form.field('/meta')).toBeHidden();
  await form.submit();
  await expect(form.part('error', '/meta/key')).toBeVisible();
  await expect(form.control('/meta/key')).toBeFocused();
  await form.page.keyboard.type('ab');
  expect(await form.value()).toEqual({ id: '7', meta: { key: 'ab' } });
  await form.set({ errors: [{ instanceLocation: '/id', error: 'Taken' }] });
  await expect(form.part('error', '/id')).toBeVisible();
});

test('custom widgets are chosen by name, format, test and built-in name, and see their newest closure', async ({
  form,
}) => {
  await form.mount({
    schema: object({
      a: { ...text, format: 'iban', 'ui:widget': 'named' },
      b: { ...text, format: 'iban' },
      c: { type: 'integer', maximum: 5 },
      d: { enum: [1] },
      e: text,
    }),
  });
  const give = (mark) =>
    form.element.evaluate((element, mark) => {
      element.widgets = {
        named: ({ label }) => `${mark}named ${label}`,
        iban: () => `${mark}format`,
        stars: { render: ({ schema }) => `${mark}test ${schema.maximum}`, test: ({ type }) => type === 'integer' },
        select: ({ choices }) => `${mark}select ${choices[0].label}`,
      };
      return element.ready;
    }, mark);
  await give('#');
  await form.control('/e').fill('typed');
  await give('@');
  await expect(form.element.getByText('@')).toHaveText(['@named A', '@format', '@test 5', '@select 1']);
  await expect(form.control('/e')).toBeFocused();
  await expect(form.control('/e')).toHaveValue('typed');
});

test('a new field is drawn once, and a key elsewhere does not draw it again', async ({ form }) => {
  await form.mount({ schema: object({ name: text }) });
  await form.element.evaluate((element) => {
    window.drawn = [];
    element.widgets = { counted: ({ label }) => window.drawn.push(label) };
    return element.ready;
  });
  const counted = { ...text, format: 'counted' };
  await form.set({ schema: object({ name: text, a: counted, group: object({ b: counted }) }), value: { a: 'x' } });
  await form.control('/name').pressSequentially('Ada');
  await form.settle();
  expect(await form.page.evaluate(() => window.drawn)).toEqual(['A', 'B']);
});

test('an ordinary custom control works as it is, and another edits a whole object', async ({ form, page }) => {
  await form.mount({
    schema: object({
      count: { type: 'integer', 'ui:widget': 'counter' },
      point: object({ x: { type: 'number', maximum: 1 }, y: { type: 'number', default: 5 } }, { 'ui:widget': 'point' }),
    }),
    value: { count: 1 },
  });
  await form.element.evaluate((element) => {
    customElements.define(
      'my-counter',
      class extends HTMLElement {
        value = 0;
        connectedCallback() {
          this.textContent = 'More';
          this.onclick = () => (this.value++, this.dispatchEvent(new Event('change', { bubbles: true })));
        }
      },
    );
    const button = Object.assign(document.createElement('button'), { type: 'button' });
    const point = ({ value, setValue }) =>
      Object.assign(button, { textContent: JSON.stringify(value), onclick: () => setValue({ ...value, x: 2 }) });
    element.widgets = { counter: 'my-counter', point };
  });
  await page.getByText('More').click();
  await page.getByRole('button', { name: '{"y":5}' }).click();
  await form.submit();
  expect(await form.value()).toEqual({ count: 2, point: { y: 5, x: 2 } });
  await expect(form.part('error', '/point')).toHaveText(/^X: /);
  await expect(page.getByRole('button', { name: '{"y":5,"x":2}' })).toBeFocused();
  await expect(form.control('/point/x')).toHaveCount(0);
});

test('a widget that throws or sends no JSON gives way in its own field', async ({ form, page, pageErrors }) => {
  pageErrors.allow(/The widget "(broken|dates)" failed/);
  const value = { group: { a: 'kept' }, day: 'today', other: 'x' };
  await form.mount({
    schema: object({
      group: object({ a: text }, { 'ui:widget': 'broken' }),
      day: { ...text, 'ui:widget': 'dates' },
      other: text,
    }),
    value,
  });
  await form.element.evaluate((element) => {
    const button = Object.assign(document.createElement('button'), { type: 'button', textContent: 'Now' });
    element.widgets = {
      broken: () => null.property,
      dates: ({ setValue }) => Object.assign(button, { onclick: () => setValue(new Date()) }),
    };
  });
  await page.getByRole('button', { name: 'Now' }).click();
  for (const pointer of ['/group', '/day'])
    await expect(form.part('error', pointer)).toContainText('This control failed');
  await expect(form.part('error')).toHaveCount(2);
  await expect(form.control('/day')).toBeFocused();
  await form.control('/group/a').fill('mended');
  expect(await form.value()).toEqual({ ...value, group: { a: 'mended' } });
});

import AxeBuilder from '@axe-core/playwright';
import { expect, test } from './support/fixtures.js';

const text = { type: 'string' };
const colours = { enum: ['red', 'green'] };
const several = { type: 'array', uniqueItems: true, items: colours };
const fill = (entry) => (control) => control.fill(entry);
const enter = (entry) => async (control) => {
  await control.fill(entry);
  await control.press('Enter');
};
const tickLast = (control) => control.last().check();
const upload = (control) =>
  control.setInputFiles({ name: 'a b.txt', mimeType: 'text/plain', buffer: Buffer.from('hi') });

/** Each widget: a schema, a loaded value, how a person changes it, and the value after that. */
const WIDGETS = {
  text: [text, 'a', fill('b'), 'b'],
  textarea: [text, 'a', fill('b'), 'b'],
  password: [text, 'a', fill('b'), 'b'],
  email: [text, 'a@b.c', fill('d@e.f'), 'd@e.f'],
  url: [text, 'a:b', fill('c:d'), 'c:d'],
  color: [text, '#ABC', fill('red'), 'red'],
  file: [text, 'data:,x', upload, 'data:text/plain;name=a%20b.txt;base64,aGk='],
  date: [text, '2024-01-02', fill('2025-03-04'), '2025-03-04'],
  time: [text, '01:02:03.5Z', fill('04:05'), '04:05:00+00:00'],
  'date-time': [text, '2024-01-02t03:04:05z', fill('2025-03-04T05:06'), '2025-03-04T05:06:00+00:00'],
  number: [{ type: 'number' }, 1, fill('2.5'), 2.5],
  range: [{ type: 'integer', maximum: 10 }, 1, (control) => control.press('ArrowRight'), 2],
  checkbox: [{ type: 'boolean' }, false, tickLast, true],
  switch: [{ type: 'boolean' }, false, tickLast, true],
  select: [colours, 'red', (control) => control.selectOption('green'), 'green'],
  radio: [colours, 'red', tickLast, 'green'],
  combobox: [colours, 'red', enter('GRE'), 'green'],
  checkboxes: [several, ['red'], tickLast, ['red', 'green']],
  tags: [several, ['red'], enter('gre'), ['red', 'green']],
  'tags (typed)': [{ type: 'array', items: text }, ['a'], enter('b'), ['a', 'b']],
  template: [{ type: 'number' }, 1, fill('2'), 2],
  element: [text, 'a', fill('b'), 'b'],
  mounted: [text, 'a', fill('b'), 'b'],
};

/** One native box, brought in by each of the ways to give a custom widget. */
function giveCustomWidgets(form) {
  const draw = (box, props) => {
    for (const [name, value] of Object.entries(props.attributes)) {
      if (value === undefined) box.removeAttribute(name);
      else box.setAttribute(name, value);
    }
    if (box.value !== props.text) box.value = props.text;
    return Object.assign(box, { readOnly: props.readOnly, oninput: () => props.setText(box.value) });
  };
  const box = document.createElement('input');
  customElements.define(
    'my-box',
    class extends HTMLElement {
      set widget(props) {
        draw(this.firstChild ?? this.appendChild(box), props);
      }
    },
  );
  form.widgets = {
    template: (props) => draw(box, props),
    element: 'my-box',
    mounted: { mount: (container) => (container.append(box), { update: (props) => draw(box, props) }) },
  };
}

for (const [name, [schema, loaded, edit, edited]] of Object.entries(WIDGETS)) {
  test(`the ${name} widget keeps the contract`, async ({ form, page }) => {
    const uiSchema = { it: { 'ui:widget': name.split(' ')[0], 'ui:help': 'Some help' } };
    await form.mount();
    await form.element.evaluate(giveCustomWidgets);
    await form.set({
      schema: {
        type: 'object',
        properties: { it: { ...schema, title: 'The <b>label', description: 'About it' }, other: text },
      },
      uiSchema,
      value: { it: loaded },
    });
    const control = form.control('/it');
    const isGroup = (await control.count()) > 1;
    const labelled = isGroup ? form.field('/it').getByRole('group') : control;

    await test.step('has the DOM hooks, a name and a description', async () => {
      await expect(control.first()).toHaveAttribute('part', /\bcontrol\b/);
      await expect(labelled).toHaveAccessibleName('The <b>label');
      await expect(labelled).toHaveAccessibleDescription(/About it Some help/);
    });

    await test.step('leaves a loaded value as it is', async () => {
      await form.element.evaluate((element) => element.focusField('/it'));
      await expect(control.first()).toBeFocused();
      await form.control('/other').fill('x');
      expect(await form.value()).toEqual({ it: loaded, other: 'x' });
    });

    await test.step('shows an error, tied to the control, and passes axe', async () => {
      await form.set({ errors: [{ instanceLocation: '/it', error: 'Not this' }] });
      await expect(form.part('error', '/it')).toHaveText('Not this');
      await expect(labelled).toHaveAccessibleDescription(/Not this/);
      await expect(form.field('/it').locator('[aria-invalid="true"]').first()).toBeAttached();
      const { violations } = await new AxeBuilder({ page }).include('schema-form').setLegacyMode().analyze();
      expect(violations).toEqual([]);
    });

    await test.step('cannot be edited while disabled or read-only', async () => {
      await form.set({ errors: null, disabled: true });
      await expect(form.field('/it').locator(':is(input, select, textarea, button):enabled')).toHaveCount(0);
      await form.set({ disabled: false, readOnly: true });
      for (const box of await form.field('/it').locator(':is(input, select, textarea):enabled').all()) {
        for (const key of ['Space', 'ArrowDown', 'ArrowRight', '3', 'Backspace', 'Escape']) await box.press(key);
      }
      expect((await form.value()).it).toEqual(loaded);
      await form.set({ readOnly: false });
    });

    await test.step('sends one edit, and keeps the focus through the same UI schema and a new one', async () => {
      const before = (await form.events('input')).length;
      await control.last().focus();
      await edit(control);
      await form.set({ uiSchema });
      await form.set({ uiSchema: { ...uiSchema, 'ui:order': ['other', 'it'] } });
      await expect(control.last()).toBeFocused();
      expect((await form.events('input')).slice(before)).toEqual([
        { type: 'input', value: { it: edited, other: 'x' } },
      ]);
    });

    await test.step('shows a value of the wrong type, and keeps it', async () => {
      await form.set({ value: { it: { odd: 'stray' } } });
      await expect(form.part('error', '/it').first()).toBeVisible();
      const shown = await form
        .field('/it')
        .evaluate((field) => field.innerText + field.querySelector('[part~=control]').value);
      expect(shown).toContain('stray');
      expect(await form.value()).toEqual({ it: { odd: 'stray' } });
    });
  });
}

import { AxeBuilder } from '@axe-core/playwright';
import { expect, test, type Locator } from '@playwright/test';
import type { SchemaFormElement } from 'schema-form';
import type { FormPage } from './form-page.js';

const text = { type: 'string' };
const colours = { enum: ['red', 'green'] };
const several = { type: 'array', uniqueItems: true, items: colours };
type Edit = (control: Locator) => Promise<unknown>;
export type WidgetCase = readonly [schema: object, loaded: unknown, edit: Edit, edited: unknown];

export const fill =
  (entry: string): Edit =>
  (control) =>
    control.fill(entry);
const enter =
  (entry: string): Edit =>
  async (control) => {
    await control.fill(entry);
    await control.press('Enter');
  };
const tickLast: Edit = (control) => control.last().check();
const upload: Edit = (control) =>
  control.setInputFiles({ name: 'a b.txt', mimeType: 'text/plain', buffer: Buffer.from('hi') });

/** Each built-in widget: a schema, a loaded value, how a user changes it, and the value after that. */
export const WIDGETS: Record<string, WidgetCase> = {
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
};

/** What must hold for a widget, whoever renders it. */
export async function checkWidget(
  form: FormPage,
  name: string,
  [schema, loaded, edit, edited]: WidgetCase,
): Promise<void> {
  const { page } = form;
  const uiSchema = { it: { 'ui:widget': name.split(' ')[0], 'ui:help': 'Some help' } };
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
  const labelled = isGroup ? form.field('/it').locator('fieldset, [role$="group"]').first() : control;

  await test.step('has the DOM hooks, a name and a description', async () => {
    await expect(control.first()).toHaveAttribute('part', /\bcontrol\b/);
    await expect(labelled).toHaveAccessibleName('The <b>label');
    await expect(labelled).toHaveAccessibleDescription(/About it Some help/);
  });

  await test.step('leaves a loaded value as it is', async () => {
    await form.element.evaluate((element: SchemaFormElement) => element.focusField('/it'));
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
    await expect(
      form.field('/it').locator(':is(input, select, textarea, button):enabled:not([aria-hidden])'),
    ).toHaveCount(0);
    await form.set({ disabled: false, readOnly: true });
    for (const box of await form
      .field('/it')
      .locator(':is(input, select, textarea):enabled:not([aria-hidden])')
      .all()) {
      for (const key of ['Space', 'ArrowDown', 'ArrowRight', '3', 'Backspace', 'Escape']) await box.press(key);
    }
    expect(await form.value()).toMatchObject({ it: loaded });
    await form.set({ readOnly: false });
  });

  await test.step('sends one edit, and keeps the focus through the same UI schema and a new one', async () => {
    const before = (await form.events('input')).length;
    await control.last().focus();
    await edit(control);
    await form.set({ uiSchema });
    await form.set({ uiSchema: { ...uiSchema, 'ui:order': ['other', 'it'] } });
    await expect(control.last()).toBeFocused();
    expect((await form.events('input')).slice(before)).toEqual([{ type: 'input', value: { it: edited, other: 'x' } }]);
  });

  await test.step('shows a value of the wrong type, and keeps it', async () => {
    await form.set({ value: { it: { odd: 'stray' } } });
    await expect(form.part('error', '/it').first()).toBeVisible();
    const shown = await form
      .field('/it')
      .evaluate(
        (field: HTMLElement) => field.innerText + field.querySelector<HTMLInputElement>('[part~=control]')!.value,
      );
    expect(shown).toContain('stray');
    expect(await form.value()).toEqual({ it: { odd: 'stray' } });
  });
}

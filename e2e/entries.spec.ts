import { AxeBuilder } from '@axe-core/playwright';
import { expect, test } from './support/fixtures.js';

const text = { type: 'string' };

test('a wrong name marks the name input and takes the focus there', async ({ form }) => {
  await form.mount({ schema: { propertyNames: { pattern: '^a' }, additionalProperties: text }, value: { b: 'x' } });
  await form.submit();
  await expect(form.part('key', '/b')).toHaveAttribute('aria-invalid', 'true');
  await expect(form.part('key', '/b')).toBeFocused();
  await expect(form.control('/b')).not.toHaveAttribute('aria-invalid');
});

for (const mode of ['form', 'document'])
  test(`a forbidden property in a ${mode} has a label`, async ({ form, page }) => {
    await form.mount({ schema: { properties: { a: text }, additionalProperties: false }, value: { b: 'x' }, mode });
    const { violations, passes } = await new AxeBuilder({ page })
      .setLegacyMode()
      .withRules('label-title-only')
      .analyze();
    expect([violations, passes.length]).toEqual([[], 1]);
  });

/** Templates that place no name input and no buttons. */
const useBareTemplates = (form) =>
  form.element.evaluate((element) => {
    const bare = ({ label, control, errors }) => [label, control, errors];
    return Object.assign(element, { templates: { field: bare, row: bare } }).ready;
  });

test('an entry can be renamed in a template that leaves its name input out', async ({ form }) => {
  await form.mount({ schema: { additionalProperties: text }, value: { a: 'x' } });
  await useBareTemplates(form);
  await form.part('key', '/a').fill('b');
  await form.control('/a').focus();
  await expect.poll(() => form.value()).toEqual({ b: 'x' });
});

test('a document’s property can be removed in a template that leaves its buttons out', async ({ form }) => {
  await form.mount({ schema: { properties: { a: text } }, value: { a: 'x' }, mode: 'document' });
  await useBareTemplates(form);
  await form.part('remove', '/a').click();
  expect(await form.value()).toEqual({});
});

test('a field with a source keeps its combobox beside a custom text widget', async ({ form }) => {
  await form.mount({ schema: { properties: { name: text, town: { ...text, valueRange: 'towns' } } } });
  await form.element.evaluate(
    (element) =>
      Object.assign(element, { widgets: { text: () => 'Mine' }, sources: { towns: { search: () => [] } } }).ready,
  );
  await expect(form.field('/name')).toContainText('Mine');
  await expect(form.field('/town').getByRole('combobox')).toBeVisible();
});

import { expect, test } from './support/fixtures.js';

const text = { type: 'string' };
const schema = {
  type: 'object',
  required: ['name'],
  properties: {
    name: text,
    born: { ...text, format: 'date', 'ui:widget': 'date-parts' },
    pin: { ...text, writeOnly: true },
    works: { type: 'boolean' },
    income: { type: 'number', 'ui:currency': 'GBP' },
    employer: text,
  },
  if: { required: ['works'], properties: { works: { const: true } } },
  then: { required: ['employer'] },
};
const uiSchema = {
  'ui:layout': 'steps',
  'ui:review': true,
  'ui:marks': 'optional',
  'ui:sections': [
    { id: 'you', title: 'You', fields: ['name', 'born', 'pin', 'works'] },
    { id: 'work', title: 'Work', fields: ['*'] },
  ],
};
const stepOf = (form) => form.element.evaluate(({ step }) => step);

test('a refused Next shows the summary until the step is mended', async ({ form }) => {
  await form.mount({ schema, uiSchema });
  await expect(form.part('label', '/name')).toHaveText('Name');
  await expect(form.part('label', '/born')).toHaveText('Born (optional)');
  await form.part('next').click();
  await expect(form.part('summary')).toContainText('Name: Enter a value');
  await form.control('/name').fill('Ada');
  await form.part('next').click();
  await expect(form.control('/income')).toBeVisible();
  await expect(form.part('summary')).toBeHidden();
});

test('the review words each answer, and Change leads there and back', async ({ form, page }) => {
  const value = { name: '<b>Ada', born: '1990-03-10', pin: '1234', income: 1950.5 };
  await form.mount({ schema, uiSchema, value, step: 'review' });
  await expect(form.part('review').locator('dt + dd')).toHaveText([
    '<b>Ada',
    'Mar 10, 1990',
    '••••••••',
    'No',
    '£1,950.50',
    'Not provided',
  ]);
  await page.getByRole('button', { name: 'Change Name' }).click();
  await expect(form.control('/name')).toBeFocused();
  await page.keyboard.press('Enter');
  expect(await stepOf(form)).toBe('review');

  // The new answer asks for more on a step in between.
  await page.getByRole('button', { name: 'Change Works' }).click();
  await form.control('/works').check();
  await form.part('next').click();
  await expect(form.control('/employer')).toBeFocused();
  await page.keyboard.type('Acme\n');
  await expect(form.part('review')).toContainText('Acme');
  await form.submit();
  expect(await form.events('sf-submit')).toEqual([
    { type: 'sf-submit', value: { ...value, works: true, employer: 'Acme' } },
  ]);
});

test('a draft resumes on its step', async ({ form }) => {
  await form.mount({ schema, uiSchema, value: { name: 'Ada' } });
  await form.part('next').click();
  await form.control('/income').fill('£12');
  const draft = await form.element.evaluate((element) => element.getDraft());
  await form.mount({ schema, uiSchema });
  await form.element.evaluate((element, draft) => element.loadDraft(draft), draft);
  await expect(form.control('/income')).toBeVisible();
  expect(await form.value()).toEqual({ name: 'Ada', income: 12 });
});

test('a date in parts keeps what was typed until it is a date', async ({ form, page }) => {
  await form.mount({ schema });
  const box = (name) => page.getByRole('textbox', { name });
  await box('Day').pressSequentially('31');
  await box('Month').pressSequentially('2');
  await form.submit();
  await expect(form.part('error', '/born')).toHaveText('Complete the date or time, or clear it');
  await box('Year').pressSequentially('19');
  await expect(form.part('error', '/born')).toHaveText('Enter the year with all four digits');
  await box('Year').pressSequentially('٩٠');
  await expect(form.part('error', '/born')).toHaveText('Enter a valid date');
  await box('Month').fill('3');
  await expect(box('Month')).toHaveValue('3');
  expect(await form.value()).toEqual({ born: '1990-03-31' });
  await form.set({ lang: 'ja' });
  await expect(form.control('/born').first()).toHaveValue('19٩٠');
});

import { expect, test } from './support/fixtures.js';

const text = { type: 'string' };
const object = (properties, required = []) => ({ type: 'object', properties, required });
const extras = Object.fromEntries([...'abcdefghij'].map((name) => [name, { ...text, minLength: 2 }]));

test('neighbours share a line where there is room, and stay put while the user types', async ({ form, page }) => {
  const schema = object({ firstName: { ...text, minLength: 9 }, lastName: text, email: text, zip: text });
  await form.mount({ layout: 'auto', schema });
  const boxes = () => Promise.all(Object.keys(schema.properties).map((name) => form.control(`/${name}`).boundingBox()));
  const before = await boxes();
  const [first, last, email, zip] = before;
  expect([last.y === first.y, email.y > first.y, zip.width < email.width / 2]).toEqual([true, true, true]);
  await form.control('/firstName').pressSequentially('Ada');
  expect(await boxes()).toEqual(before);

  await page.setViewportSize({ width: 320, height: 700 });
  const [upper, lower] = await boxes();
  expect([lower.y > upper.y, await page.evaluate(() => document.documentElement.scrollWidth)]).toEqual([true, 320]);
});

test('more options fold away, but not with data or an error in them', async ({ form, page }) => {
  await form.mount({ layout: 'auto', schema: object({ ...extras, model: text }, ['model']) });
  const more = page.getByRole('button', { name: 'More options (10)' });
  await expect(form.control('/a')).toBeHidden();
  await form.set({ errors: { '/b': 'Needed today' } });
  await expect(form.part('error', '/b')).toBeVisible();
  await form.set({ errors: null });

  await form.control('/a').fill('xy');
  await more.click({ force: true });
  await expect(form.control('/a')).toBeVisible();
  await form.control('/a').fill('');
  await expect(form.control('/a')).toBeFocused();
  await more.click();
  await expect(form.control('/a')).toBeHidden();
});

test('a fold stays open under the caret, and opens for a field that has become required', async ({ form, page }) => {
  const properties = { ...extras, firm: { type: 'boolean' }, home: object({ street: text, town: text }) };
  const schema = {
    ...object(properties, ['firm']),
    if: { properties: { firm: { const: true } } },
    then: { required: ['a'] },
  };
  await form.mount({ layout: 'auto', schema, value: { home: { town: 'X' } } });
  await form.control('/home/town').press('End');
  await page.keyboard.press('Backspace');
  await page.keyboard.type('York');
  expect((await form.value()).home).toEqual({ town: 'York' });
  await expect(form.control('/a')).toBeHidden();
  await form.control('/firm').check();
  await expect(form.control('/a')).toBeVisible();
});

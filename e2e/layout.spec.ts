import { booking as schema, bookingLayout } from './support/booking.js';
import { expect, test } from './support/fixtures.js';

const top = async (locator) => (await locator.boundingBox()).y;

test('columns and tables follow the width of the form, and leave the value alone', async ({ form, page }) => {
  const value = { name: 'Ann', guests: [{ name: 'Bo', age: 7, pet: 'cat' }] };
  await form.mount({ schema, value, uiSchema: bookingLayout() });
  const [name, email, guest, age] = ['/name', '/email', '/guests/0/name', '/guests/0/age'].map((p) => form.control(p));
  await expect(page.getByRole('group', { name: 'You' }).getByLabel('Email')).toBeVisible();
  expect(await top(email)).toBe(await top(name));
  expect(await top(age)).toBe(await top(guest));
  expect(await top(form.part('remove', '/guests/0'))).toBe(await top(guest));
  expect(await top(form.control('/guests/0/pet'))).toBeGreaterThan(await top(guest));
  await form.element.evaluate((element) => (element.style.width = '300px'));
  expect(await top(email)).toBeGreaterThan(await top(name));
  expect(await top(age)).toBeGreaterThan(await top(guest));

  for (const uiSchema of [bookingLayout('tabs'), {}]) await form.set({ uiSchema });
  await expect(page.locator('[part~=control]:visible')).toHaveCount(8);
  expect(await form.value()).toMatchObject(value);
});

test('tabs follow the ARIA pattern, show errors and open for them', async ({ form, page }) => {
  await form.mount({ schema, value: { address: { city: 'X' } }, uiSchema: bookingLayout('tabs') });
  const tabs = page.getByRole('tab');
  await expect(tabs.nth(1)).toHaveAccessibleName('Party 1 problem');
  for (const [key, index] of [
    ['Tab', 0],
    ['ArrowLeft', 2],
    ['Home', 0],
    ['End', 2],
    ['ArrowRight', 0],
  ]) {
    await page.keyboard.press(key);
    await expect(page.getByRole('tab', { selected: true })).toBeFocused();
    await expect(tabs.nth(index)).toBeFocused();
  }
  await page.keyboard.press('Tab');
  await expect(page.getByRole('tabpanel', { name: 'You' }).getByLabel('Name')).toBeFocused();

  await tabs.nth(2).click();
  await form.submit();
  await expect(form.control('/name')).toBeFocused();
  await expect(form.part('summary').getByRole('link')).toHaveText([/^Name/, /^Address/, /^Terms/]);
  await form.part('summary').getByRole('link', { name: 'City' }).click();
  await page.keyboard.type('y');
  await expect(tabs.nth(1)).toHaveAccessibleName('Party');
  expect(await form.element.evaluate((element) => element.focusField('/terms'))).toBe(true);
  await expect(form.control('/address/city')).toBeHidden();
});

test('a closed group counts its errors, and opens for the browser’s search', async ({ form, page }) => {
  const props = { schema, value: { address: { city: 'X' } }, uiSchema: bookingLayout() };
  await form.mount(props, { body: '<schema-form light-dom></schema-form>' });
  const toggle = form.part('toggle', '/address');
  await expect(toggle).toHaveAccessibleName('Address 1 problem');
  await expect(form.control('/address/city')).toBeHidden();
  // A fragment reveals its target by the same steps as a search.
  await form.control('/address/city').evaluate(({ id }) => (location.hash = id));
  await expect(toggle).toHaveAttribute('aria-expanded', 'true');
  await toggle.focus();
  await page.keyboard.press('Space');
  await expect(form.control('/address/city')).toBeHidden();
});

test('each step is checked before the next, and the last one submits', async ({ form, page }) => {
  await form.mount({ schema, uiSchema: bookingLayout('steps') });
  await expect(form.part('submit')).toBeHidden();
  await form.part('step').last().click();
  await expect(form.control('/name')).toBeFocused();
  await expect(form.part('error')).toHaveCount(1);
  await page.keyboard.type('Ann\n');
  await expect(page.getByRole('group', { name: 'Step 2 of 3 Party' })).toBeFocused();
  await form.part('next').click();
  await expect(page.locator('[aria-current=step]')).toContainText('Finish');
  await form.part('back').click();
  await form.part('next').click();
  await form.control('/terms').check();
  await form.submit();
  expect(await form.events('sf-submit', 'sf-invalid')).toEqual([
    { type: 'sf-submit', value: { name: 'Ann', terms: true } },
  ]);
  await form.element.evaluate((element) => element.reset());
  await expect(form.control('/name')).toBeVisible();
});

test('the step can be read and set, and tells of the user’s turns', async ({ form, page }) => {
  const uiSchema = { 'ui:layout': 'steps', 'ui:sections': ['name', 'terms'].map((id) => ({ id, fields: [id] })) };
  await form.mount({ step: 'terms', schema, uiSchema });
  await expect(form.control('/terms')).toBeVisible();
  await form.element.evaluate((element) => {
    window.steps = [];
    element.addEventListener('sf-step', ({ detail }) => window.steps.push([detail.step, element.step]));
  });
  await form.part('back').click();
  await form.set({ step: 'terms' });
  await form.part('back').click();
  await form.control('/name').fill('Ann');
  await page.keyboard.press('Enter');
  // A load leaves the step to a user who is at work on it.
  await form.element.evaluate((element) => element.load({}));
  await expect(form.control('/terms')).toBeVisible();
  expect(await page.evaluate(() => window.steps)).toEqual(['name', 'name', 'terms'].map((step) => [step, step]));
});

test('removals can be undone until the next edit', async ({ form, page }) => {
  const value = ['a', 'b', 'c'];
  await form.mount({ schema: { type: 'array', items: { type: 'string' } }, value });
  await form.part('remove', '/1').click();
  await page.keyboard.press('Enter');
  await form.settle();
  expect(await form.value()).toEqual(['a']);
  await form.part('undo').click();
  await page.keyboard.press('Control+z');
  expect(await form.value()).toEqual(value);
  await expect(form.part('remove', '/1')).toBeFocused();
  await expect(form.part('undo')).toHaveCount(0);

  await page.keyboard.press('Enter');
  await expect(form.part('undo')).toBeVisible();
  await form.control('/0').fill('z');
  await expect(form.part('undo')).toHaveCount(0);
});

test('a read-only form shows long texts whole, and prints all that is closed or off screen', async ({ form, page }) => {
  const guests = Array.from({ length: 60 }, (_, age) => ({ name: 'Guest', age }));
  const value = { name: 'A long name '.repeat(30).trim(), address: { city: 'Oslo' }, guests };
  await form.mount({ schema, value, uiSchema: bookingLayout('tabs'), readOnly: true });
  const isWhole = (box) => box.scrollWidth <= box.clientWidth && box.scrollHeight <= box.clientHeight + 1;
  expect(await form.control('/name').evaluate(isWhole)).toBe(true);
  const skipped = () =>
    form
      .part('control')
      .evaluateAll((all) => all.filter((c) => !c.checkVisibility({ contentVisibilityAuto: true })).length);
  await expect.poll(skipped).toBeGreaterThan(120);
  await page.emulateMedia({ media: 'print' });
  await expect.poll(skipped).toBe(0);
  await expect(page.locator('button:visible')).toHaveText(['Address']);
});

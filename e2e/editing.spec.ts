import { expect, test } from './support/fixtures.js';

const text = { type: 'string' };

test('rows stand on the screen in the order of the value, whichever way they move', async ({ form }) => {
  const value = Array.from({ length: 40 }, (_, n) => `row ${n}`);
  await form.mount({ schema: { type: 'array', items: text }, value });
  const shown = () => form.part('control').evaluateAll((boxes) => boxes.map((box) => box.value));
  const presses = [
    [1, 'move-up'],
    [32, 'move-up'],
    [31, 'move-up'],
    [31, 'move-down'],
    [39, 'move-up'],
    [0, 'move-down'],
    [5, 'remove'],
  ];
  for (const [row, button] of presses) {
    await form.part(button, `/${row}`).click();
    expect(await shown()).toEqual(await form.value());
  }
  await form.part('add', '').click();
  expect(await shown()).toEqual(await form.value());
  expect((await shown()).slice(-3)).toEqual(['row 39', 'row 38', '']);
});

test('every required field can be answered, also one that is read-only or may stay empty', async ({ form, page }) => {
  const properties = {
    id: { type: 'integer', readOnly: true },
    note: { type: ['string', 'null'] },
    tags: { type: 'array' },
  };
  await form.mount({ schema: { properties, required: Object.keys(properties) } });
  await form.submit();
  await page.keyboard.type('7');
  await form.part('leave-empty', '/note').click();
  await form.part('leave-empty', '/tags').click();
  await form.submit();
  expect((await form.events('sf-submit'))[0].value).toEqual({ id: 7, note: null, tags: [] });
});

test('a new entry of a map with patterns is filled in with Tab alone', async ({ form, page }) => {
  await form.mount({
    schema: { patternProperties: { '^[a-z]+$': { properties: { x: text } } }, additionalProperties: false },
  });
  await form.part('add', '').click();
  await page.keyboard.type('k');
  await page.keyboard.press('Tab');
  await expect(form.part('remove', '/k')).toBeFocused();
  await page.keyboard.press('Tab');
  await page.keyboard.type('v');
  expect(await form.value()).toEqual({ k: { x: 'v' } });
});

test('correcting one part of a date-time with seconds leaves the others', async ({ form, page }) => {
  await form.mount({
    schema: { properties: { at: { ...text, format: 'date-time' } } },
    value: { at: '2027-01-05T10:00:30Z' },
  });
  await form.control('/at').focus();
  await page.keyboard.press('Backspace');
  await page.keyboard.type('02');
  expect(await form.value()).toEqual({ at: '2027-02-05T10:00:30+00:00' });
});

test('a slow click hits its target although leaving a box brings up an error', async ({ form }) => {
  const properties = { day: { ...text, format: 'date' }, map: { additionalProperties: text }, ok: { type: 'boolean' } };
  await form.mount({ schema: { properties }, value: { map: { a: '1', b: '2' } } });
  await form.control('/day').pressSequentially('0102');
  await form.control('/ok').click({ delay: 100 });
  await expect(form.part('error', '/day')).toBeVisible();
  await expect(form.control('/ok')).toBeChecked();
  await form.part('key', '/map/b').fill('a');
  await form.control('/ok').click({ delay: 100 });
  await expect(form.part('error', '/map/b')).toBeVisible();
  await expect(form.control('/ok')).not.toBeChecked();
});

import { expect, test } from './support/fixtures.js';
import { paste } from './support/paste.js';

const text = { type: 'string' };
const object = (properties, rest = {}) => ({ type: 'object', properties, ...rest });

test('a combobox searches 5,000 choices with few of them in the DOM', async ({ form, page }) => {
  const oneOf = Array.from({ length: 5000 }, (_, index) => ({ const: index, title: `Town ${index}` }));
  oneOf[4000].title = 'São Paulo';
  await form.mount({ schema: object({ town: { oneOf }, after: text }), value: { town: 'Atlantis' } });
  const box = page.getByRole('combobox', { name: 'Town' });
  const options = page.getByRole('option');
  const active = async () => form.element.locator(`#${await box.getAttribute('aria-activedescendant')}`);
  await expect(box).toHaveValue('Atlantis');
  await expect(form.part('error', '/town')).toBeVisible();

  await box.fill('SAO p');
  await expect(options).toHaveText(['São Paulo']);
  expect(await form.part('list').evaluate((list) => list.matches(':popover-open'))).toBe(true);
  await options.click();
  await expect(box).toHaveValue('São Paulo');
  await expect(box).toHaveAttribute('aria-expanded', 'false');
  expect(await form.value()).toEqual({ town: 4000 });

  await box.press('ArrowDown');
  await expect(await active()).toHaveText('São Paulo');
  for (let pages = 0; pages < 5; pages++) await box.press('PageDown');
  await expect(await active()).toBeInViewport();
  expect(await options.count()).toBeLessThan(60);
  await box.press('Enter');
  expect(await form.value()).toEqual({ town: 4050 });
  expect(await form.events('sf-submit', 'sf-invalid')).toEqual([]);

  await box.fill('town');
  await options.first().hover();
  await expect(async () => {
    await page.mouse.wheel(0, 1000);
    expect(Number(await options.first().getAttribute('aria-posinset'))).toBeGreaterThan(48);
  }).toPass({ intervals: [50] });
  await box.press('Escape');
  await box.press('Escape');
  await expect(box).toHaveValue('Town 4050');

  await box.fill('nowhere');
  await expect(form.part('list')).toHaveText('Nothing matches');
  await box.press('Tab');
  await expect(form.control('/after')).toBeFocused();
  await expect(form.part('error', '/town')).toHaveText('Choose one of the options');
  await expect(box).toHaveValue('nowhere');
  expect(await form.element.evaluate((element) => element.checkValidity())).toBe(false);

  await box.fill('town 7');
  await box.press('Tab');
  await expect(box).toHaveValue('Town 7');
  await box.fill('');
  await box.press('Tab');
  expect(await form.value()).toEqual({});
  await expect(form.part('error')).toHaveCount(0);
});

const towns = object({ town: { enum: Array.from({ length: 1000 }, (_, n) => `Town ${n}`) } });

test('a combobox says at once that an entered text names no choice', async ({ form, page }) => {
  await form.mount({ schema: towns, value: { town: 'Town 5' } });
  await form.control('/town').fill('nowhere');
  await page.keyboard.press('Enter');
  await expect(form.part('error', '/town')).toHaveText('Choose one of the options');
  await expect(form.control('/town')).toHaveValue('nowhere');
});

test('the list of a combobox is dark on a dark page that declares no color-scheme', async ({ form, page, site }) => {
  site.serve('/dark.css', 'body.dark { background: #111; color: #eee }');
  await form.mount({ schema: towns }, { head: '<link rel="stylesheet" href="/dark.css">' });
  await form.control('/town').click();
  const background = () => form.part('list').evaluate((list) => getComputedStyle(list).backgroundColor);
  expect(await background()).toBe('oklch(1 0 0)');
  await page.evaluate(() => document.body.classList.add('dark'));
  expect(await background()).toBe('oklch(0.22 0 0)');
});

test('a file is shown, dropped, refused with a reason and removed', async ({ form, page }) => {
  const image = { ...text, contentEncoding: 'base64', contentMediaType: 'image/png', 'ui:maxSize': 2000 };
  await form.mount({ schema: object({ image }), value: { image: 'AAAA\nAAAA' } });
  const zone = form.part('drop-zone');
  const drop = async (name, type, size) => {
    const dataTransfer = await page.evaluateHandle(
      ([name, type, size]) => {
        const transfer = new DataTransfer();
        transfer.items.add(new File(['a'.repeat(size)], name, { type }));
        return transfer;
      },
      [name, type, size],
    );
    await zone.dispatchEvent('drop', { dataTransfer });
    await form.settle();
  };
  await expect(zone).toHaveText(/Stored file\s+6 bytes · image\/png · At most 2 kB/);
  await drop('big.png', 'image/png', 2001);
  await expect(form.part('error')).toHaveText('big.png is too large (2.1 kB). Choose a file of at most 2 kB');
  await drop('notes.txt', 'text/plain', 3);
  await expect(form.part('error')).toHaveText('notes.txt is not of an allowed type: image/png');
  expect(await form.value()).toEqual({ image: 'AAAA\nAAAA' });
  await drop('dot.png', 'image/png', 3);
  await expect(zone).toHaveText(/dot\.png\s+3 bytes/);
  await expect(form.part('error')).toHaveCount(0);
  expect(await form.value()).toEqual({ image: 'YWFh' });
  await page.getByRole('button', { name: 'Remove dot.png' }).click();
  await expect(form.control('/image')).toBeFocused();
  expect(await form.value()).toEqual({});
});

test('a colour can be picked and emptied, and a password shown', async ({ form, page }) => {
  await form.mount({
    schema: object({ tint: { ...text, format: 'color' }, secret: { ...text, writeOnly: true } }),
    value: { tint: '#F0A' },
  });
  await expect(form.part('swatch')).toHaveValue('#ff00aa');
  await form.part('swatch').fill('#123456');
  await expect(form.control('/tint')).toHaveValue('#123456');
  await form.control('/tint').fill('');
  expect(await form.value()).toEqual({});
  await expect(form.control('/secret')).toHaveAttribute('type', 'password');
  await page.getByRole('button', { name: 'Show password' }).click();
  await expect(form.control('/secret')).toHaveAttribute('type', 'text');
  await form.element.evaluate((element) => element.reset());
  await expect(form.control('/secret')).toHaveAttribute('type', 'password');
});

test('a paste loses neither a date nor its line breaks', async ({ form, page }) => {
  const day = { ...text, format: 'date', formatMinimum: '2020-01-01', formatMaximum: '2030-12-31' };
  const schema = object({ day, moment: { ...text, format: 'date-time' }, note: text, amount: { type: 'number' } });
  await form.mount({ schema, value: { note: 'ad' } }, { lang: 'de' });
  await expect(form.control('/day')).toHaveAttribute('min', '2020-01-01');
  await expect(form.control('/day')).toHaveAttribute('max', '2030-12-31');
  await paste(form, '/day', '5.3.2024');
  await expect(form.control('/day')).toHaveValue('2024-03-05');
  await paste(form, '/moment', '2024-03-05T14:30:00+02:00');
  await expect(form.control('/moment')).toHaveValue('2024-03-05T12:30');
  await form.control('/note').fill('ad');
  await page.keyboard.press('ArrowLeft');
  await paste(form, '/note', 'b\r\nc');
  await page.keyboard.type('!');
  await paste(form, '/amount', '1\n234');
  expect(await form.value()).toEqual({ note: 'ab\nc!d', day: '2024-03-05', moment: '2024-03-05T14:30:00+02:00' });
  await paste(form, '/day', 'soon');
  await expect(form.control('/day')).toHaveValue('soon');
  await expect(form.part('error', '/amount')).toBeVisible();
});

test('tags, radio buttons and a slider can be emptied again', async ({ form, page }) => {
  await form.mount({
    schema: object({
      words: { type: 'array', items: { ...text, minLength: 2 }, 'ui:widget': 'tags' },
      size: { enum: [1, 2], 'ui:widget': 'radio' },
      level: { type: 'integer', 'ui:widget': 'range' },
    }),
  });
  await paste(form, '/words', 'one\ntwo');
  await page.keyboard.type('x');
  await page.getByRole('radio', { name: '2' }).check();
  await form.control('/level').press('Home');
  expect(await form.value()).toEqual({ words: ['one', 'two', 'x'], size: 2, level: 0 });
  await expect(form.part('error', '/words')).toHaveText(/^Item 3: .*2 characters/);
  await form.control('/words').press('Backspace');
  await expect(form.part('error')).toHaveCount(0);
  for (const name of ['Remove one', 'Remove two', 'Clear Size', 'Clear Level'])
    await page.getByRole('button', { name }).click();
  expect(await form.value()).toEqual({});
  await expect(form.control('/level')).toHaveAttribute('aria-valuetext', 'Not set');
});

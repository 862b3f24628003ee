import { expect, test } from './support/fixtures.js';

const schema = { type: 'object', properties: { photo: { type: 'string', 'ui:widget': 'file' } } };
const choose = (form, name) =>
  form.control('/photo').setInputFiles({ name, mimeType: 'image/png', buffer: Buffer.from('a') });

test.beforeEach(async ({ form }) => {
  await form.mount({ schema, value: { photo: '/files/old.png' } });
  await form.element.evaluate((element) => {
    window.calls = [];
    element.upload = (file, context) =>
      new Promise((resolve, reject) => window.calls.push({ ...context, resolve, reject }));
    return element.ready;
  });
});

test('an upload shows its progress, and a submit waits for it', async ({ form, page }) => {
  await expect(form.field('/photo')).toContainText('old.png');
  await choose(form, 'new.png');
  await page.evaluate(() => window.calls[0].onProgress(0.4));
  await expect(page.getByRole('progressbar', { name: 'Uploading new.png' })).toHaveJSProperty('value', 0.4);
  await form.part('submit').click();
  expect(await form.events('sf-submit')).toEqual([]);
  await page.evaluate(() => window.calls[0].resolve('/files/7'));
  await expect.poll(() => form.events('sf-submit')).toEqual([{ type: 'sf-submit', value: { photo: '/files/7' } }]);
  await expect(form.field('/photo')).toContainText('new.png');
});

test('a failure keeps the file before, calls off the submit, and can be tried again', async ({ form, page }) => {
  await choose(form, 'new.png');
  await form.part('submit').click();
  await page.evaluate(() => window.calls[0].reject(new Error('Offline')));
  await expect(form.part('error')).toHaveText('new.png could not be uploaded');
  expect([await form.value(), await form.events('sf-submit')]).toEqual([{ photo: '/files/old.png' }, []]);
  await form.submit();
  await expect(form.part('summary')).toContainText('Photo: new.png could not be uploaded');
  await form.part('retry').click();
  await expect(form.part('cancel')).toBeFocused();
  await page.evaluate(() => window.calls[1].resolve('/files/7'));
  await expect.poll(() => form.value()).toEqual({ photo: '/files/7' });
  await expect(form.part('error')).toHaveCount(0);
});

test('Next waits for an upload, and goes on without a failed one once that is cancelled', async ({ form, page }) => {
  await form.set({ uiSchema: { 'ui:layout': 'steps', 'ui:review': true } });
  await choose(form, 'new.png');
  await form.part('next').click();
  await page.evaluate(() => window.calls[0].reject(new Error('Offline')));
  await expect(form.part('error')).toBeVisible();
  await form.part('cancel').click();
  await expect(form.part('error')).toHaveCount(0);
  await choose(form, 'other.png');
  await form.part('next').click();
  await page.evaluate(() => window.calls[1].resolve('/files/other.png'));
  await expect(form.part('review')).toContainText('other.png');
});

test('Cancel, a newer file and another record each end an upload for good', async ({ form, page }) => {
  await choose(form, 'a.png');
  await form.part('cancel').click();
  await choose(form, 'b.png');
  await choose(form, 'c.png');
  await form.set({ recordKey: 2, saved: {} });
  const aborted = await page.evaluate(() => window.calls.map(({ signal, resolve }) => (resolve('/x'), signal.aborted)));
  await form.settle();
  expect([aborted, await form.value()]).toEqual([[true, true, true], {}]);
  await expect(form.part('progress')).toHaveCount(0);
});

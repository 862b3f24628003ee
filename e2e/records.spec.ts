import { axeFindings } from './support/axe-findings.js';
import { expect, test } from './support/fixtures.js';

const text = { type: 'string' };
const schema = {
  type: 'object',
  properties: {
    name: text,
    plan: {
      oneOf: [
        { const: 'f', title: 'Free' },
        { const: 'p', title: 'Pro' },
        { const: 't', title: 'Team' },
      ],
    },
    company: { type: 'boolean' },
    rows: { type: 'array', items: text },
  },
  if: { properties: { company: { const: true } }, required: ['company'] },
  then: { properties: { vat: text } },
};
const ada = { name: 'Ada', plan: 'f', rows: ['a', 'b', 'c'] };
const record = { schema, recordKey: 'a', saved: ada };

/** Keeps the details of some events in `window.details`. */
const listen = (form, type) =>
  form.element.evaluate((element, type) => {
    window.details = [];
    element.addEventListener(type, ({ detail }) => window.details.push(detail));
  }, type);
const details = (page) => page.evaluate(() => window.details);

test('another key keeps the focus at its pointer, and brings nothing of the last record', async ({ form, page }) => {
  await form.mount({ schema, recordKey: 'a', value: { name: 'Ada', company: true, vat: 'AT1' } });
  await listen(form, 'sf-leave');
  await form.control('/company').uncheck();
  await form.control('/name').fill('Ada L');
  await form.element.evaluate((element) => {
    element.value = { name: 'Bo' };
    element.recordKey = 'b';
  });
  await expect(form.control('/name')).toHaveValue('Bo');
  await expect(form.control('/name')).toBeFocused();
  await form.element.evaluate((element) => element.undo());
  await form.control('/company').check();
  await expect(form.control('/vat')).toHaveValue('');
  expect(await details(page)).toMatchObject([{ recordKey: 'a', draft: { value: { name: 'Ada L' } } }]);
});

test('the first key may follow its value in one microtask', async ({ form }) => {
  await form.mount({ schema, value: { name: 'Ada' } });
  await form.control('/name').fill('Ada L');
  await form.set({ value: { name: 'Bo' }, recordKey: 'b' });
  await expect(form.control('/name')).toHaveValue('Bo');
  await expect(form.control('/name')).toBeEditable();
});

test('a key that comes before its data locks the form, and the focus waits', async ({ form, page }) => {
  await form.mount(record);
  await form.control('/name').focus();
  await form.set({ recordKey: 'b' });
  await page.keyboard.type('x');
  await expect(form.control('/name')).toHaveValue('');
  await form.set({ saved: { name: 'Bo' } });
  await page.keyboard.press('End');
  await page.keyboard.type('b');
  expect(await form.value()).toEqual({ name: 'Bob' });
});

test('a merge keeps the focus and the caret, also in a row that moves', async ({ form, page }) => {
  await form.mount(record);
  await form.control('/rows/1').fill('bird');
  await page.keyboard.press('ArrowLeft');
  await form.set({ saved: { ...ada, name: 'Bo', rows: ['new', 'a', 'b', 'c'] } });
  await page.keyboard.type('!');
  expect(await form.value()).toEqual({ ...ada, name: 'Bo', rows: ['new', 'a', 'bir!d', 'c'] });
});

test('a conflict shows the other value in words, and the keyboard answers it', async ({ form, page }) => {
  await form.mount(record);
  await form.control('/plan').selectOption({ label: 'Pro' });
  await form.control('/name').fill('Ada L');
  await form.set({ saved: { ...ada, name: '<b>Bo</b>', plan: 't' } });
  await expect(form.control('/name')).toHaveAccessibleDescription('Someone else changed this to: <b>Bo</b>');
  await expect(form.part('proposal', '/plan')).toContainText('Someone else changed this to: Team');
  await expect(form.part('notice')).toContainText('2 changes by someone else need your decision');
  expect(await axeFindings(page)).toEqual([]);
  for (const key of ['Tab', 'Enter']) await page.keyboard.press(key);
  await expect(form.control('/name')).toBeFocused();
  await form.part('accept', '/plan').press('Space');
  expect(await form.value()).toEqual({ ...ada, name: 'Ada L', plan: 't' });
  await expect(form.part('proposal').or(form.part('notice'))).toHaveCount(0);
});

test('a conflict is worded in each language', async ({ form }) => {
  await form.mount(record);
  await form.control('/name').fill('Ada L');
  await form.set({ saved: { ...ada, name: 'Bo' } });
  const wordings = new Set();
  for (const lang of ['en', 'ar', 'de', 'es', 'fr', 'ja', 'pt', 'zh']) {
    await form.set({ lang });
    await expect(form.part('proposal')).toContainText('Bo');
    for (const said of await form.part('proposal').locator('p, button').allTextContents()) wordings.add(said);
  }
  expect(wordings.size).toBe(8 * 3);
});

test('a failed save shows, and its button tries again', async ({ form, page }) => {
  await form.mount(record);
  await form.element.evaluate((element) => {
    window.patches = [];
    element.saveRecord = async ({ patch }) => {
      if (window.patches.push(patch) === 1) throw new Error('Offline');
    };
  });
  await form.control('/name').fill('Bo');
  await form.submit();
  await expect(form.part('notice')).toContainText('Your changes could not be saved');
  await form.part('retry').click();
  await expect(form.part('notice')).toHaveCount(0);
  const patch = [{ op: 'replace', path: '/name', value: 'Bo' }];
  expect(await page.evaluate(() => window.patches)).toEqual([patch, patch]);
});

test('each input comes with its patch, and a draft survives a reload', async ({ form, page }) => {
  await form.mount(record);
  await listen(form, 'sf-edit');
  await form.part('move-down', '/rows/0').click();
  expect(await details(page)).toEqual([{ patch: [{ op: 'move', from: '/rows/0', path: '/rows/1' }] }]);
  const draft = await form.element.evaluate((element) => element.getDraft());
  await form.mount(record);
  await form.element.evaluate((element, draft) => element.loadDraft({ ...draft, version: 99 }), draft);
  await expect(form.control('/rows/0')).toHaveValue('b');
  await expect(form.part('notice')).toContainText('Your draft may not be restored in full');
});

test('a double click or a second Enter sends once to a server that answers at once', async ({ form, page }) => {
  await form.mount({ schema, value: ada });
  await form.part('submit').dblclick({ delay: 60 });
  expect(await form.events('sf-submit')).toHaveLength(1);
  await form.control('/name').click();
  // The events carry their own times, so a busy machine cannot come between them.
  const session = await page.context().newCDPSession(page);
  const now = Date.now() / 1000;
  const enter = async (after) => {
    const key = { key: 'Enter', windowsVirtualKeyCode: 13, timestamp: now + after };
    await session.send('Input.dispatchKeyEvent', { ...key, type: 'keyDown', text: '\r' });
    await session.send('Input.dispatchKeyEvent', { ...key, type: 'keyUp' });
    await form.settle();
    return (await form.events('sf-submit')).length;
  };
  expect([await enter(0), await enter(0.12), await enter(0.7)]).toEqual([2, 2, 3]);
});

test('a double click removes one row', async ({ form }) => {
  await form.mount({ schema, value: ada });
  await form.part('remove', '/rows/0').dblclick({ delay: 60 });
  expect((await form.value()).rows).toEqual(['b', 'c']);
});

for (const state of ['disabled', 'readOnly']) {
  test(`an invalid form that is ${state} passes checkValidity, as a native control does`, async ({ form }) => {
    await form.mount({ schema: { ...schema, required: ['vat'] }, value: ada, [state]: true });
    expect(await form.element.evaluate((element) => element.checkValidity())).toBe(true);
  });
}

test('Enter does not submit a read-only form', async ({ form }) => {
  await form.mount({ schema: { properties: { name: text } }, value: { name: 'Ada' }, readOnly: true });
  await form.control('/name').press('Enter');
  await form.settle();
  expect(await form.events('sf-submit')).toEqual([]);
});

test('the first switch of language reaches the buttons', async ({ form }) => {
  await form.mount({ schema, value: ada });
  await form.set({ lang: 'de' });
  await expect(form.part('add', '/rows')).toContainText('hinzufügen');
  await expect(form.part('remove', '/rows/0')).toHaveAccessibleName(/entfernen/);
});

test('Ctrl+Z undoes a drag that began with the focus outside the form', async ({ form, page }) => {
  const uiSchema = { rows: { 'ui:draggable': true } };
  await form.mount({ schema, value: ada, uiSchema }, { body: '<input id="outside"><schema-form></schema-form>' });
  await page.locator('#outside').focus();
  await form.part('drag', '/rows/0').dragTo(form.part('drag', '/rows/2'));
  await expect(form.control('/rows/0')).toHaveValue('b');
  await page.keyboard.press('Control+z');
  expect(await form.value()).toEqual(ada);
});

import { axeFindings, BOTH_SCHEMES } from './support/axe-findings.js';
import { expect, test } from './support/fixtures.js';

const text = { type: 'string' };
const object = (properties, more = {}) => ({ type: 'object', properties, ...more });
const schema = object({
  replicas: { type: 'integer', minimum: 1 },
  image: object({ tag: text, pullPolicy: { enum: ['Always', 'Never'], description: 'When to pull' } }),
  debug: { type: 'boolean' },
  mode: { type: 'integer', maximum: 511 },
  args: { type: 'array', items: text },
});
const FILE = '# Ours\nreplicas: 2 # at night too\nimage:\n  tag: "1.27"\nargs:\n  - a # first\n  - b\n';

test('an edit in the form changes only its own line, also for a number that is typed anew', async ({
  editor,
  form,
  page,
}) => {
  await editor.mount({ schema, text: FILE });
  await editor.element.evaluate((element) => {
    window.heard = [];
    element.addEventListener('input', ({ target }) => window.heard.push(target.text));
  });
  await form.control('/replicas').press('End');
  await page.keyboard.press('Backspace');
  await page.keyboard.type('3');
  const edited = FILE.replace('2 #', '3 #');
  expect(await page.evaluate(() => window.heard)).toEqual([FILE.replace(/replicas.*\n/, ''), edited]);
  expect([await editor.read('dirty'), (await editor.read('value')).replicas]).toEqual([true, 3]);
  await editor.show('Changes');
  await expect(editor.element.locator('del, ins')).toHaveText([
    '-replicas: 2 # at night too',
    '+replicas: 3 # at night too',
  ]);
  await editor.element.evaluate((element) => element.markSaved());
  await expect(editor.element).toContainText('Nothing has changed');
  expect([await editor.read('dirty'), form.site.requests.some((path) => path.includes('text-view'))]).toEqual([
    false,
    false,
  ]);
});

test('both sides share one history, and a text edit keeps the folds and Changed', async ({ editor, form, page }) => {
  await editor.mount({ schema, text: FILE, view: 'split' });
  await form.part('remove', '/args/0').click();
  await form.part('toggle', '/args').click();
  await editor.goToLine('tag:');
  await page.keyboard.type(' # pinned');
  await page.keyboard.press('Control+End');
  await page.keyboard.type('debug: true');
  await expect(form.control('/debug')).toBeChecked();
  await expect(form.control('/args/0')).toBeHidden();
  await page.getByRole('button', { name: 'Changed' }).click();
  await expect(form.part('removed')).toContainText('a');
  await expect(form.control('/replicas')).toBeHidden();

  await form.part('undo').click();
  await editor.code.press('Control+z');
  expect(await editor.text()).toBe(FILE.replace('  - a # first\n', ''));
  await form.element.evaluate((element) => element.undo());
  expect([await editor.text(), await editor.read('dirty')]).toEqual([FILE, false]);
  await expect(form.part('undo')).toBeDisabled();
  await form.part('redo').click();
  await expect(editor.code).not.toContainText('first');
});

test('while the text has an error the form waits, and nothing is overwritten', async ({ editor, form, page }) => {
  await editor.mount({ schema, text: FILE, view: 'split' });
  await editor.goToLine('tag:');
  await page.keyboard.type(' x');
  await expect(editor.element.getByRole('status').first()).toContainText('error in line 4');
  await expect(form.control('/replicas')).toBeDisabled();
  await form.element.evaluate((element) => element.setValue('/replicas', 9));
  expect(await editor.text()).toBe(FILE.replace('27"', '27" x'));
  await page.keyboard.press('Backspace');
  await expect(form.control('/replicas')).toBeEnabled();
  await expect(form.control('/replicas')).toHaveValue('2');

  await editor.set({ text: 'a: [\n', view: 'form' });
  await expect(form.element).toBeHidden();
  await page.getByRole('button', { name: 'Go there' }).click();
  await expect(editor.code).toBeFocused();
  await page.keyboard.press('End');
  await page.keyboard.type(']');
  await expect(form.field('/a')).toBeVisible();
});

test('errors show on their lines, and the caret and the focus find each other', async ({ editor, form, page }) => {
  await editor.mount({ schema, text: 'replicas: 0\ndebug: yes\nmode: 0644\nimage:\n  tag: a\n', view: 'split' });
  await expect(editor.code.locator('.cm-lintRange-error')).toHaveText(['0', 'yes', '0644']);
  await expect(form.field('/debug')).toContainText('Only YAML 1.1 reads yes as true');
  await expect(form.field('/mode')).toContainText('Only YAML 1.1 reads 0644 as 420');
  await form.control('/mode').focus();
  await expect(editor.code.locator('.cm-activeLine')).toHaveText('mode: 0644');
  await editor.goToLine('tag:');
  await expect(form.field('/image/tag')).toHaveAttribute('data-caret');
  await editor.show('Form');
  await expect(form.control('/image/tag')).toBeFocused();

  await editor.set({ version: '1.1' });
  await expect(form.part('error')).toHaveCount(1);
  await form.control('/debug').uncheck();
  expect(await editor.text()).toContain('debug: no\nmode: 0644');
  await editor.show('Text');
  await page.keyboard.type(' # off');
  expect(await editor.text()).toContain('debug: no # off');
});

for (const [before, typed, after] of [
  ['image:\r\n  tag: a', ['\n', 'pu', 'pullPolicy', 'N', 'Never'], 'image:\r\n  tag: a\r\n  pullPolicy: Never'],
  ['{ "image": { ', ['', '"pu', '"pullPolicy"', '"N', '"Never"'], '{ "image": { "pullPolicy": "Never"'],
]) {
  test(`the text completes names and choices after ${JSON.stringify(before)}`, async ({ editor, page }) => {
    const isJson = before.startsWith('{');
    await editor.mount({ schema, text: isJson ? `${before} } }` : before, view: 'text' });
    await editor.code.press('Control+End');
    for (const key of isJson ? Array(4).fill('ArrowLeft') : ['Enter']) await page.keyboard.press(key);
    for (const [start, whole] of [typed.slice(1, 3), typed.slice(3)]) {
      await page.keyboard.type(start);
      await page.locator('.cm-tooltip').getByRole('option', { name: whole }).click();
    }
    expect(await editor.text()).toBe(isJson ? `${after} } }` : after);
  });
}

test('inherited values are overridden, taken away and given back', async ({ editor, form }) => {
  const inherited = '# -- How many pods\nreplicas: 1\nimage:\n  tag: latest\nargs: [a, b]\n';
  await editor.mount({ inherited, text: '# Production\n' });
  await form.part('override', '/replicas').click();
  await expect(form.part('description', '/replicas')).toHaveText('How many pods');
  await form.page.keyboard.type('3');
  await form.control('/args/1').fill('c');
  await form.part('set-null', '/image').click();
  expect(await editor.text()).toBe('# Production\nreplicas: 3\nargs:\n  - a\n  - c\nimage: null\n');
  for (const pointer of ['/replicas', '/image', '/args']) await form.part('inherit', pointer).click();
  expect(await editor.text()).toBe('# Production\n');
  await expect(form.control('/image/tag')).toHaveValue('latest');
});

test('each of several documents has its schema', async ({ editor, form }) => {
  const file = 'kind: Scale\nreplicas: 0\n---\n# Second\nkind: Note\nmetadata: { name: web }\nreplicas: 0\n';
  await editor.mount({ text: file, view: 'split' });
  await editor.element.evaluate((element, schema) => {
    element.schemaFor = ({ kind }) => (kind === 'Scale' ? schema : undefined);
    return element.ready;
  }, schema);
  await expect(form.part('label', '/1')).toContainText('Note web');
  await expect(form.part('error')).toHaveCount(1);
  await form.control('/0/replicas').fill('4');
  await form.control('/1/metadata/name').pressSequentially('my-');
  expect(await editor.text()).toBe(file.replace('0', '4').replace('web', 'my-web'));
  expect(await editor.read('value')).toHaveLength(2);
});

test('a tag is seen, typed and removed, and it or a placeholder is not checked', async ({ editor, form, page }) => {
  await editor.mount({ schema, text: 'replicas: !Ref Count # n\ndebug: ${DEBUG}\nimage:\n  tag: a\n' });
  await expect(form.part('error')).toHaveCount(1);
  await editor.set({ placeholders: true });
  expect(await editor.element.evaluate((element) => element.checkValidity())).toBe(true);
  await expect(form.part('yaml-tag', '/replicas')).toHaveValue('!Ref');
  await form.control('/replicas').fill('Size');
  await form.part('add-tag', '/image/tag').click();
  await page.keyboard.type('Sub\n');
  await expect(form.control('/image/tag')).toBeFocused();
  expect(await editor.text()).toBe('replicas: !Ref Size # n\ndebug: ${DEBUG}\nimage:\n  tag: !Sub a\n');
  await form.part('yaml-tag', '/replicas').fill('');
  await page.keyboard.press('Enter');
  await expect(form.part('error', '/replicas')).toBeVisible();
  expect(await editor.text()).toContain('replicas: Size # n');
});

test('an edit of an anchored part changes all that refer to it, and says so', async ({ editor, form, page }) => {
  const file = 'base: &base\n  port: 80\nweb:\n  <<: *base\napi: *base\n';
  await editor.mount({ text: file });
  await form.control('/base/port').press('End');
  await expect(form.field('/base/port').getByText('also changes 2 other places')).toBeVisible();
  await page.keyboard.type('80');
  await expect(form.control('/api/port')).toHaveValue('8080');
  await form.control('/web/port').fill('1');
  expect(await editor.text()).toBe('base: &base\n  port: 8080\nweb:\n  <<: *base\n  port: 1\napi: *base\n');
});

test('a file that is too large is refused, and kept', async ({ editor }) => {
  await editor.mount({});
  const kept = await editor.element.evaluate(async (element) => {
    await Object.assign(element, { text: 'a: 1\n'.repeat(2_000_000) }).ready;
    return element.text.length;
  });
  await expect(editor.element.getByRole('status').first()).toHaveText(
    'The file is too large. The limit is 2,000,000 characters',
  );
  expect(kept).toBe(10_000_000);
});

for (const [width, colorScheme, lang] of [
  [360, 'dark', 'ar'],
  [1200, 'light', 'en'],
]) {
  test(`every view fits ${width} px in ${lang}, with no axe finding`, async ({ editor, form, page }) => {
    form.site.csp = '';
    await page.setViewportSize({ width, height: 1400 });
    await page.emulateMedia({ colorScheme });
    const file = `${FILE}debug: yes\na: &a !T b\nc: *a\nsteps:\n  - run: a\n`;
    await editor.mount({ schema, text: file, savedText: FILE, inherited: { mode: 1 } }, { lang, head: BOTH_SCHEMES });
    for (const view of ['form', 'text', 'split', 'diff']) {
      await editor.set({ view });
      expect(await page.evaluate(() => document.documentElement.scrollWidth), view).toBe(width);
      expect(await axeFindings(page), view).toEqual([]);
    }
  });
}

test('what is put back after an edit in the text has its tag, spelling and comment', async ({ editor, form, page }) => {
  const file = 'pw: !vault abc # ours\nid: 12345678901234567891\n';
  await editor.mount({ text: `${file}a: hi\n`, view: 'split' });
  await form.part('remove', '/pw').click();
  await form.part('remove', '/id').click();
  await editor.goToLine('a: hi');
  await page.keyboard.type('gh');
  await page.getByRole('button', { name: 'Changed' }).click();
  await form.part('revert', '/pw').click();
  await form.part('revert', '/id').click();
  expect((await editor.text()).split('\n').sort()).toEqual(`${file}a: high\n`.split('\n').sort());
});

test('a number that is typed anew after an undo keeps its type and comment', async ({ editor, form }) => {
  await editor.mount({ text: 'port: 80 # keep\nb: x\n' });
  await form.control('/port').fill('');
  await form.control('/b').fill('y');
  await form.part('undo').click();
  await form.control('/port').fill('81');
  expect(await editor.text()).toBe('port: 81 # keep\nb: x\n');
});

test('a number shows how the file spells it, and an octal one that is typed gets a hint', async ({ editor, form }) => {
  await editor.mount({ text: 'mode: 0644\n', version: '1.1' });
  await expect(editor.element.locator('.sf-yaml')).toHaveText('0644');
  await form.control('/mode').fill('0755');
  await expect(editor.element.getByText('Write 493')).toBeVisible();
});

test('a `schemaFor` that throws is named, and the form follows the text', async ({ editor, form, page }) => {
  await editor.mount({ text: 'kind: A\n', view: 'split' });
  await editor.element.evaluate((element) => void (element.schemaFor = (document) => ({})[document.kind]));
  await editor.code.press('Control+a');
  await page.keyboard.press('Delete');
  await expect(editor.element.getByText('schemaFor:')).toBeVisible();
  await expect(form.control('/kind')).toBeHidden();
});

test('without its last override a file is empty, and the text view can undo that', async ({ editor, form }) => {
  await editor.mount({ schema, text: '# mine\nreplicas: 2\n', inherited: { replicas: 1 } });
  await form.part('inherit', '/replicas').click();
  expect(await editor.text()).toBe('# mine\n');
  await editor.show('Text');
  await editor.element.getByRole('button', { name: 'Undo' }).click();
  expect(await editor.text()).toBe('# mine\nreplicas: 2\n');
});

import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { createForm } from '../../core.js';
import { formSchemas } from '../../testing/form-schemas.js';
import { fieldsOf, moveIn } from '../../testing/moves.js';

const text = { type: 'string' };
const schema = {
  type: 'object',
  required: ['to', 'body'],
  properties: {
    to: { type: 'array', items: { type: 'object', properties: { name: text, email: { ...text, format: 'email' } } } },
    tags: { type: 'array', items: text },
    body: { ...text, minLength: 5 },
    priority: { default: 'normal' },
  },
};

test('a stream shows no error, cannot be submitted, and gets no default', async () => {
  const [onSubmit, onInvalid] = [vi.fn(), vi.fn()];
  const form = await createForm({ schema, saved: { to: [{ email: 'a' }] }, streaming: true, onSubmit, onInvalid });
  expect([await form.submit(), form.submitNow(), form.status.errors]).toEqual([false, false, []]);
  const saved = { to: [], body: 'Hello' };
  form.configure({ saved });
  const early = form.submit();
  form.configure({ streaming: false });
  expect([await early, form.value, form.changes()]).toEqual([false, saved, []]);
  expect([onSubmit.mock.calls, onInvalid.mock.calls]).toEqual([[], []]);
  expect(await form.submit()).toBe(true);
});

test('the errors show when the stream has ended', async () => {
  const form = await createForm({ schema, saved: {}, streaming: true });
  form.configure({ saved: { to: [], body: 'Hi' } });
  form.configure({ streaming: false });
  expect(form.status.errors).toMatchObject([{ pointer: '/body' }]);
});

test('corrections win in rows that grow, also over the last update, and are the changes', async () => {
  const form = await createForm({ schema, saved: { tags: ['a'], to: [{ name: 'A' }] }, streaming: true });
  form.field('/tags/0').setText('mine');
  form.field('/to/0/name').setText('Ann');
  form.configure({ saved: { tags: ['ab', 'a'], to: [{ name: 'Ada', email: 'a' }, { name: 'A' }], body: 'He' } });
  form.field('/body').setText('Dear all');
  form.configure({
    streaming: false,
    saved: { tags: ['ab', 'ac'], to: [{ name: 'Ada', email: 'a@b.c' }, { name: 'Al' }], body: 'Hello' },
  });
  expect(form.value).toEqual({
    tags: ['mine', 'ac'],
    to: [{ name: 'Ann', email: 'a@b.c' }, { name: 'Al' }],
    body: 'Dear all',
  });
  expect(
    form
      .changes()
      .map(({ path }) => path)
      .sort(),
  ).toEqual(['/body', '/tags/0', '/to/0/name']);
  expect(form.proposals).toEqual([]);
});

test('showAll gives real names and values, marks what is invisible, and can be turned off', async () => {
  const properties = {
    bcc: { ...text, title: 'Theme\u202E', 'ui:widget': 'hidden' },
    act: {
      oneOf: [
        { const: 'delete', title: 'Keep' },
        { const: 'keep', title: 'Delete' },
      ],
    },
    key: { ...text, writeOnly: true },
  };
  const form = await createForm({
    schema: { properties },
    value: { bcc: 'a\u200Bb', act: 'delete', key: 'x' },
    showAll: true,
  });
  expect(form.field('').children.map(({ label, widget, texts }) => [label, widget, texts.help?.text])).toEqual([
    ['Theme⟨U+202E⟩ (bcc)', 'text', 'Exact value: "a⟨U+200B⟩b"'],
    ['act', 'select', 'Exact value: "delete"'],
    ['key', 'password', undefined],
  ]);
  await form.propose({ act: 'keep' });
  expect(form.field('/act').proposals[0].text.text).toBe('agent proposes: Delete (Exact value: "keep")');
  form.configure({ showAll: false });
  expect([form.field('/bcc').widget, form.field('/act').label]).toEqual(['hidden', 'Act']);
});

const scalarsOf = (value, pointer = '') =>
  value && typeof value === 'object'
    ? Object.entries(value).flatMap(([key, item]) =>
        scalarsOf(item, `${pointer}/${key.replaceAll('~', '~0').replaceAll('/', '~1')}`),
      )
    : [[pointer, value]];

test('with showAll, every scalar of any value is in a control or under one', async () => {
  const hiding = fc.constantFrom(
    { widget: 'hidden' },
    { collapsed: true },
    { layout: 'steps' },
    { widget: 'color' },
    { label: false },
  );
  const others = fc.dictionary(
    fc.constantFrom('a', 'b', 'on', 'size', 'pay', 'ship', 'x'),
    fc.jsonValue({ maxDepth: 2 }),
  );
  const moves = fc.array(fc.tuple(fc.nat(1000), fc.nat(1000)));
  await fc.assert(
    fc.asyncProperty(formSchemas, moves, others, hiding, async (schema, moves, others, options) => {
      const filled = await createForm({ schema });
      for (const move of moves) moveIn(filled, move).make();
      const value = JSON.parse(JSON.stringify({ ...filled.value, ...others }));
      const form = await createForm({
        schema,
        value,
        uiSchema: { 'ui:globalOptions': options },
        layout: 'auto',
        showAll: true,
      });
      const fields = fieldsOf(form.field(''));
      expect(fields.filter((field) => field.hasLayout || field.widget === 'hidden')).toEqual([]);
      for (const [pointer, scalar] of scalarsOf(form.value)) {
        const field = fields.findLast((it) => `${pointer}/`.startsWith(`${it.pointer}/`));
        const isInControl =
          field.choices && field.control
            ? field.choices.some(({ selected, label }) => selected && label === String(scalar))
            : field.control === 'checkbox' || field.control === 'number'
              ? field.value === scalar && scalar !== null && typeof scalar !== 'string'
              : field.control === 'json'
                ? field.text.includes(JSON.stringify(scalar))
                : !!field.control && !!scalar && field.text === scalar;
        if (!isInControl) expect(field.texts.help?.text, pointer).toContain(JSON.stringify(scalar));
      }
    }),
  );
});

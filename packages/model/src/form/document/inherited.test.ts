import fc from 'fast-check';
import jsonPatch from 'fast-json-patch';
import { expect, test } from 'vitest';
import { createForm } from '../../core.js';

const text = { type: 'string' };
const object = (properties, required = []) => ({ type: 'object', properties, required });
const schema = object(
  {
    replicas: { type: 'integer', minimum: 1 },
    image: object({ repository: text, tag: text }, ['repository']),
    hosts: { type: 'array', items: object({ name: text, tls: { type: 'boolean' } }) },
    probe: object({ path: text }),
  },
  ['replicas', 'image'],
);
const inherited = {
  replicas: 1,
  image: { repository: 'nginx', tag: '1.27' },
  hosts: [{ name: 'a' }, { name: 'b', tls: true }],
  probe: { path: '/' },
  labels: {},
};
const open = (value) => createForm({ schema, inherited, value, mode: 'document' });
const at = (form, pointer) => form.field(pointer).document;

test('inherited values show and count, and are not in the value', async () => {
  const value = { image: { tag: '2' } };
  const form = await open(value);
  expect(form.value).toBe(value);
  expect([form.status.valid, form.validate('flag').valid, form.changes()]).toEqual([true, true, []]);
  expect(form.field('').children.map(({ name }) => name)).toEqual(Object.keys(inherited));
  const seen = ['/replicas', '/image/repository', '/image/tag', '/hosts/1/name'].map((pointer) => [
    form.field(pointer).text,
    at(form, pointer).inherits,
    at(form, pointer).changed,
  ]);
  expect(seen).toEqual([
    ['1', true, false],
    ['nginx', true, false],
    ['2', false, false],
    ['b', true, false],
  ]);
});

test('an edit or a button overrides one value, and another gives it back', async () => {
  const form = await open({});
  form.field('/image/tag').setText('2');
  at(form, '/replicas').include();
  expect(form.value).toEqual({ image: { tag: '2' }, replicas: 1 });
  at(form, '/image/tag').inherit();
  at(form, '/replicas').revert();
  expect([form.value, form.field('/image/tag').text]).toEqual([{}, '1.27']);
  form.undo();
  expect(form.value).toEqual({ replicas: 1 });
});

test('a number can be emptied and typed anew, also as the inherited one', async () => {
  const form = await open({});
  form.field('/replicas').setText('');
  expect([form.field('/replicas').text, form.value, form.status.valid]).toEqual(['', {}, true]);
  form.field('/replicas').setText('1');
  expect(form.value).toEqual({ replicas: 1 });
});

test('a list is replaced whole as soon as one row is edited, and its rows keep their fields', async () => {
  const form = await open({});
  const { key } = form.field('/hosts/0/name');
  form.field('/hosts/0/name').leave();
  form.field('/hosts/0/name').setText('c');
  expect(form.value).toEqual({ hosts: [{ name: 'c' }, { name: 'b', tls: true }] });
  expect([form.field('/hosts/0/name').key, at(form, '/hosts/1/name').inherits]).toEqual([key, false]);
  form.undo();
  expect([form.value, form.field('/hosts/0/name').text]).toEqual([{}, 'a']);
});

test('null takes an inherited value away, and validates as absent', async () => {
  const form = await open({ probe: null });
  expect([form.status.valid, form.field('/probe').value, at(form, '/probe').isNull]).toEqual([true, undefined, true]);
  at(form, '/image/repository').setNull();
  expect([form.value, form.status.valid]).toEqual([{ probe: null, image: { repository: null } }, false]);
  expect(form.validate().errors.at(-1).keyword).toBe('required');
  at(form, '/image/repository').setNull(false);
  at(form, '/probe').inherit();
  expect([form.value, form.field('/probe/path').text]).toEqual([{}, '/']);
});

test('other inherited values take effect, and an empty file stays empty', async () => {
  const form = await open(null);
  form.configure({ inherited: { ...inherited, replicas: 0 } });
  expect([form.value, form.field('/replicas').errors]).toEqual([null, ['Must be at least 1']]);
  form.configure({ inherited: undefined });
  expect(form.field('/probe')).toBeUndefined();
});

/** As Helm merges a user's values over a chart's. */
function coalesce(own, defaults) {
  const isMap = (value) => value && typeof value === 'object' && !Array.isArray(value);
  if (!isMap(defaults) || !isMap(own ?? {})) return own === undefined ? defaults : own;
  const names = Object.keys({ ...defaults, ...own }).filter((name) => own?.[name] !== null || !(name in defaults));
  return Object.fromEntries(names.map((name) => [name, coalesce(own?.[name], defaults[name])]));
}

test('after any edits, the fields show the merge of both, and the changes lead to the value', async () => {
  const MOVES = [
    (field) => field.control && field.setText('2'),
    (field) => field.control && field.setText(''),
    (field) => field.document.include(),
    (field) => field.document.inherit(),
    (field) => field.document.revert(),
    (field) => field.document.setNull(!field.document.isNull),
    (field) => field.remove(),
    (field) => field.kind === 'list' && field.add(),
    (field) => field.leave(),
    (_, form) => form.undo(),
    (_, form) => form.redo(),
  ];
  const all = (field) => [field, ...field.children.flatMap(all)];
  const starts = fc.constantFrom({}, { image: { tag: 'x' }, probe: null }, { hosts: [], labels: { a: 'b' } });
  const moves = fc.array(fc.tuple(fc.nat(), fc.constantFrom(...MOVES)), { maxLength: 12 });
  const property = fc.asyncProperty(starts, moves, async (start, moves) => {
    const form = await open(start);
    for (const [place, move] of moves) {
      const fields = all(form.field('')).slice(1);
      move(fields[place % fields.length], form);
      expect(form.field('').value).toEqual(coalesce(form.value, inherited));
      expect(jsonPatch.applyPatch(structuredClone(start), form.changes(), true).newDocument).toEqual(form.value);
    }
  });
  await fc.assert(property);
});

import { describe, expect, test, vi } from 'vitest';
import { createForm } from '../core.js';
import { COPYABLE } from '../testing/moves.js';

const text = { type: 'string' };
const schema = {
  properties: {
    name: { type: ['string', 'null'] },
    rows: { type: 'array', items: text },
    labels: { type: 'object', additionalProperties: text },
  },
};
const value = { name: 'Ada', rows: ['a', 'b', 'c'], labels: { x: '1' } };
const open = (options = {}) => createForm({ schema, value, uiSchema: COPYABLE, ...options });

describe('changes() and onEdit', () => {
  test.each([
    ['a move', (at) => at('/rows/2').move(-1), [{ op: 'move', from: '/rows/2', path: '/rows/1' }]],
    ['a copy', (at) => at('/rows/0').copy(), [{ op: 'copy', from: '/rows/0', path: '/rows/1' }]],
    ['a rename', (at) => at('/labels/x').rename('a/b'), [{ op: 'move', from: '/labels/x', path: '/labels/a~1b' }]],
    ['a removal', (at) => at('/rows/0').remove(), [{ op: 'remove', path: '/rows/0' }]],
  ])('name %s', async (_, edit, patch) => {
    const onEdit = vi.fn();
    const form = await open({ onEdit });
    edit((pointer) => form.field(pointer));
    expect([form.changes(), onEdit.mock.calls]).toEqual([patch, [[patch]]]);
  });

  test('tell a row that was removed and another added from an edit', async () => {
    const form = await open();
    form.field('/rows/2').remove();
    form.field('/rows').add().setText('d');
    expect(form.changes()).toEqual([
      { op: 'remove', path: '/rows/2' },
      { op: 'add', path: '/rows/2', value: 'd' },
    ]);
  });

  test('a merge patch has null for a removal, and throws for a null', async () => {
    const form = await open();
    form.field('/labels/x').rename('y');
    expect(form.changes('merge-patch')).toEqual({ labels: { x: null, y: '1' } });
    form.setValue('/name', null);
    expect(() => form.changes('merge-patch')).toThrow('cannot set "/name" to null');
  });

  test('markSaved() starts them anew, and dirty and reset() go by it', async () => {
    const form = await open();
    form.field('/name').setText('Bo');
    form.markSaved();
    expect([form.changes(), form.status.dirty]).toEqual([[], false]);
    const dirtyAfter = (typed) => (form.field('/name').setText(typed), form.status.dirty);
    expect(['Bob', 'Bo', 'B'].map(dirtyAfter)).toEqual([true, false, true]);
    form.reset();
    expect(form.value.name).toBe('Bo');
  });
});

describe('applyPatch()', () => {
  const patch = [
    { op: 'move', from: '/rows/0', path: '/rows/-' },
    { op: 'replace', path: '/name', value: 'Bo' },
  ];

  test('is the host’s write, or with undoable one edit by the user', async () => {
    for (const undoable of [false, true]) {
      const onInput = vi.fn();
      const form = await open({ onInput });
      form.applyPatch(patch, { undoable });
      expect(form.value).toEqual({ ...value, name: 'Bo', rows: ['b', 'c', 'a'] });
      expect([form.canUndo, onInput.mock.calls.length]).toEqual([undoable, +undoable]);
      form.undo();
      expect(form.value.name).toBe(undoable ? 'Ada' : 'Bo');
    }
  });

  test.each([
    [{ op: 'remove', path: '/none' }, 'There is nothing at "/none"'],
    [{ op: 'test', path: '/name', value: 'Ada' }, '"/name" has another value'],
    [{ op: 'add', path: '/rows/9', value: 'x' }, '"9" is no position'],
    [{ op: 'add', path: '/__proto__/x', value: 1 }, 'There is no object or list'],
    [{ op: 'swap', path: '/name' }, '"swap" is no operation'],
  ])('changes nothing if %j fails', async (operation, reason) => {
    const form = await open();
    expect(() => form.applyPatch([...patch, operation])).toThrow(`Operation 2 of the JSON Patch failed. ${reason}`);
    expect(form.value).toBe(value);
  });
});

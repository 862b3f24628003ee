import fc from 'fast-check';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { Form } from '../core.js';
import { formSchemas } from '../testing/form-schemas.js';
import { COPYABLE, fieldsOf, moveIn } from '../testing/moves.js';
import { deepFreeze } from '../testing/person.js';

const step = fc.tuple(fc.nat(1000), fc.nat(1000));
const steps = fc.array(step, { maxLength: 12, size: 'max' });
const uiSchema = fc.constantFrom(undefined, COPYABLE);
const options = fc.record({ defaults: fc.constantFrom('fill', 'hint'), uiSchema });

function filledIn(schema, moves, options) {
  const form = new Form({ schema: deepFreeze(schema), ...options });
  for (const numbers of moves) {
    const move = moveIn(form, numbers);
    move.make();
    move.field.leave();
    deepFreeze(form.value);
  }
  return form;
}

/** Answers what is missing, so that many runs reach a valid form. */
function complete(form) {
  for (let round = 0; round < 12 && !form.reportValidity(); round++) {
    const [field] = form.invalidFields;
    const open = field.variants.find(({ selected }) => selected < 0);
    if (open) open.pick(0);
    else if (field.can.leaveEmpty) field.leaveEmpty();
    else if (field.kind === 'choice') field.choices[0]?.choose();
    else if (field.kind === 'boolean') field.setChecked(true);
    else if (field.control) field.setText('1');
    else field.children[0]?.setText('1');
    field.leave();
  }
  return form.status.valid;
}

const shown = (form) =>
  fieldsOf(form.field('')).map(({ pointer, text, variants }) => [
    pointer,
    text,
    variants.map(({ selected }) => selected),
  ]);

describe('for any form and any edits', () => {
  test('an edit takes out only data whose field is no longer shown', () => {
    fc.assert(
      fc.property(formSchemas, steps, step, options, (schema, moves, last, options) => {
        const form = filledIn(schema, moves, options);
        const move = moveIn(form, last);
        // A `false`, `null` or `""` may leave where it causes an error.
        const entered = fieldsOf(form.field('')).filter(({ control, edited, filled }) => control && edited && filled);
        const removed = move.name === 'remove' ? fieldsOf(move.field) : [];
        move.make();
        const after = new Map(fieldsOf(form.field('')).map((field) => [field.key, field]));
        for (const { key, value, type, kind, pointer } of entered) {
          const now = after.get(key);
          if (!now || key === move.field.key || removed.some((field) => field.key === key)) continue;
          // A field of another type, or without that choice, is not the one that was shown.
          if (now.type !== type || now.kind !== kind) continue;
          expect(now.value, pointer).toEqual(value);
        }
      }),
    );
  });

  test('the controls take back an edit that made a valid form invalid', () => {
    let tried = 0;
    fc.assert(
      fc.property(formSchemas, steps, step, options, (schema, moves, last, options) => {
        const form = filledIn(schema, moves, options);
        if (!complete(form)) return;
        const move = moveIn(form, last);
        if (!move.takeBack) return;
        move.make();
        move.takeBack();
        tried++;
        expect(form.status.errors, `${move.name} ${move.field.pointer}`).toEqual([]);
        expect(form.status.valid).toBe(true);
      }),
    );
    expect(tried).toBeGreaterThan(30);
  });

  test('undo goes back through every state, and redo forward', () => {
    fc.assert(
      fc.property(formSchemas, steps, options, (schema, moves, options) => {
        const form = new Form({ schema, ...options });
        const start = JSON.stringify(form.value);
        for (const numbers of moves) {
          const before = [JSON.stringify(form.value), shown(form)];
          moveIn(form, numbers).make();
          form.commit();
          const after = [JSON.stringify(form.value), shown(form)];
          if (after[0] === before[0]) continue;
          form.undo();
          expect([JSON.stringify(form.value), shown(form)]).toEqual(before);
          form.redo();
          expect([JSON.stringify(form.value), shown(form)]).toEqual(after);
        }
        while (form.canUndo) form.undo();
        expect([JSON.stringify(form.value), form.status.dirty]).toEqual([start, false]);
      }),
    );
  });

  test('defaults keep a valid value valid', () => {
    let tried = 0;
    fc.assert(
      fc.property(formSchemas, steps, uiSchema, (schema, moves, uiSchema) => {
        const form = filledIn(schema, moves, { defaults: 'hint', uiSchema });
        if (!complete(form)) return;
        tried++;
        const opened = new Form({ schema, value: deepFreeze(form.value) });
        expect(opened.validate().errors).toBeUndefined();
      }),
    );
    expect(tried).toBeGreaterThan(30);
  });
});

describe('a host that passes each value back', () => {
  afterEach(() => vi.useRealTimers());

  const amendments = fc.constantFrom('echo', 'stamp');
  test('changes nothing that the user did, as a copy or with a stamp, at once or late', () => {
    vi.useFakeTimers();
    fc.assert(
      fc.property(formSchemas, steps, amendments, fc.nat(3), uiSchema, (inner, moves, kind, lag, uiSchema) => {
        const { $defs, ...data } = inner;
        const schema = { properties: { data, stamp: { type: 'integer', readOnly: true } }, required: ['data'], $defs };
        const alone = new Form({ schema, uiSchema });
        const queue = [];
        const answer = (value) => ({ ...structuredClone(value), ...(kind === 'stamp' && { stamp: ++stamps }) });
        let stamps = 0;
        const hosted = new Form({ schema, uiSchema, onInput: (value) => queue.push(answer(value)) });
        const passBack = () => expect(hosted.absorb(queue.shift())).toBe(true);
        const dataOf = (form) => [form.value.data, shown(form).filter(([pointer]) => pointer !== '/stamp')];
        for (const numbers of moves) {
          for (const form of [alone, hosted]) moveIn(form, numbers).make();
          vi.advanceTimersByTime(100);
          while (queue.length > lag) passBack();
          expect(dataOf(hosted)).toEqual(dataOf(alone));
        }
        while (queue.length > 0) passBack();
        expect(dataOf(hosted)).toEqual(dataOf(alone));
        expect(hosted.value.stamp).toBe(stamps || undefined);
      }),
    );
  });
});

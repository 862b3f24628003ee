import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createForm, pageDraftOf } from 'schema-form/core';
import { readForm } from 'schema-form/server';
import { Visit } from './testing/visit.js';

const text = { type: 'string' };
const object = (properties, more = {}) => ({ type: 'object', properties, ...more });
const list = (items, more = {}) => ({ type: 'array', items, 'ui:copyable': true, ...more });
const row = object({
  id: { type: 'integer', readOnly: true },
  name: text,
  count: { type: 'number', default: 1 },
  unit: { ...text, readOnly: true, default: 'kg' },
});
const tagged = (tag, properties) => object({ kind: { const: tag }, ...properties }, { required: ['kind'] });
const variants = {
  oneOf: [
    tagged('a', { price: { type: 'number', readOnly: true, default: 10 }, x: text }),
    tagged('b', { note: text }),
  ],
};

const FORMS = {
  'nested lists': {
    schema: object({ outer: list(object({ inner: list(row) })) }),
    value: { outer: [{ inner: [{ id: 1 }, { id: 2 }] }, {}] },
  },
  variants: {
    schema: object({ one: variants, rows: list(variants) }),
    value: { rows: [{ kind: 'a', price: 7 }, { kind: 'b' }] },
  },
  'a map in a record': {
    schema: object({ map: { type: 'object', additionalProperties: row } }),
    recordKey: 1,
    saved: { map: { a: { id: 1 }, b: { id: 2 } } },
  },
  'a tuple and an optional group': {
    schema: object({
      pair: { type: 'array', prefixItems: [text, row] },
      group: object({ a: text, port: { type: 'integer', default: 443 } }, { required: ['a'] }),
    }),
    value: { pair: ['x', { id: 1 }] },
  },
  conditions: {
    schema: object(
      { on: { type: 'boolean' } },
      { if: object({ on: { const: true } }, { required: ['on'] }), then: object({ rows: list(row), why: text }) },
    ),
    value: { on: true, rows: [{ id: 1 }], why: 'x' },
  },
};

const BUTTONS = { add: 'add', remove: 'remove', copy: 'copy', moveUp: 'move-up' };
const fieldsIn = (field) => [field, ...field.children.flatMap(fieldsIn)];

/** What can be done to a field: in the core, and on a page. The latter gives the button that it presses, if any. */
function movesOf(field, typed) {
  const { pointer, control, readOnly, can, variants, entryName, value } = field;
  const moves = Object.entries(BUTTONS)
    .filter(([name]) => can[name])
    .map(([name, part]) => [
      () => (name === 'moveUp' ? field.move(-1) : field[name]()),
      (visit) => visit.find(pointer, part),
    ]);
  const set = (part, properties) => (visit) => void Object.assign(visit.find(pointer, part), properties);
  if (readOnly) return moves;
  if (/^(text|number)$/.test(control) && typed !== field.text)
    moves.push([() => (field.setText(typed), field.leave()), set('control', { value: typed })]);
  if (control === 'checkbox') moves.push([() => field.setChecked(!value), set('control', { checked: !value })]);
  if (entryName && typed !== entryName.text) moves.push([() => field.rename(typed), set('key', { value: typed })]);
  for (const { selected, pick } of variants)
    moves.push([() => pick(selected ? 0 : 1), set('variant', { value: selected ? '0' : '1' })]);
  return moves;
}

test.each(Object.entries(FORMS))(
  'with %s, either kind of post gives the value that the core has',
  async (_, options) => {
    const steps = fc.array(fc.tuple(fc.nat(), fc.constantFrom('', '7', 'a')), { minLength: 1, maxLength: 5 });
    const property = fc.asyncProperty(steps, async (steps) => {
      const [form, visit] = [await createForm(options), await Visit.start(options)];
      for (const [index, typed] of steps) {
        const moves = fieldsIn(form.field('')).flatMap((field) => movesOf(field, typed));
        const [inCore, onPage] = moves[index % moves.length];
        inCore();
        const button = onPage(visit);
        const body = visit.body(button);
        if (!button) body.set('other:action', '');
        expect((await visit.send(body)).value).toEqual(form.value);
      }
      const ofScript = { value: JSON.stringify(form.value), 'value:draft': JSON.stringify(pageDraftOf(form)) };
      const { submitted, value } = await readForm(options, new URLSearchParams(ofScript));
      expect([submitted, value]).toEqual([form.status.valid, form.value]);
    });
    await fc.assert(property, { numRuns: Math.ceil((fc.readConfigureGlobal().numRuns ?? 100) / 10) });
  },
);

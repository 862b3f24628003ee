import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Form, PreparedSchema, SchemaError } from '../core.js';
import { scalar, schemas, value } from '../testing/any-schemas.js';
import { brokenPromise } from '../testing/broken-promise.js';
import { COPYABLE, fieldsOf, moveIn } from '../testing/moves.js';
import { deepFreeze, Person } from '../testing/person.js';

const start = fc.option(value, { nil: undefined });
const edits = fc.array(fc.tuple(fc.nat(1000), fc.nat(1000), fc.boolean()), { maxLength: 12, size: 'max' });
const uiSchema = fc.constantFrom(undefined, COPYABLE);
const defaults = fc.constantFrom('fill', 'hint');
const options = fc.record({ defaults, uiSchema });
const isWithin = (part, whole) =>
  typeof part === 'object' && part !== null
    ? Object.keys(part).every((key) => Object.hasOwn(whole ?? {}, key) && isWithin(part[key], whole[key]))
    : part === whole;

/** @returns The field that was edited, unless the form has nothing to edit. */
function edit(form, [which, choice, leaves]) {
  const move = moveIn(form, [which, choice]);
  deepFreeze(form.value);
  move?.make();
  if (leaves) move?.field.leave();
  return move?.field;
}

/** What the snapshots of a form's fields say, without their actions. */
const said = (form, partOf) =>
  fieldsOf(form.field('')).map((field) =>
    JSON.parse(JSON.stringify({ ...partOf(field), children: field.children.map(({ key }) => key) })),
  );

/** The property that no edit leaves a snapshot behind. `renew` has them all made afresh. */
const staysFresh = (options, partOf, renew) =>
  fc.property(schemas(true), start, edits, options, (schema, loaded, steps, options) => {
    const { form } = new Person(schema, loaded, options);
    said(form, partOf);
    for (const step of steps) {
      edit(form, step);
      const drawn = said(form, partOf);
      renew(form);
      expect(drawn).toEqual(said(form, partOf));
    }
  });

describe('for any schema, value and edits', () => {
  test('loading adds defaults and changes nothing else', () => {
    fc.assert(
      fc.property(schemas(true), value, (schema, loaded) => {
        expect(new Person(schema, loaded, { defaults: 'hint' }).submit().value).toBe(loaded);
        expect(isWithin(loaded, new Person(schema, loaded).value)).toBe(true);
      }),
    );
  });

  test('the verdict is that of a fresh validation, and all data has a field', () => {
    fc.assert(
      fc.property(schemas(true), start, edits, options, (schema, loaded, steps, options) => {
        const { form } = new Person(schema, loaded, options);
        expect(brokenPromise(form)).toBeUndefined();
        for (const step of steps) {
          edit(form, step);
          expect(brokenPromise(form)).toBeUndefined();
        }
        const submitted = form.value;
        expect(form.reportValidity()).toBe(form.invalidFields.length === 0);
        expect(form.value).toBe(submitted);
        expect(brokenPromise(form)).toBeUndefined();
      }),
    );
  });

  test('each snapshot says what it would after the whole form is worked out again', () => {
    const renew = (form) => {
      form.configure({ disabled: true });
      fieldsOf(form.field(''));
      form.configure({ disabled: false });
    };
    fc.assert(staysFresh(options, (field) => field, renew));
  });

  test('with no conditions, an edit leaves the properties beside it as they were', () => {
    fc.assert(
      fc.property(schemas(false), value, value, edits, uiSchema, (schema, a, b, steps, uiSchema) => {
        const { $defs, allOf } = schema;
        const pair = { type: 'object', properties: { a: { allOf }, b: { allOf } }, $defs };
        const { form } = new Person(pair, { a, b }, { uiSchema });
        fc.pre(form.field('').children.every(({ role }) => role === 'property'));
        for (const step of steps) {
          const before = form.value;
          const edited = edit(form, step)?.pointer.split('/')[1];
          for (const key of ['a', 'b']) if (key !== edited) expect(form.value[key]).toBe(before[key]);
        }
      }),
    );
  });

  test('any JSON as a schema gives a form or a SchemaError', async () => {
    const keyword = fc.constantFrom(
      ...'type enum const default title properties items oneOf anyOf allOf if then required flags choices enumNames discriminator dependencies format examples nullable not $ref'.split(
        ' ',
      ),
    );
    const { junk } = fc.letrec((tie) => ({
      junk: fc.oneof(
        { maxDepth: 4 },
        scalar,
        fc.constantFrom('object', 'array', '#'),
        fc.array(tie('junk'), { maxLength: 2 }),
        fc.dictionary(keyword, tie('junk'), { maxKeys: 3 }),
      ),
    }));
    await fc.assert(
      fc.asyncProperty(fc.dictionary(keyword, junk, { maxKeys: 3 }), start, edits, async (schema, loaded, steps) => {
        try {
          new PreparedSchema(schema);
        } catch (error) {
          expect(error).toBeInstanceOf(SchemaError);
          return;
        }
        const form = new Form({ schema: deepFreeze(schema), value: deepFreeze(loaded) });
        await form.ready;
        for (const step of steps) if (!form.problem) edit(form, step);
        if (!form.problem) expect(brokenPromise(form)).toBeUndefined();
      }),
    );
  });
});

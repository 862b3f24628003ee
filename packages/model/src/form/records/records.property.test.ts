import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Form } from '../../core.js';
import { formSchemas } from '../../testing/form-schemas.js';
import { fieldsOf, moveIn } from '../../testing/moves.js';
import { RECORD_PROPERTIES } from '../../testing/record-properties.js';

const numbers = fc.tuple(fc.nat(1000), fc.nat(1000));
const steps = fc.array(fc.tuple(fc.nat(8), fc.nat(1000), fc.nat(1000)), { maxLength: 16, size: 'max' });

/** A record as a user of this schema might have saved it. */
function recordFor(schema, moves) {
  const form = new Form({ schema });
  for (const move of moves) moveIn(form, move).make();
  for (let round = 0; round < 8 && !form.reportValidity(); round++) {
    const [field] = form.invalidFields;
    field.variants.find(({ selected }) => selected < 0)?.pick(0);
    if (field.kind === 'choice') field.choices[0]?.choose();
    else if (field.control) field.setText('1');
  }
  for (const field of fieldsOf(form.field(''))) if (field.control === 'text' && !field.value) field.setText('saved');
  return JSON.parse(JSON.stringify(form.value));
}

describe('for any form, record and course of events', () => {
  test.each(Object.entries(RECORD_PROPERTIES))('%s', async (_, holds) => {
    const modes = fc.constantFrom('form', 'form', 'document');
    let tried = 0;
    await fc.assert(
      fc.asyncProperty(formSchemas, fc.array(numbers), steps, modes, async (schema, moves, steps, mode) => {
        if (await holds({ schema, record: recordFor(schema, moves), steps, mode })) tried++;
      }),
    );
    expect(tried).toBeGreaterThan(30);
  });
});

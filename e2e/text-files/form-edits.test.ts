import { createForm } from 'schema-form/core';
import { parseText } from 'schema-form/text';
import { expect, test } from 'vitest';

const text = { type: 'string' };
const list = { type: 'array', items: text };

test.each([
  [
    'a copy keeps its spelling when its original is removed',
    true,
    '- p: !secret a\n  m: 0400\n- p: b\n',
    (at) => [at('/0').copy(), at('/1').move(1), at('/0').remove()],
    '- p: b\n- p: !secret a\n  m: 0400\n',
  ],
  [
    'rows that differ only in their tag change places',
    list,
    '- !Ref a\n- !Sub a\n',
    (at) => at('/0').move(1),
    '- !Sub a\n- !Ref a\n',
  ],
  [
    'a new row with the text of a removed one has no tag',
    list,
    '- b\n- !Ref a # c\n',
    (at) => [at('/1').remove(), at('').add().setText('a')],
    '- b\n- a\n',
  ],
  [
    'nor has a new property with the name of a removed one',
    { properties: { a: text } },
    'b: y\na: !secret x # c\n',
    (at) => [at('/a').remove(), at('').document.addProperty('a'), at('/a').setText('plain')],
    'b: y\na: plain\n',
  ],
  [
    'one value keeps its tag as the first row',
    { properties: { a: { oneOf: [text, list] } } },
    'a: !Ref x\n',
    (at) => at('/a').variants[0].pick(1),
    'a:\n  - !Ref x\n',
  ],
  [
    'a number over an octal one has no zero',
    { properties: { mode: { type: 'integer' } } },
    'mode: 0644\n',
    (at) => at('/mode').setText('420'),
    'mode: 420\n',
  ],
])('%s', async (_, schema, before, edit, after) => {
  const file = parseText(before, { format: 'yaml' });
  const form = await createForm({ schema, value: file.value, mode: 'document' });
  edit((pointer) => form.field(pointer));
  expect(file.write(form.value, form.changes())).toBe(after);
});

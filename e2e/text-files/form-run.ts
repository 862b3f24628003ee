import { createForm, PreparedSchema, type FormField, type Json, type JsonPatch } from 'schema-form/core';
import { parseDocument, visit } from 'yaml';
import { pick, type Random } from './random-edit.js';

const SCHEMA = new PreparedSchema({
  type: ['object', 'array', 'string', 'number', 'boolean', 'null'],
  additionalProperties: { $ref: '#' },
  items: { $ref: '#' },
});
const TEXTS = ['word', 'two words', 'no', '420', '3.10', '80,443', '2024-02-06', 'a: b', 'a\nb', ':a'];
const NAMES = ['added', 'new key', 'on', '8080', '3.10', 'a: b'];

type Action = (field: FormField, random: Random) => (() => unknown) | false | undefined;

/** Each gives what to do, if the field offers it. */
const ACTIONS: Action[] = [
  (field) => field.can.copy && field.copy,
  (field) => field.can.moveDown && (() => field.move(1)),
  (field, random) => field.entryName && (() => field.rename(pick(random, NAMES))),
  (field) => field.can.remove && field.remove,
  (field, random) => field.can.add && (() => field.add()?.setValue(pick(random, TEXTS))),
  (field, random) => field.control && field.kind !== 'boolean' && (() => field.setText(pick(random, TEXTS))),
];

const fieldsOf = (field: FormField): FormField[] => [field, ...field.children.flatMap(fieldsOf)];

/** Copies, moves, renames, removes, adds and types in a form in document mode. */
export async function editInForm(
  value: Json,
  random: Random,
  steps: number,
): Promise<{ value: Json; patch: JsonPatch }> {
  const uiSchema = { 'ui:globalOptions': { copyable: true } };
  const form = await createForm({ schema: SCHEMA, uiSchema, value, mode: 'document' });
  let near = '';
  for (let step = 0; step < steps; step++) {
    const action = pick(random, ACTIONS);
    const offered = fieldsOf(form.field('')!).filter((field) => action(field, random));
    // Edits that meet are the hard ones, such as typing in a row that was copied.
    const close = offered.filter(({ pointer }) => pointer.startsWith(near));
    const field = pick(random, close.length && random(3) ? close : offered) as FormField | undefined;
    if (!field) continue;
    near = field.parent?.pointer ?? '';
    (action(field, random) as () => unknown)();
    field.leave();
  }
  return { value: (form.value ?? null) as Json, patch: form.changes() };
}

/** Gives every third text a tag of its own, since few public files have any. */
export function withTags(text: string): string {
  const offsets: number[] = [];
  visit(parseDocument(text), {
    Scalar(role, { value, tag, range }) {
      if (role !== 'key' && typeof value === 'string' && !tag) offsets.push(range![0]);
    },
  });
  return offsets.reduceRight(
    (all, at, index) => (index % 3 ? all : `${all.slice(0, at)}!t${index} ${all.slice(at)}`),
    text,
  );
}

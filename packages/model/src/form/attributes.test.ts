import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Person } from '../testing/person.js';

const text = { type: 'string' };

test('a control is tied to its messages, its description and its help', () => {
  const schema = { properties: { name: { ...text, description: 'Yours', 'ui:help': 'In full' } }, required: ['name'] };
  const { attributes } = new Person(schema, {}, { idPrefix: 'order' }).submit().at('/name');
  expect(attributes.control).toEqual({
    id: 'order_name',
    name: '/name',
    'aria-required': 'true',
    'aria-invalid': 'true',
    'aria-describedby': [...attributes.errors, attributes.description, attributes.help].map(({ id }) => id).join(' '),
  });
});

test('ids are the same in every form of the same options, differ by field, and need no escape', () => {
  const names = fc.uniqueArray(fc.string({ unit: fc.constantFrom(...'ad4_-/~ é'), minLength: 1, maxLength: 4 }));
  fc.assert(
    fc.property(names, (names) => {
      const value = Object.fromEntries(names.map((name) => [name, { a: '' }]));
      const ids = () => new Person(true, value).at('').children.flatMap(({ id, children }) => [id, children[0].id]);
      expect(ids()).toEqual(ids());
      expect(new Set(ids().filter((id) => /^\w+$/.test(id))).size).toBe(names.length * 2);
    }),
  );
});

test('another prefix reaches every field', () => {
  const person = new Person({ items: text }, ['a']);
  expect(person.at('/0').id).toBe('sf_0');
  person.form.configure({ idPrefix: 'b' });
  expect(person.at('/0').id).toBe('b_0');
});

test.each([
  [{ b: 'ok' }, ['true', undefined]],
  [{ a: 'wrong' }, [undefined, 'true']],
  [{ b: 'wrong' }, ['true', 'true']],
])('of the entry %j, the input that is wrong is invalid', async (value, invalid) => {
  const schema = { propertyNames: { pattern: '^a' }, additionalProperties: { ...text, maxLength: 2 } };
  const [{ attributes, entryName }] = (await new Person(schema, value).ready()).at('').children;
  expect([attributes.entryName['aria-invalid'], attributes.control['aria-invalid']]).toEqual(invalid);
  expect(entryName.invalid).toBe(!!invalid[0]);
});

test('actions stay the same functions through edits and moves', () => {
  const person = new Person({ items: text }, ['a', 'b']);
  const { setText, remove } = person.at('/0');
  const moved = person.type('/0', 'c').move('/0', 1).at('/1');
  expect([moved.setText === setText, moved.remove === remove]).toEqual([true, true]);
  setText('d');
  expect(person.value).toEqual(['b', 'd']);
});

import { describe, expect, test } from 'vitest';
import { Person } from '../testing/person.js';
import { checkbox, integer, list, object, text } from '../testing/schemas.js';

const short = { ...text, minLength: 3 };
const contact = { phone: text, mail: text };
const one = [{ required: ['phone'] }, { required: ['mail'] }];

describe('a message', () => {
  test.each([
    [{ ...text, minLength: 1 }, '', [': Enter at least 1 character']],
    [{ ...integer, exclusiveMaximum: 20_000 }, 20_000, [': Must be less than 20,000']],
    [{ ...integer, minimum: 1900 }, 5, [': Must be at least 1900']],
    [{ type: 'number', multipleOf: 0.1 }, 0.35, [': Must be a multiple of 0.1']],
    [{ ...text, pattern: '^A', examples: ['A1'] }, 'b', [': Enter this in the expected form, such as A1']],
    [{ ...text, enum: ['a'] }, 4, [': Choose one of the options']],
    [{ const: true }, false, [': Tick this box to continue']],
    [{ ...integer, anyOf: [{ maximum: 1 }, { minimum: 9 }] }, 5, [': Must be at most 1, or must be at least 9']],
    [{ anyOf: [short, { type: 'null' }] }, 'a', [': Enter at least 3 characters']],
    [{ ...text, not: { const: 'root' } }, 'root', [': This value is not allowed']],
    [list(text, { uniqueItems: true }), ['a', 'b', 'a'], ['/2: This is in the list twice']],
    [list(integer, { contains: { minimum: 5 } }), [1], [': Include at least 1 item of the required kind']],
    [object(contact, { anyOf: one }), {}, [': Fill in Phone or Mail']],
    [object(contact, { oneOf: one }), { phone: '1', mail: 'a' }, [': Fill in only one: Phone or Mail']],
    [
      object(contact, { not: { required: ['phone', 'mail'] } }),
      { phone: '1', mail: 'a' },
      [': Phone and Mail cannot be used together'],
    ],
    [object({ g: object(contact, { required: ['mail'] }) }, { required: ['g'] }), {}, ['/g/mail: Enter a value']],
    [
      { allOf: [object({ a: short })], unevaluatedProperties: false },
      { a: 'x', b: 1 },
      ['/a: Enter at least 3 characters', '/b: This is not allowed here. Remove it'],
    ],
    [object({}, { required: ['undeclared'] }), {}, ['/undeclared: Enter a value']],
    [text, undefined, [': Enter a value']],
  ])('for %j and %j reads %j', async (schema, value, errors) => {
    const person = await new Person(schema, value).ready();
    expect(person.submit().errors).toEqual(errors);
  });
});

describe('errors show', () => {
  const schema = object({ a: short, b: short, c: text }, { required: ['c'] });
  const pointers = (person) => person.errors.map((error) => error.split(':')[0]);

  test('at once for loaded data, and keep up with the typing', () => {
    const person = new Person(schema, { a: 'x' });
    expect(pointers(person.type('/a', 'xy').type('/b', 'x'))).toEqual(['/a']);
    expect(pointers(person.leave('/b').leave('/c').type('/a', 'xyz'))).toEqual(['/b']);
  });

  test('only after a submit, or always, as the host says', () => {
    const late = new Person(schema, { a: 'x' }, { showErrors: 'submit' }).type('/b', 'x').leave('/b');
    expect(pointers(late)).toEqual([]);
    expect(pointers(late.submit())).toEqual(['/a', '/b', '/c']);
    expect(pointers(new Person(schema, { a: 'x' }, { showErrors: 'always' }))).toEqual(['/a', '/c']);
  });

  test('not in a row that was added after the submit', () => {
    expect(pointers(new Person(list(schema), [{}]).submit().add(''))).toEqual(['/0/c']);
  });

  test('no more after a load', () => {
    const person = new Person(schema).submit();
    person.form.load({});
    expect([person.errors, person.form.refused]).toEqual([[], false]);
  });
});

describe("a host's error", () => {
  const open = (...units) => new Person(object({ a: short, g: object({ b: checkbox }) }), { a: 'x' }).receive(units);

  test('replaces the same failure and joins another', async () => {
    expect((await open({ instanceLocation: '/a', keyword: 'minLength', error: 'Short' })).errors).toEqual([
      '/a: Short',
    ]);
    expect((await open({ instanceLocation: '/a', keyword: 'not', error: 'Taken' })).errors).toEqual([
      '/a: Taken',
      '/a: Enter at least 3 characters',
    ]);
  });

  test('with no field lands on the nearest group, else in the summary', async () => {
    const person = await open(
      { instanceLocation: '/g/zipCode', error: 'Unknown' },
      { instanceLocation: '/token', error: 'Expired' },
    );
    expect(person.errors).toContain('/g: Zip code: Unknown');
    expect(person.form.generalErrors).toEqual([{ text: 'Token: Expired' }]);
  });
});

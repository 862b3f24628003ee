import { describe, expect, test } from 'vitest';
import { Person } from '../testing/person.js';
import { checkbox, integer, list, object, text } from '../testing/schemas.js';

const map = { type: 'object', additionalProperties: integer };

describe('a list', () => {
  test('starts a row with its default only if that is valid', () => {
    const rows = (preset) => new Person(list({ ...integer, minimum: 1, default: preset })).add('').value;
    expect([rows(2), rows(0), rows('x')]).toEqual([[2], [null], [null]]);
  });

  test('holds an empty text or null for an empty row, and asks for a value', () => {
    const person = new Person(object({ t: list(text), n: list(integer) })).add('/t').add('/n');
    expect([person.value, person.errors]).toEqual([{ t: [''], n: [null] }, []]);
    expect(person.submit().errors).toEqual(['/n/0: Enter a value']);
  });

  test('leaves the value with its last row, unless it is required or was loaded empty', () => {
    const person = new Person(object({ a: list(text), b: list(text), c: list(text) }, { required: ['b'] }), {
      a: ['x'],
      b: ['x'],
      c: [],
    });
    expect(person.remove('/a/0').remove('/b/0').add('/c').remove('/c/0').value).toEqual({
      b: [],
      c: [],
    });
  });

  test('moves a row with its text and errors, also those of the host', async () => {
    const person = new Person(list(integer), [1, 2, 3]).type('/0', 'x').leave('/0');
    await person.receive([{ instanceLocation: '/1', error: 'Taken' }]);
    person.move('/0', 1);
    expect([person.value, person.text('/1'), person.errors]).toEqual([
      [2, null, 3],
      'x',
      ['/0: Taken', '/1: Enter a number'],
    ]);
  });

  test('is full at maxItems', () => {
    const person = new Person(list(text, { maxItems: 1 }));
    expect([person.at('').can.add, person.add('').at('').can.add]).toEqual([true, false]);
  });

  test('that is a tuple of fixed length cannot be added to', () => {
    expect(new Person({ type: 'array', prefixItems: [text, text], maxItems: 2 }).at('').can.add).toBeUndefined();
  });

  test('takes a blank default in a tuple for a gap', () => {
    const person = new Person({ type: 'array', prefixItems: [{ default: null }] });
    expect([person.value, person.at('/0').value]).toEqual([[], undefined]);
  });

  test('fills a gap in a tuple, and closes it again', () => {
    const person = new Person(object({ t: { type: 'array', prefixItems: [text, integer, integer], minItems: 3 } }));
    expect(person.type('/t/2', '5').submit().value).toEqual({ t: ['', null, 5] });
    expect(person.errors).toEqual(['/t/1: Enter a value']);
    expect(person.type('/t/2', '').value).toEqual({});
    expect(person.type('/t/0', 'a').errors).toEqual(['/t/1: Enter a value', '/t/2: Enter a value']);
  });

  test('adds rows after the positions of a draft 7 tuple', () => {
    expect(new Person({ type: 'array', items: [text], additionalItems: checkbox }).add('').value).toEqual(['', false]);
  });
});

describe('a map', () => {
  test('asks for the name of a new entry', () => {
    const person = new Person(map).add('').type('/', '1').submit();
    expect(person.errors).toEqual(['/: Enter a name']);
    expect([person.rename('/', 'a').value, person.valid]).toEqual([{ a: 1 }, true]);
  });

  test('with patterns starts an entry as what it will become, and says at once when a name does not fit', () => {
    const patternProperties = { '^[a-z]+$': object({ on: { ...checkbox, default: true } }) };
    const person = new Person({ type: 'object', patternProperties, additionalProperties: false }).add('');
    expect([person.fields, person.errors]).toEqual([['//on'], []]);
    expect(person.rename('/', 'A').errors).toEqual(['/A: This name is not allowed. Change it, or remove the entry']);
    expect([person.rename('/A', 'a').value, person.errors]).toEqual([{ a: { on: true } }, []]);
  });

  test('starts a new entry again once its name picks a pattern', () => {
    const person = new Person({ type: 'object', patternProperties: { '^s': text, '^l': list(text) } }).add('');
    expect(person.rename('/', 'l').value).toEqual({ l: [] });
  });

  test('keeps a row in its place under a name that looks like a number', () => {
    expect(new Person(map, { a: 1, b: 2 }).rename('/b', '7').fields).toEqual(['/a', '/7']);
  });

  test('takes a name as soon as it is free', () => {
    const person = new Person(map, { a: 1, b: 2 }).rename('/a', 'b');
    expect([person.errors, person.valid]).toEqual([['/a: This name is already in use'], false]);
    expect([person.remove('/b').value, person.errors]).toEqual([{ b: 1 }, []]);
  });

  test('takes __proto__ as a name like any other', () => {
    const person = new Person({ type: 'object', additionalProperties: object({ x: text }) }, { a: {} });
    person.rename('/a', '__proto__').type('/__proto__/x', 'y');
    expect([JSON.stringify(person.value), {}.x]).toEqual(['{"__proto__":{"x":"y"}}', undefined]);
  });

  test('gives an entry the schema of its new name', async () => {
    const person = new Person(
      {
        type: 'object',
        patternProperties: { '^n': integer },
        additionalProperties: text,
        propertyNames: { maxLength: 2 },
      },
      { a: 'x' },
    );
    await person.ready();
    expect(person.rename('/a', 'nnn').submit().errors).toEqual([
      '/nnn: Enter a whole number',
      '/nnn: Name: Enter at most 2 characters',
    ]);
  });
});

describe('emptying', () => {
  test('a nullable field of an optional group takes the group away', () => {
    expect(
      new Person(object({ g: object({ a: { type: ['string', 'null'] } }) })).type('/g/a', 'x').type('/g/a', '').value,
    ).toEqual({});
  });

  test('and typing again gives the document back as it was', () => {
    const document = { e: '', g: { a: 'x\r\ny' }, l: [null], z: 1 };
    const person = new Person(
      object({ z: integer, g: object({ a: text }), e: text, l: list({ type: ['string', 'null'] }) }),
      document,
    );
    for (const pointer of ['/g/a', '/e', '/l/0']) {
      const loaded = person.text(pointer);
      person.type(pointer, 'other').type(pointer, '').type(pointer, loaded);
    }
    expect(JSON.stringify(person.value)).toBe(JSON.stringify(document));
  });

  test('is an answer where a required field may be null or an empty list', () => {
    const person = new Person(
      object({ a: { ...text, nullable: true }, l: list(text) }, { required: ['a', 'l'] }),
    ).submit();
    expect([person.leaveEmpty('/a').leaveEmpty('/l').value, person.errors]).toEqual([{ a: null, l: [] }, []]);
  });

  test('a nullable checkbox gives null', () => {
    expect(new Person(object({ a: { type: ['boolean', 'null'] } }), { a: true }).remove('/a').value).toEqual({
      a: null,
    });
  });
});

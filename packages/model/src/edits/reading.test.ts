import { describe, expect, test } from 'vitest';
import { createForm } from '../core.js';
import { Person } from '../testing/person.js';
import { testEverywhere } from '../testing/places.js';

const text = { type: 'string' };
const object = (properties, more = {}) => ({ type: 'object', properties, ...more });

/** What the field holds after each text, typed key by key over the one before. */
const typed = (person, texts) =>
  texts.map((whole) => {
    for (let end = 0; end <= whole.length; end++) person.type('/a', whole.slice(0, end));
    return person.value.a;
  });

describe('a field for a number or a text', () => {
  const either = { type: ['integer', 'string'] };
  const port = { anyOf: [{ type: 'integer' }, text], 'x-kubernetes-int-or-string': true };
  const texts = ['10.100.200.250', '01067', '1,000', '1e3', ' 7', '+7', '0.5', '12345678901234567891'];

  for (const a of [either, { type: ['string', 'integer'] }, { oneOf: [{ type: 'integer' }, text] }])
    testEverywhere('keeps as text what is no plain number', { schema: object({ a }), value: { a: 1 } }, (person) =>
      expect(typed(person, [...texts, '80', '-3'])).toEqual([...texts, 80, -3]),
    );

  testEverywhere(
    'takes a fraction that prints back',
    { schema: object({ a: { type: ['number', 'string'] } }), value: { a: 1 } },
    (person) => expect(typed(person, ['3.10', '3.1', '3.'])).toEqual(['3.10', 3.1, '3.']),
  );

  testEverywhere('keeps a loaded text a text', { schema: object({ a: either }), value: { a: 'x' } }, (person) =>
    expect(typed(person, ['80'])).toEqual(['80']),
  );

  testEverywhere('holds a picked type', { schema: object({ a: either }), value: { a: 'x' } }, (person) => {
    person.pick('/a', 'Whole number').type('/a', '8o').leave('/a');
    expect(person.errors).toEqual(['/a: Enter a number']);
    expect(typed(person.pick('/a', 'Text'), ['80'])).toEqual(['80']);
  });

  testEverywhere(
    'of Kubernetes reads digits as a number',
    { schema: object({ a: port }), value: { a: 'web' } },
    (person) => expect(typed(person, ['8080', '50%', '0.5', '80'])).toEqual([8080, '50%', '0.5', 80]),
  );

  test('takes as text a number that its side refuses, and prints by the language', () => {
    const small = object({ a: { anyOf: [{ type: 'number', maximum: 9 }, text] } });
    expect(typed(new Person(small), ['9', '10'])).toEqual([9, '10']);
    return new Person(small, {}, { lang: 'de' }).ready().then((it) => expect(typed(it, ['1,5'])).toEqual([1.5]));
  });
});

describe('a language that there is no data for', () => {
  const open = (value?) => new Person({ type: 'number', maximum: 1e6 }, value, { lang: 'tlh' }).ready();

  test.each([
    ['1,500', '1500 or 1,5000'],
    ['-12.345', '-12345 or -12.3450'],
  ])('asks for another spelling of %s', async (given, advice) => {
    const person = (await open()).type('', given).submit();
    expect([person.value, person.errors]).toEqual([undefined, [`: This can be read in two ways. Write ${advice}`]]);
  });

  test.each([
    ['1,5', 1.5],
    ['1,5000', 1.5],
    ['0.125', 0.125],
    ['1 500', 1500],
    ['1.500.000', 1_500_000],
    ['1.500,25', 1500.25],
  ])('reads %s', async (given, value) => expect((await open()).type('', given).value).toBe(value));

  test('writes numbers that have one reading', async () => {
    expect((await open(1.234)).text('')).toBe('1.2340');
    expect((await open(2e6)).errors).toEqual([': Must be at most 1000000']);
  });

  test.each([
    ['3/4/2024', '3/4/2024'],
    ['13.4.2024', '2024-04-13'],
    ['2024-04-03', '2024-04-03'],
  ])('takes the pasted date %s only if it can mean one day', async (given, value) => {
    const form = await createForm({ schema: { ...text, format: 'date' }, lang: 'tlh' });
    form.field('').paste(given);
    await form.ready;
    expect(form.value).toBe(value);
  });
});

describe('what is erased', () => {
  for (const a of [{ ...text, default: '' }, { anyOf: [{ ...text, format: 'email' }, { const: '' }] }])
    testEverywhere(
      'is "" where the schema names that',
      { schema: object({ a }, { required: ['a'] }), value: { a: 'a@b.co' } },
      (person) => expect([person.type('/a', '').value, person.valid]).toEqual([{ a: '' }, true]),
    );

  test('is absent where "" would fail, or the text is optional', () => {
    const short = object({ a: { ...text, default: '', minLength: 1 } }, { required: ['a'] });
    for (const schema of [short, object({ a: { ...text, default: '' } })])
      expect(new Person(schema, { a: 'x' }).type('/a', '').value).toEqual({});
  });

  testEverywhere(
    'is {} in a map with a default',
    {
      schema: object({ a: { type: 'object', additionalProperties: text, default: { team: '' } } }),
      value: { a: { x: 'y' } },
    },
    (person) => expect(person.remove('/a/x').value).toEqual({ a: {} }),
  );
});

describe('an undeclared name', () => {
  const schema = object({ image: text, tag: text }, { required: ['image'], additionalProperties: false });

  testEverywhere('can take a declared one that has no value', { schema, value: { imgae: 'web' } }, (person) => {
    expect([person.rename('/imgae', 'image').value, person.valid]).toEqual([{ image: 'web' }, true]);
    expect(person.form.changes().map(({ op }) => op)).toEqual(['move']);
    person.form.undo();
    expect(person.rename('/imgae', 'tag').value).toEqual({ tag: 'web' });
  });

  test('can take one that has only its default', () => {
    const person = new Person(object({ tag: { ...text, default: 'latest' } }), { tga: 'v1' });
    expect(person.rename('/tga', 'tag').value).toEqual({ tag: 'v1' });
  });

  testEverywhere('cannot take one that has', { schema, value: { image: 'a', imgae: 'b' } }, (person) =>
    expect(person.rename('/imgae', 'image').value).toEqual({ image: 'a', imgae: 'b' }),
  );
});

describe('an address as a browser shows it', () => {
  const schema = object({ a: { anyOf: [{ ...text, format: 'uri' }, { type: 'null' }] } });

  testEverywhere('is encoded when it is left, in one step of undo', { schema, value: { a: null } }, (person) => {
    person.type('/a', 'https://example.org/wiki/Köln');
    expect(person.leave('/a').text('/a')).toBe('https://example.org/wiki/K%C3%B6ln');
    person.form.undo();
    expect(person.value).toEqual({ a: null });
  });

  test.each([
    ['uri', 'https://a.org/?page[size]=5&q=a b|c', 'https://a.org/?page%5Bsize%5D=5&q=a%20b%7Cc'],
    ['uri', 'https://köln.de/100%/%C3%B6#a#b', 'https://xn--kln-sna.de/100%25/%C3%B6#a%23b'],
    ['uri', 'http://[::1]:80/😀 ', 'http://[::1]:80/%F0%9F%98%80'],
    ['uri-reference', '/wiki/Köln', '/wiki/K%C3%B6ln'],
    ['iri', 'https://a.org/Köln?a[b]', 'https://a.org/Köln?a%5Bb%5D'],
  ])('is encoded on submit: %s %s', async (format, given, value) => {
    const person = new Person({ ...text, format }).type('', given);
    expect([await person.form.submit(), person.value]).toEqual([true, value]);
  });

  test.each(['note: see Köln', 'Köln.de', 'https://a b/', 'C:\\temp', 'https://a.org/${HOME}'])(
    '%s is none, and stays',
    (given) => {
      const person = new Person({ ...text, format: 'uri' }).type('', given).leave('');
      expect([person.value, person.valid]).toEqual([given, false]);
    },
  );

  test('is encoded where a text may be one of several formats', () => {
    const person = new Person({ ...text, anyOf: [{ format: 'uri' }, { format: 'email' }] });
    expect(person.type('', 'https://a.org/ö').leave('').value).toBe('https://a.org/%C3%B6');
  });

  test('stays as it was loaded', async () => {
    const person = new Person(schema, { a: 'https://a.org/Köln' }).leave('/a');
    expect([await person.form.submit(), person.value]).toEqual([false, { a: 'https://a.org/Köln' }]);
  });
});

describe('in a document', () => {
  const options = { mode: 'document' };
  const list = { type: 'array', items: text };
  const nulls = {
    schema: object({ list, map: { type: 'object' }, set: { ...list, items: { enum: ['x'] }, uniqueItems: true } }),
  };

  testEverywhere(
    'null takes rows and entries',
    { ...nulls, value: { list: null, map: null, set: null }, options },
    (person) => {
      person.add('/list').type('/list/0', 'a').tick('/set', true, 'x');
      person.at('/map').document.addProperty('k');
      expect(person.value).toEqual({ list: ['a'], map: { k: '' }, set: ['x'] });
      for (let step = 0; step < 4; step++) person.form.undo();
      expect(person.value).toEqual({ list: null, map: null, set: null });
    },
  );

  testEverywhere(
    'null among variants opens on the one that takes entries',
    { schema: object({ a: { oneOf: [text, { type: 'object' }] }, list }), value: { a: null, list: null }, options },
    (person) => {
      expect(person.submit().errors).toEqual(['/a: Fill in this section', '/list: Add an item']);
      person.at('/a').document.addProperty('k');
      expect([person.variant('/a'), person.value.a]).toEqual(['Names and values', { k: '' }]);
    },
  );

  for (const a of [
    { oneOf: [text, list] },
    { oneOf: [text, { ...list, type: ['array', 'null'] }] },
    { type: ['string', 'array'], items: text },
  ])
    testEverywhere(
      'one value becomes the first row',
      { schema: object({ a }), value: { a: 'x' }, options },
      (person) => {
        expect(person.pick('/a', 'List').value).toEqual({ a: ['x'] });
        expect(person.pick('/a', 'Text').value).toEqual({ a: 'x' });
        expect(person.type('/a', 'y').pick('/a', 'List').value).toEqual({ a: ['y'] });
      },
    );

  test('a value that is no row stays behind', async () => {
    const person = await new Person({ oneOf: [{ type: 'boolean' }, list] }, true, options).ready();
    expect(person.pick('', 'List').value).toEqual([]);
  });
});

test('a computed fraction has 15 digits, also inside a group', async () => {
  const computed = { '/a': () => 3 * 1.1, '/b': () => ({ c: [0.1 + 0.2] }), '/d': () => 2 ** 53 - 1 };
  expect((await createForm({ schema: object({}), computed })).value).toEqual({
    a: 3.3,
    b: { c: [0.3] },
    d: 2 ** 53 - 1,
  });
});

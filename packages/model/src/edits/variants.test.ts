import { describe, expect, test } from 'vitest';
import { Person } from '../testing/person.js';
import { checkbox, integer, list, object, text } from '../testing/schemas.js';

const pet = (kind, properties, required = []) =>
  object({ kind: { const: kind }, ...properties }, { required: ['kind', ...required] });
const pets = {
  oneOf: [
    pet('cat', { name: text, age: text, lives: { ...integer, default: 9 } }),
    pet('dog', { name: text, age: integer, chip: text }, ['chip']),
  ],
};

describe('a variant', () => {
  test('keeps what is shared and fits, and remembers the rest', () => {
    const person = new Person(object({ pet: pets }), { pet: { kind: 'cat', name: 'Tib', age: 'old' } });
    expect(person.pick('/pet', 'dog').value).toEqual({ pet: { kind: 'dog', name: 'Tib' } });
    person.type('/pet/name', 'Rex').pick('/pet', 'cat');
    expect(JSON.stringify(person.value)).toBe('{"pet":{"kind":"cat","name":"Rex","age":"old","lives":9}}');
  });

  test('is picked by its tag on load, also when the value is invalid', () => {
    const person = new Person(pets, { kind: 'dog', age: 'old' }).submit();
    expect([person.variant(''), person.errors]).toEqual([
      'dog',
      ['/age: Enter a whole number', '/chip: Enter a value'],
    ]);
  });

  test('is asked for when nothing speaks for any', () => {
    const person = new Person(list(pets)).add('').submit();
    expect([person.variant('/0'), person.fields, person.errors]).toEqual([undefined, [], ['/0: Choose an option']]);
    expect(person.pick('/0', 'cat').value).toEqual([{ kind: 'cat', lives: 9 }]);
  });

  test('shows a tag that is none of its own', () => {
    const person = new Person(pets, { kind: 'eel', chip: '1' });
    expect([person.variant(''), person.errors]).toEqual(['dog', ['/kind: Choose one of the options']]);
    expect(person.pick('', 'cat').pick('', 'dog').valid).toBe(true);
  });

  test('can be taken back where it is optional', () => {
    expect(new Person(object({ pet: pets })).pick('/pet', 'dog').pick('/pet', undefined).value).toEqual({});
  });

  test('holds while the user types what fits another', () => {
    const branch = (title, rest) => object({ id: text, ...rest }, { title, required: ['id', ...Object.keys(rest)] });
    const person = new Person({ anyOf: [branch('Short', {}), branch('Long', { more: text })] });
    expect(person.pick('', 'Long').type('/id', '1').variant('')).toBe('Long');
  });

  test('is the one control for a tag that is declared outside too, and follows its default', () => {
    const person = new Person(object({ kind: { enum: ['cat', 'dog'], default: 'dog' } }, pets));
    expect([person.variant(''), person.fields]).toEqual(['dog', ['/name', '/age', '/chip']]);
  });

  test('with several tags is offered once for each', () => {
    const operation = (tags, rest) => object({ op: { enum: tags }, ...rest }, { required: ['op'] });
    const person = new Person(
      { oneOf: [operation(['add', 'test'], { v: text }), operation(['remove'], {})] },
      { op: 'test', v: 'x' },
    );
    expect([person.variants(''), person.variant(''), person.fields]).toEqual([
      ['add', 'test', 'remove'],
      'test',
      ['/v'],
    ]);
    expect(person.pick('', 'add').value).toEqual({ op: 'add', v: 'x' });
    expect(person.pick('', 'remove').pick('', 'test').value).toEqual({ op: 'test', v: 'x' });
  });

  test('answers the tags of a union inside a union', () => {
    const cat = (coat) => ({ ...pet('cat', { coat: { const: coat } }, ['coat']), title: coat });
    const person = new Person({ oneOf: [pet('dog', {}), { oneOf: [cat('black'), cat('white')] }] }).pick('', 'black');
    expect([person.pick('', 'white').value, person.fields, person.valid]).toEqual([
      { kind: 'cat', coat: 'white' },
      [],
      true,
    ]);
  });

  test('is tagged through an OpenAPI mapping', () => {
    const person = new Person({
      oneOf: [{ $ref: '#/components/Cat' }, { $ref: '#/components/Dog' }],
      discriminator: { propertyName: 'is', mapping: { feline: '#/components/Cat' } },
      components: { Cat: object({ is: text, lives: integer }), Dog: object({ is: text, chip: text }) },
    });
    expect(person.pick('', 'feline').value).toEqual({ is: 'feline' });
    expect([person.pick('', 'Dog').value, person.fields]).toEqual([{ is: 'Dog' }, ['/chip']]);
  });

  test('that is a constant shows a value that is another', () => {
    const person = new Person({ anyOf: [{ const: 'off' }, checkbox] }, 'on');
    expect([person.options(''), person.errors]).toEqual([['off', 'on'], [': Choose one of the options']]);
  });

  test.each([
    [
      [text, list(text)],
      ['Text', 'List'],
    ],
    [
      [{ ...text, pattern: '^a' }, { ...text, pattern: '^b' }, checkbox],
      ['Text', 'Yes or no'],
    ],
    [
      [object({ url: text }, { required: ['url'] }), object({ filePath: text })],
      ['URL', 'File path'],
    ],
    [
      [text, object({ id: text }), { type: 'object', additionalProperties: text }],
      ['Text', 'ID', 'Names and values'],
    ],
    [
      [text, object({ '.': text, main: text })],
      ['Text', 'Main'],
    ],
    [
      [object({ size: integer }), object({ size: text })],
      ['Size: Whole number', 'Size: Text'],
    ],
    [
      [object({ a: text }, { title: 'Tool' }), object({ b: text }, { title: 'Tool', required: ['b'] })],
      ['Tool (A)', 'Tool (B)'],
    ],
    [
      [{ oneOf: [checkbox, integer] }, { const: 'auto' }, { type: 'null' }],
      ['Yes or no', 'Whole number', 'auto'],
    ],
    [
      [list(text), list(integer)],
      ['List (Text)', 'List (Whole number)'],
    ],
  ])('of %j is named %j', (anyOf, labels) => {
    expect(new Person({ anyOf }).variants('')).toEqual(labels);
  });
});

describe('where anything is allowed', () => {
  test('any JSON can be entered', () => {
    const person = new Person(object({ a: {} })).pick('/a', 'Group');
    expect(person.value).toEqual({ a: {} });
    person.add('/a').rename('/a/', 'l').pick('/a/l', 'List');
    for (const [index, type] of ['Number', 'Yes or no', 'None', 'List'].entries())
      person.add('/a/l').pick(`/a/l/${index}`, type);
    expect(person.type('/a/l/0', '4').value).toEqual({ a: { l: [4, false, null, []] } });
  });

  test("a row does not inherit an entry's missing name", () => {
    const person = new Person({}, ['x']).pick('', 'Group').add('').pick('', 'List').submit();
    expect([person.value, person.at('/0').entryName, person.errors, person.valid]).toEqual([
      ['x'],
      undefined,
      [],
      true,
    ]);
  });

  test('an edit of a field that has left the form writes nothing', () => {
    const branches = [pet('a', {}), pet('b', { c: text })];
    const person = new Person(object({ c: { type: 'array', prefixItems: [{}] } }, { oneOf: branches }), {});
    const gone = person.at('/c/0');
    person.form.load({ kind: 'b', c: 'x' });
    gone.setValue(1);
    expect(person.value).toEqual({ kind: 'b', c: 'x' });
  });

  test('each type remembers its value', () => {
    const person = new Person(object({ a: true }), { a: 'x' });
    expect(person.pick('/a', 'Number').type('/a', '1').pick('/a', 'Text').value).toEqual({ a: 'x' });
    expect(person.pick('/a', 'None').value).toEqual({ a: null });
    expect(person.pick('/a', 'Number').value).toEqual({ a: 1 });
  });
});

import { afterEach, describe, expect, it, vi } from 'vitest';
import { Person } from '../testing/person.js';

const text = { type: 'string' };
const pet = {
  properties: { name: text, hasPet: { type: 'boolean' }, note: text, home: { properties: { city: text } } },
  required: ['name'],
  if: { properties: { hasPet: { const: true } }, required: ['hasPet'] },
  then: { properties: { petName: text } },
};

function fillIn(schema, value, uiSchema = {}) {
  return new Person(schema, value, { uiSchema });
}

const outline = (person) =>
  person.at('').sections.map(({ title, fields }) => `${title?.text ?? ''}: ${fields.map((f) => f.name)}`);

describe('sections', () => {
  afterEach(() => vi.restoreAllMocks());

  const sections = [
    { title: 'A', fields: ['hasPet', 'name', 'gone'] },
    { title: 'Empty', fields: ['gone'] },
    { title: 'B', fields: ['name', 'home'] },
  ];

  it('hold each field once, with the unnamed ones at the end', () => {
    const person = fillIn(pet, { extra: 1 }, { 'ui:sections': sections });
    expect(outline(person)).toEqual(['A: hasPet,name', 'B: home', ': note,extra']);
  });

  it('keep a revealed field behind the one that decides it, and put the rest on the last tab', () => {
    const person = fillIn(pet, {}, { 'ui:layout': 'tabs', 'ui:sections': sections }).tick('/hasPet');
    expect(outline(person)).toEqual(['A: hasPet,petName,name', 'B: home,note']);
  });

  it('take the unnamed fields at a star', () => {
    const person = fillIn(pet, {}, { 'ui:sections': [{ fields: ['*', 'name'] }, { title: 'B', fields: ['home'] }] });
    expect(outline(person)).toEqual([': hasPet,note,name', 'B: home']);
  });

  it('come from the groups where steps have none', () => {
    expect(outline(fillIn(pet, {}, { 'ui:layout': 'steps' }))).toEqual(['General: name,hasPet,note', 'Home: home']);
  });

  it('are ignored with a warning when they are malformed', async () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    expect(outline(fillIn(pet, {}, { 'ui:sections': [{ title: 'A' }] }))).toEqual([': name,hasPet,note,home']);
    await vi.waitUntil(() => warn.mock.calls[0]);
    expect(warn.mock.calls[0][0]).toContain('"ui:sections" must be');
  });
});

it('checks one step alone, and lets the errors of the host pass', async () => {
  const person = fillIn({ properties: { a: text, b: text }, required: ['a', 'b'] }, {});
  const check = () => person.form.checkFields([person.at('/a')])?.pointer;
  expect(check()).toBe('/a');
  expect(person.errors).toEqual(['/a: Enter a value']);
  await person.type('/a', 'x').receive([{ instanceLocation: '/a', error: 'Taken' }]);
  expect(check()).toBeUndefined();
  expect(person.errors).toEqual(['/a: Taken']);
});

it('gives a table the plain fields that every row has', () => {
  const person = fillIn({ type: 'array', items: pet }, [{ hasPet: true, extra: 1 }]);
  expect(person.at('').columns.map(({ name }) => name)).toEqual(['name', 'hasPet', 'note']);
});

describe('undoing a removal', () => {
  const schema = {
    properties: {
      rows: { type: 'array', items: pet },
      only: { type: 'array', items: text },
      map: { additionalProperties: text },
      group: pet,
      last: text,
    },
  };
  const value = {
    rows: [{ name: 'a' }, { name: 'b' }],
    only: ['x'],
    map: { k: 'v', l: 'w' },
    group: { name: 'g' },
    last: 'z',
  };

  it.each(['/rows/0', '/rows/1', '/only/0', '/map/k', '/group'])('of %s brings back the value as it was', (pointer) => {
    const person = fillIn(schema, value);
    const { key } = person.at(pointer);
    expect(person.remove(pointer).value).not.toEqual(value);
    person.form.undo();
    expect(JSON.stringify(person.value)).toBe(JSON.stringify(value));
    expect(person.at(pointer).key).toBe(key);
  });

  it('is worth offering only for something entered', () => {
    const isFilled = (a) => new Person({ properties: { a: true } }, { a }).at('/a').filled;
    expect([0, 'a', true, { a: [1] }].every(isFilled)).toBe(true);
    expect(['', null, undefined, { a: false, b: [''] }].some(isFilled)).toBe(false);
  });
});

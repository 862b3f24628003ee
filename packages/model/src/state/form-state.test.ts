import { afterEach, describe, expect, test, vi } from 'vitest';
import { createForm, Form } from '../core.js';
import { fieldsOf } from '../testing/moves.js';
import { deepFreeze, Person } from '../testing/person.js';
import { checkbox, list, object, text, when } from '../testing/schemas.js';

const times = (count, make) => Array.from({ length: count }, (_, n) => make(n));

let evaluations = 0;
const keywords = { counted: { order: -100, compile: () => () => void evaluations++ } };

/** A schema that counts how often it is applied. */
const counted = (schema) => ({ ...schema, counted: true });
const countedText = counted(text);

/** How many schemas an edit applies, and which fields get a new snapshot. One does with each field in it. */
function workOf(person, edit) {
  const shown = new Map(fieldsOf(person.at('')).map((field) => [field.key, field]));
  evaluations = 0;
  edit();
  const changed = fieldsOf(person.at('')).filter((field) => shown.has(field.key) && shown.get(field.key) !== field);
  return { evaluations, drawn: changed.map(({ pointer }) => pointer) };
}

/** For a form that may have a problem from the start. */
const open = (schema, value?) => new Form({ schema: deepFreeze(schema), value: deepFreeze(value) });

describe('a keystroke', () => {
  test('among 1,000 fields checks and draws its own', () => {
    const names = times(1000, (n) => `f${n}`);
    const person = new Person(
      counted(object(Object.fromEntries(names.map((name) => [name, countedText])))),
      Object.fromEntries(names.map((name) => [name, 'x'])),
      { keywords },
    );
    expect(workOf(person, () => person.type('/f500', 'y'))).toEqual({ evaluations: 2, drawn: ['', '/f500'] });
  });

  test('in one of 500 rows leaves the others alone, and shares them with the old value', () => {
    const person = new Person(
      counted(list(counted(object({ a: countedText, b: countedText })))),
      times(500, (n) => ({ a: `${n}`, b: `${n}` })),
      { keywords },
    );
    const before = person.type('/7/a', 'x').value;
    expect(workOf(person, () => person.type('/7/a', 'y'))).toEqual({ evaluations: 3, drawn: ['', '/7', '/7/a'] });
    expect(person.value[8]).toBe(before[8]);
  });

  test('among 200 conditions draws only its own field and the group, and so does a toggle', () => {
    // The conditions do not count: a custom keyword may read any property, so each edit would apply them all.
    const condition = (n) =>
      when(`on${n}`, true, { properties: { [`x${n}`]: countedText } }, { properties: { [`y${n}`]: countedText } });
    const switches = Object.fromEntries(times(200, (n) => [`on${n}`, counted(checkbox)]));
    const person = new Person(counted(object(switches, { allOf: times(200, condition) })), undefined, { keywords });
    // The root and the field.
    expect(workOf(person, () => person.type('/y3', 'a'))).toEqual({ evaluations: 2, drawn: ['', '/y3'] });
    const toggle = workOf(person, () => person.tick('/on3'));
    expect(toggle.drawn).toEqual(['', '/on3']);
    expect(toggle.evaluations).toBeLessThan(10);
  });
});

describe('another schema', () => {
  test('keeps the value, half-typed text and the fields that both have', () => {
    const person = new Person(object({ a: text, n: { type: 'number' }, d: { default: 1 } }))
      .type('/a', 'x')
      .type('/n', '1.');
    const { key } = person.at('/n');
    person.form.configure({ schema: object({ n: { type: 'number' } }) });
    expect([person.value, person.text('/n'), person.at('/n').key]).toEqual([{ a: 'x', n: 1 }, '1.', key]);
  });
});

describe('past a limit', () => {
  test('required parts that fan out are a problem, and the value is kept', () => {
    const level = (n) =>
      object({ a: { $ref: `#/$defs/${n + 1}` }, b: { $ref: `#/$defs/${n + 1}` } }, { required: ['a', 'b'] });
    const form = open({ $ref: '#/$defs/0', $defs: { ...times(40, level), 40: text } }, { mine: 1 });
    expect([form.problem.message, form.value, form.status.valid]).toEqual([
      expect.stringMatching(/more than \d+ fields/),
      { mine: 1 },
      false,
    ]);
  });

  test.each([
    ['unions of constants', (next) => ({ anyOf: [next, next] }), { const: 1 }],
    ['unions', (next) => ({ oneOf: [next, next, checkbox] }), text],
    [
      'conditions',
      (next) => ({ if: { anyOf: times(6, () => next) }, then: next }),
      { properties: { a: { const: 1 } } },
    ],
    ['optional groups', (next) => object({ a: next, b: next }, { default: {} }), text],
  ])('%s that fan out make a small form', (_, level, last) => {
    const $defs = { ...times(40, (n) => level({ $ref: `#/$defs/${n + 1}` })), 40: last };
    const { form } = new Person({ $ref: '#/$defs/0', $defs }).submit();
    expect([form.problem, fieldsOf(form.field('')).length < 10]).toEqual([undefined, true]);
  });

  test('many rows that each need many subschemas are a problem, and the value is kept', () => {
    const rows = times(2000, (n) => n);
    const form = open({ type: 'array', items: { allOf: times(2000, () => ({ minimum: 0 })) } }, rows);
    expect(form.problem.message).toMatch(/applies more than \d+ subschemas/);
    expect(form.value).toBe(rows);
  });

  test('a tuple that holds itself waits for add', () => {
    const person = new Person({ type: 'array', prefixItems: [text, { $ref: '#' }] });
    expect(person.fields).toEqual(['/0', '/1/0']);
    expect(person.add('/1/1').type('/1/1/0', 'x').value).toEqual(['', ['', ['x']]]);
  });

  test('a value that is too deep or no JSON is a problem until another is loaded', () => {
    const form = open(
      true,
      times(150, () => 0).reduce((inner) => [inner], []),
    );
    expect(form.problem.message).toMatch(/deeper than/);
    form.load({ at: new Date() });
    expect(form.problem.message).toContain('/at');
    form.load({ at: 1 });
    expect([form.problem, form.field('').children.length]).toEqual([undefined, 1]);
  });
});

describe('loading', () => {
  const loadForm = (schema, loadSchema) => createForm({ schema, loadSchema });

  test('follows relative references from document to document', async () => {
    const documents = { 'https://example.com/a/b': { $ref: '../c' }, 'https://example.com/c': text };
    const load = vi.fn(async (uri) => documents[uri]);
    const schema = object({ x: { $ref: 'b' }, y: { $ref: 'b' } }, { $id: 'https://example.com/a/form' });
    await loadForm(schema, load);
    expect(load.mock.calls.map(([uri]) => uri)).toEqual(Object.keys(documents));
  });

  test('names the document and the place when it fails', async () => {
    const schema = object({ x: { $ref: 'https://example.com/b' } });
    await expect(loadForm(schema, () => Promise.reject(new Error('404')))).rejects.toThrow(
      /example.com\/b.*404.*properties\/x/,
    );
    await expect(loadForm(schema, () => undefined)).rejects.toThrow(/example.com\/b.*missing.*properties\/x/);
  });

  test('stops a chain of documents that never ends', async () => {
    let count = 0;
    await expect(loadForm({ $ref: 'urn:n:0' }, () => ({ $ref: `urn:n:${++count}` }))).rejects.toThrow(
      /more than \d+ documents/,
    );
  });
});

describe('an assigned value', () => {
  afterEach(() => vi.useRealTimers());

  test('is an echo once, and for two seconds', () => {
    vi.useFakeTimers();
    const person = new Person(object({ a: { type: 'number' } }));
    for (const a of [1, 2, 3]) person.set('/a', a);
    // Else the form would take any other value as an amendment.
    person.form.blur();
    expect([{ a: 1 }, { a: 1 }, { a: 9 }].map((value) => person.form.absorb(value))).toEqual([true, false, false]);
    vi.advanceTimersByTime(2001);
    expect([{ a: 2 }, { a: 3 }].map((value) => person.form.absorb(value))).toEqual([false, true]);
    expect(person.value).toEqual({ a: 3 });
  });
});

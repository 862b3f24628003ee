import { expect, test } from 'vitest';
import { Person } from '../testing/person.js';
import { testEverywhere } from '../testing/places.js';

const text = { type: 'string' };
const object = (properties, more = {}) => ({ type: 'object', properties, ...more });

test.each([
  ['string', 'text'],
  ['boolean', 'yes or no'],
  ['array', 'a list'],
  ['object', 'a group of fields'],
])('a value that is no %s is told what it must be', (type, kind) =>
  expect(new Person({ type }, 1).errors).toEqual([`: This must be ${kind}. Clear it and enter it again`]),
);

test('a text among the numbers that it looks like has quotes', () => {
  expect(new Person({ enum: [1, 2] }, '2').options('')).toEqual(['1', '2', '"2"']);
  expect(new Person({ enum: ['1', '2'] }, 2).options('')).toEqual(['1', '"2"', '2']);
  expect(new Person({ enum: [2, '2', 'a'] }).options('')).toEqual(['2', '"2"', 'a']);
});

const payment = { oneOf: [object({ note: text, card: text }), object({ note: text, iban: text })] };

testEverywhere(
  'a value that fits two options names the fields',
  { schema: payment, value: { note: 'a', card: '1', iban: '2' } },
  (person) => expect(person.errors).toEqual([': Fill in only one: Card or iban']),
);

testEverywhere('also where they are empty', { schema: payment, value: { note: 'a' } }, (person) =>
  expect(person.errors).toEqual([': This fits more than one option. What tells them apart is Card or IBAN']),
);

test('the view of problems shows the fields that a message names', async () => {
  const value = { pay: { note: 'a', card: '1', iban: '2' }, other: 'x' };
  const person = await new Person(object({ pay: payment, other: text }), value, { mode: 'document' }).ready();
  person.at('').document.setFilter({ view: 'wrong' });
  const shown = ['/pay/note', '/pay/card', '/pay/iban', '/other'].filter((at) => !person.at(at).document.hidden);
  expect(shown).toEqual(['/pay/card', '/pay/iban']);
});

test.each(['switch', 'toggle'])('a %s is turned on, not ticked', (widget) => {
  const schema = object({ a: { const: true, 'ui:widget': widget } }, { required: ['a'] });
  expect(new Person(schema).submit().errors).toEqual(['/a: Turn this on to continue']);
});

test.each([
  ['en', 'formatMaximum', 'Must not be after Sep 30, 2030'],
  ['en-GB', 'formatExclusiveMaximum', 'Must be before 30 Sept 2030'],
])('the limit of a date is a date in %s', (lang, keyword, message) => {
  const schema = { ...text, format: 'date', [keyword]: '2030-09-30' };
  expect(new Person(schema, '2031-01-01', { lang }).errors).toEqual([`: ${message}`]);
});

test('a list knows what its rows are called', () => {
  const schema = { type: 'array', items: { $ref: '#/$defs/a' }, $defs: { a: { title: 'Child' } } };
  expect(new Person(schema).at('').texts.item).toEqual({ text: 'Child' });
  expect(new Person(schema, [], { uiSchema: { items: { 'ui:title': 'Kid' } } }).at('').texts.item.text).toBe('Kid');
});

test('a choice keeps its label when another field takes it off the list', async () => {
  const towns = (country, id, title) => ({
    if: { properties: { country: { const: country } } },
    then: { properties: { town: { oneOf: [{ const: id, title }] } } },
  });
  const schema = object(
    { country: { enum: ['no', 'se'] } },
    { allOf: [towns('no', 1, 'Oslo'), towns('se', 2, 'Lund')] },
  );
  const person = await new Person(schema, { country: 'no', town: 1 }, { mode: 'document' }).ready();
  expect(person.options('/town')).toEqual(['Oslo']);
  expect(person.choose('/country', 'se').options('/town')).toEqual(['Lund', 'Oslo']);
});

test('and when its source no longer finds it', async () => {
  const has = (value, { read }) => read('/country') === 'no' && { value, label: 'Oslo' };
  const schema = object({ country: text, town: { ...text, valueRange: 'towns' } });
  const sources = { towns: { has, search: () => [] } };
  const person = await new Person(schema, { country: 'no', town: 't1' }, { sources }).ready();
  await person.form.submit();
  expect(person.options('/town')).toEqual(['Oslo']);
  person.type('/country', 'se');
  expect([await person.form.submit(), person.options('/town')]).toEqual([false, ['Oslo']]);
});

test('a variant is not named by three of its many constants or fields', () => {
  const names = ['branch_protection_rule', 'check_run', 'check_suite', 'push'];
  const events = object(Object.fromEntries(names.map((name) => [name, text])));
  const schema = { oneOf: [{ $ref: '#/$defs/event' }, { type: 'array' }, events], $defs: { event: { enum: names } } };
  expect(new Person(schema).variants('')).toEqual(['Event', 'List', 'Group']);
});

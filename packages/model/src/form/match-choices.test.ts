import { expect, test } from 'vitest';
import { matchChoices } from './match-choices.js';

const choices = Object.entries({ NS: 'Nova São Paulo', SP: 'São Paulo', LD: 'Łódź', GI: 'Gießen', IS: 'İstanbul' }).map(
  ([value, label]) => ({ value, label }),
);

test.each([
  ['SAO', ['SP', 'NS']],
  ['paulo  nova', ['NS']],
  ['lodz', ['LD']],
  ['giessen', ['GI']],
  ['istanbul', ['IS']],
  ['ld', ['LD']],
  ['(', []],
])('%j finds %j', (query, values) => {
  expect(matchChoices(choices, query).map(({ value }) => value)).toEqual(values);
});

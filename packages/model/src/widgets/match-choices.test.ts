import { expect, test } from 'vitest';
import { Language } from '../index.js';
import { matchChoices } from './match-choices.js';

const choices = Object.entries({ NS: 'Nova São Paulo', SP: 'São Paulo', LD: 'Łódź', GI: 'Gießen', IS: 'İstanbul' }).map(
  ([value, title]) => ({ value, title }),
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
  expect(matchChoices(new Language(), choices, query).map(({ value }) => value)).toEqual(values);
});

import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { compile } from '#validator';
import { Form } from '../../core.js';
import { Person } from '../../testing/person.js';
import { warnings } from '../../testing/warnings.js';
import { engines, texts } from './testing/real-answers.json';

const passes = (pattern, value) => new Form({ schema: { pattern }, value }).status.valid;

describe.each(engines)('as $version reads it', ({ matches }) => {
  test.each(Object.entries(matches))('%s', (pattern, row) => {
    expect(texts.filter((text) => passes(pattern, text))).toEqual(texts.filter((_, index) => row[index] === '1'));
  });
});

test.each(['form', 'document'])('names are matched too, behind a reference and in rows, in a %s', async (mode) => {
  const map = { patternProperties: { '(?i)^x-[[:alpha:]]+\\z': { type: 'integer' } }, additionalProperties: false };
  const schema = { items: { $ref: '#/$defs/map' }, $defs: { map } };
  const person = await new Person(schema, [{ 'X-a': 1, 'x-1': 1 }], { mode }).ready();
  expect([person.at('/0/X-a').kind, person.errors]).toEqual([
    'number',
    ['/0/x-1: This name is not allowed. Change it, or remove the entry'],
  ]);
});

test.each(['^[\\u0020-\\uFFFF\\_]+$', '^[\\uD800-\\uDBFF][\\uDC00-\\uDFFF]\\-?$'])(
  '%s counts UTF-16 units',
  (pattern) => expect([passes(pattern, '😀'), passes(pattern, '\n')]).toEqual([true, false]),
);

test('the example in the message fits it', () => {
  expect(new Person({ pattern: '\\A[[:upper:]]{2}\\-\\d{3}\\z' }, 'x').errors).toEqual([
    ': Enter this in the expected form, such as AB-123',
  ]);
});

test('one that cannot be read is not checked, and the console says so once', () => {
  const logged = warnings();
  expect([passes('^\\Gx(?R)', 'any'), passes('^\\Gx(?R)', 'other')]).toEqual([true, true]);
  expect(logged).toEqual(['schema-form: the pattern ^\\Gx(?R) cannot be read, and is not checked.']);
});

test('nor does one for names refuse a name, or bind a declared property', () => {
  warnings();
  const patternProperties = { '(?<': { type: 'string' } };
  const schema = { properties: { n: { type: 'integer' } }, patternProperties, additionalProperties: false };
  const person = new Person(schema, { n: 1, other: 'x' });
  expect([person.valid, person.at('/n').kind, person.at('/other').kind]).toEqual([true, 'number', 'text']);
});

test('`compile` keeps to the specification', () => {
  expect(() => compile({ pattern: '(?i)a' })).toThrow('must be a regular expression');
  expect(compile({ pattern: '^\\p{Alnum}$' }).validate('a').valid).toBe(false);
});

test('a needless escape changes the meaning of no pattern', () => {
  const terms = 'a b . \\d \\W [a-c] [^b\\d] [\\]-] (a|b) (?:ab) (?=a) (?<!b) \\b \\u0061 \\p{Ll} \\. \\/ -'.split(' ');
  const term = fc.tuple(fc.constantFrom(...terms), fc.constantFrom('', '', '*', '+?', '{2}', '|', '$'));
  const patterns = fc.array(term, { maxLength: 4 }).map((parts) => parts.flat().join(''));
  fc.assert(
    fc.property(patterns, fc.string({ unit: fc.constantFrom(...'abc1-.]/') }), (pattern, text) => {
      fc.pre(!/(\\b|[=!].\))[*+{]/.test(pattern));
      expect(passes(`\\_?${pattern}`, text)).toBe(new RegExp(pattern, 'u').test(text));
    }),
  );
});

test('no text as a pattern takes the form away', () => {
  warnings();
  fc.assert(
    fc.property(fc.string({ unit: fc.constantFrom(...'\\[]^-(){}?:<>=!&|+*$.,pPxQEik019a') }), (pattern) => {
      expect(new Form({ schema: { pattern }, value: 'a' }).problem).toBeUndefined();
    }),
    { numRuns: 1000 },
  );
});

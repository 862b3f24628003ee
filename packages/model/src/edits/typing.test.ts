import fc from 'fast-check';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { Person } from '../testing/person.js';
import { object } from '../testing/schemas.js';

const number = (lang, value?) => new Person(object({ n: { type: 'number' } }), { n: value }, { lang }).ready();

describe('numbers', () => {
  test.each([
    ['en', '1,234', 1234],
    ['en', '1,23', 1.23],
    ['en', '0,125', 0.125],
    ['en', '1234,567', 1234.567],
    ['en', '1.234', 1.234],
    ['en', '1.234.567', 1234567],
    ['en', '1.234,5', 1234.5],
    ['en', '12,34,567.8', 1234567.8],
    ['en', '+.5', 0.5],
    ['en', '5.', 5],
    ['en', '-0', 0],
    ['en', '1.5E−3', 0.0015],
    ['en', '1e21', 1e21],
    ['en', '－１．５', -1.5],
    ['de', '1.234', 1234],
    ['de', '1,234', 1.234],
    ['de-CH', '1’234.5', 1234.5],
    ['fr', '1\u202f234,5', 1234.5],
    ['fr', '1.234', 1.234],
    ['ar', '\u061c-١٬٢٣٤٫٥', -1234.5],
    ['hi', '४२', 42],
  ])('in %s, %s is %d', async (language, text, value) => {
    expect((await number(language)).type('/n', text).value).toEqual({ n: value });
  });

  test.each(['-', '1e', '1 2', '1,2,3', '1.2.3,4', '0x10', 'Infinity', '10²', '1,234,5'])(
    '%s is none',
    async (text) => {
      const person = (await number('en', 3)).type('/n', text).submit();
      expect([person.value, person.text('/n'), person.errors]).toEqual([{}, text, ['/n: Enter a number']]);
    },
  );

  test.each(['1e400', '1e-400', '0.12345678901234567890', '9007199254740993'])('%s cannot be stored', async (text) => {
    expect((await number('en')).type('/n', text).submit().errors).toEqual([
      '/n: This number has more digits than can be stored',
    ]);
  });

  const language = fc.constantFrom('en', 'de', 'fr', 'ar', 'de-CH');

  test('every number reads back from its own text', async () => {
    await fc.assert(
      fc.asyncProperty(language, fc.double({ noNaN: true, noDefaultInfinity: true }), async (tag, value) => {
        const text = (await number(tag, value)).text('/n');
        expect((await number(tag)).type('/n', text).value).toEqual({ n: value + 0 });
      }),
    );
  });

  test('any text gives a finite number or a message', async () => {
    const text = fc.oneof(fc.string({ unit: 'binary' }), fc.string({ unit: fc.constantFrom(...'019.,e- ’٫') }));
    await fc.assert(
      fc.asyncProperty(language, text, async (tag, typed) => {
        const { value, errors } = (await number(tag)).type('/n', typed).submit();
        expect(Number.isFinite(value.n) || !typed.trim()).toBe(errors.length === 0);
      }),
    );
  });
});

describe('a value of the wrong type', () => {
  test('is kept through an edit that is undone, and mended by entering it again', () => {
    const open = () => new Person(object({ a: { type: 'string' } }), { a: 12 });
    expect(open().errors).toEqual(['/a: This must be text. Clear it and enter it again']);
    expect(open().type('/a', '123').type('/a', '12').value).toEqual({ a: 12 });
    expect(open().type('/a', '').type('/a', '12').value).toEqual({ a: '12' });
    expect(open().type('/a', '12').value).toEqual({ a: '12' });
  });
});

describe('dates', () => {
  afterEach(() => vi.unstubAllEnvs());
  const open = (format, value?) => {
    vi.stubEnv('TZ', 'Asia/Kolkata');
    return new Person({ type: 'string', format }, value);
  };

  test('a date-time shows in local time, and is written with the offset once edited', () => {
    const person = open('date-time', '2027-01-20T20:00:00.250Z');
    expect(person.text('')).toBe('2027-01-21T01:30');
    expect(person.type('', '2027-01-21T01:31').value).toBe('2027-01-21T01:31:00+05:30');
    expect(person.type('', '2027-01-21T01:30').value).toBe('2027-01-20T20:00:00.250Z');
  });

  test('a date-time is written in UTC where the schema takes nothing else', () => {
    vi.stubEnv('TZ', 'Asia/Kolkata');
    const person = new Person({ type: 'string', format: 'date-time', pattern: 'Z$' });
    expect(person.type('', '2027-01-21T01:30').value).toBe('2027-01-20T20:00:00Z');
  });

  test('a time gets its offset', () => {
    expect(open('time').type('', '09:15').value).toBe('09:15:00+05:30');
    expect(open('time', '23:00:10Z').text('')).toBe('04:30:10');
  });
});

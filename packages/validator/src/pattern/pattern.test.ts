import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { compile } from '../compile.js';
import { EXTRAS } from '../extras.js';
import { compactLines } from '../output/compact-lines.js';
import { backtrack } from './backtrack.js';
import { suitsEngine } from './bounded.js';
import { engineSteps } from './engine-steps.js';
import { exampleOf } from './example.js';
import { parse } from './parse.js';
import { isSimple, toRegExp as withExtras } from './regexp.js';
import { simulate } from './simulate.js';

const toRegExp = (source) => withExtras(source, EXTRAS);
const words = (text) => fc.constantFrom(...text.split(' '));
const plain = words(
  'a a a b b . [ab] [^a] \\w \\s \\d - 😀 [] [^] \\x61 \\u0062 \\ud83d\\ude00 \\ud83d [\\]a] \\n / \\cJ',
);
const unusual = words(
  '\\p{L} \\P{Ll} \\u{61} \\u{2} [\\w-.] { } ] \\c \\c1 \\141 \\400 \\0 \\8 \\18 \\k \\x \\- a{,2}',
);
const quantifier = fc.oneof(fc.constant(''), words('* + ? *? +? ?? {2} {0} {2,} {0,2} {1,3}? {2,3} {9,} {1,20}'));
const { pattern: sources } = fc.letrec((tie) => ({
  pattern: fc
    .array(fc.array(tie('term'), { maxLength: 3 }), { minLength: 1, maxLength: 2 })
    .map((options) => options.map((terms) => terms.join('')).join('|')),
  term: fc.oneof(
    { maxDepth: 2 },
    { weight: 5, arbitrary: fc.tuple(plain, quantifier).map((parts) => parts.join('')) },
    { weight: 1, arbitrary: unusual },
    { weight: 2, arbitrary: words('^ $ \\b \\B \\1 \\1 \\2 \\k<n>') },
    {
      weight: 4,
      arbitrary: fc.tuple(words('( ( (?: (?<n>'), tie('pattern'), quantifier).map(([a, b, c]) => `${a}${b})${c}`),
    },
    { weight: 2, arbitrary: fc.tuple(words('(?= (?! (?<= (?<!'), tie('pattern')).map(([a, b]) => `${a}${b})`) },
  ),
}));
const patterns = fc
  .tuple(sources, fc.boolean())
  .map(([source, whole]) => (whole ? `^(?:${source})$` : source))
  .filter((source) => !!toRegExp(source));
const texts = fc.string({ unit: fc.constantFrom(...'aaaaabbb 1-😀\n{\\c', '\ud83d'), maxLength: 6 });

/** The verdict and the steps of one of the two matchers. */
function run(source, text, matcher?) {
  const { regexp } = toRegExp(source)!;
  const tree = parse(regexp);
  const characters = regexp.unicode ? [...text] : text.split('');
  let steps = 0;
  const spend = (more) => void (steps += more);
  const matches = matcher ? matcher(tree, characters, spend) : simulate(tree.root, characters, spend);
  return { matches, steps, characters };
}

/** V8 also starts a match inside a surrogate pair, which the standard does not. */
function engineVerdict(source, characters) {
  const sticky = new RegExp(source, `${toRegExp(source)!.regexp.flags}y`);
  return [...characters.keys(), characters.length].some((at) => {
    sticky.lastIndex = characters.slice(0, at).join('').length;
    return sticky.test(characters.join(''));
  });
}

const long = 'a'.repeat(10_000);
const boundOf = (source, length) => engineSteps(parse(toRegExp(source)!.regexp).root, length);

describe('the matchers', () => {
  it('agree with RegExp', () => {
    fc.assert(
      fc.property(patterns, fc.array(texts, { minLength: 10 }), (source, samples) => {
        fc.pre(boundOf(source, 6) < 1e12);
        const hasReferences = parse(toRegExp(source)!.regexp).references.length > 0;
        for (const text of samples) {
          const { matches, characters } = run(source, text, backtrack);
          expect(matches).toBe(engineVerdict(source, characters));
          if (!hasReferences) expect(run(source, text).matches).toBe(matches);
        }
      }),
    );
  });

  it.each([
    ['^(?=(a+))\\1ab', 'aaab', false],
    ['^(?=(a+?))\\1aab', 'aaab', true],
    ['^(?:(a)|b)*\\1$', 'ab', true],
    ['(?<=\\1(a))b', 'cab', false],
    ['^(?<q>["\']).*\\k<q>$', '"a\'', false],
    ['^(a\\1)+$', 'aa', true],
  ])('follow the captures of %s', (source, text, expected) => {
    expect([run(source, text, backtrack).matches, new RegExp(source).test(text)]).toEqual([expected, expected]);
  });

  it.each([
    ['^([a-z]+\\.?)*[a-z]$', `${long}.`, long],
    ['^(a+)+$', `${long}!`, long],
    ['^(a|a?)+$', `${long}!`, long],
    ['^((((a*)*)+)*)+b', long, `${long}b`],
    ['a*a*a*a*b', long, `${long}b`],
    ['\\s+$', `${' '.repeat(10_000)}a`, ' '.repeat(10_000)],
    ['(.*a){20}b', long, `${long}b`],
    ['^(?:(?:a*c)?|a)*$', `${long}!`, long],
    ['^(a{1,100}){1,100}$', `${long}a`, long],
    ['^(\\w{1,63}\\.?){1,200}$', `${long}!`, long],
    ['a{5000}b', long, `${long}b`],
    ['^(a?){50}a{50}$', long, 'a'.repeat(50)],
    ['^(?=(a+)+$)(?!(a*)*b)', `${long}!`, long],
    ['^(a(?=a*$))*?$', `${long}!`, long],
    ['(?<=^(a+)+)\\b!', `b${long}!`, `${long}!`],
    ['^([\\w-.]+)+$', `${long}!`, long],
    ['^(\\p{L}+\\s?)*$', `${'𐐀'.repeat(10_000)}!`, '𐐀'.repeat(10_000)],
    [`^a*${'(|)'.repeat(18)}b`, long, `${long}b`],
  ])('answer %s on 10,000 characters in few steps', (source, refused, accepted) => {
    expect(suitsEngine(parse(toRegExp(source)!.regexp), 10_000)).toBe(false);
    expect([refused, accepted].map((text) => toRegExp(source)!.test(text))).toEqual([false, true]);
    expect(run(source, refused).steps).toBeLessThan(3e6);
  });
});

describe('the choice of the engine', () => {
  it.each([
    '^[a-z]+(-[a-z]+)*$',
    '^\\d{3}-\\d{4}$',
    '^x-',
    '\\.json$',
    '^[^@\\n]+@[^@\\n]+$',
    '^(0|[1-9]\\d*)(\\.(0|[1-9]\\d*)){2}$',
    '^(?=.*[A-Z])(?=.*\\d).{8,}$',
    '^(?:[A-Za-z0-9+/]{4})*(?:[A-Za-z0-9+/]{2}==|[A-Za-z0-9+/]{3}=)?$',
  ])('keeps %s there', (source) => expect(boundOf(source, 10_000)).toBeLessThan(1e6));

  it('spares it deeply nested captures, which are slow to compile', () => {
    const pattern = toRegExp(`${'('.repeat(300)}a${')*'.repeat(300)}b`)!;
    expect(suitsEngine(parse(pattern.regexp), 0)).toBe(false);
    expect([pattern.test(''), pattern.test('ab')]).toEqual([false, true]);
  });

  it('rests on a bound that backtracking keeps to', () => {
    const part = fc.string({ unit: fc.constantFrom(...'aab 1'), minLength: 1, maxLength: 3 });
    fc.assert(
      fc.property(patterns, part, texts, (source, repeated, tail) => {
        const text = repeated.repeat(100) + tail;
        const bound = boundOf(source, text.length);
        fc.pre(bound < 1e5);
        // The bound leaves out the tries that end at their first character, and our steps are smaller.
        expect(run(source, text, backtrack).steps).toBeLessThan(30 * (bound + text.length) * (source.length + 1));
      }),
    );
  });
});

describe('a pattern that cannot be checked', () => {
  const pattern = '^(a+)+\\1b';
  const text = 'a'.repeat(40);
  const params = { pattern, tooComplex: true };

  it('fails its keyword and is named', () => {
    const output = compile({ pattern }).validate(text);
    expect(output.errors).toMatchObject([{ keyword: 'pattern', params }]);
    expect(compactLines(output)).toEqual([`at '': cannot be checked: the pattern ${pattern} takes too many steps`]);
    expect(compile({ pattern }).validate(`${text}b`).valid).toBe(true);
  });

  it.each([
    ['not', { not: { allOf: [{ pattern }] } }, text],
    ['not', { not: { not: { anyOf: [{ pattern }, false] } } }, text],
    ['if', { if: { pattern }, then: false }, text],
    ['oneOf', { oneOf: [{ pattern }, true] }, text],
    ['contains', { contains: { pattern }, minContains: 0, maxContains: 0 }, [text]],
    ['patternProperties', { patternProperties: { [pattern]: false } }, { [text]: 1 }],
    ['pattern', { properties: { b: { pattern: { $data: '1/a' } } } }, { a: pattern, b: text }],
  ])('lets no value through %s', (keyword, schema, value) => {
    const { errors } = compile(schema, { dataReferences: true }).validate(value);
    expect(errors).toContainEqual(expect.objectContaining({ keyword, params: expect.objectContaining(params) }));
  });

  it('does no harm where another alternative holds', () => {
    expect(compile({ if: { anyOf: [{ pattern }, true] }, else: false }).validate(text).valid).toBe(true);
  });
});

describe('exampleOf', () => {
  it.each([
    ['^[A-Z]{2}-\\d{4}$', {}, 'AB-1234'],
    ['^[a-z]+(-[a-z]+)*$', {}, 'abc'],
    ['^\\d+$', { minLength: 5 }, '12345'],
    ['^\\w+$', { maxLength: 2 }, 'ab'],
    ['^https?://.+', {}, 'http://abc'],
    ['^(\\d{2})-\\1$', {}, '12-12'],
    ['^(?=.*[A-Z])(?=.*\\d).{8,}$', {}, 'aA1-bB2_'],
    ['^a{5}$', { maxLength: 4 }, undefined],
    ['^(((a{999}){999}){999}){999}$', {}, undefined],
    ['a^', {}, undefined],
    ['^[a-z][a-z]+$', {}, 'abcd'],
  ])('gives for %s and %j: %s', (source, limits, expected) =>
    expect(exampleOf(toRegExp(source).regexp, limits)).toBe(expected),
  );

  it('gives only what the pattern and the limits accept', () => {
    fc.assert(
      fc.property(patterns, fc.nat(4), (source, minLength) => {
        const limits = { minLength, maxLength: minLength + 4 };
        const example = exampleOf(toRegExp(source).regexp, limits);
        fc.pre(example !== undefined);
        expect(compile({ pattern: source, ...limits }).validate(example).valid).toBe(true);
      }),
    );
  });
});

describe('simple patterns', () => {
  it.each(['^[0-9]{5}(-[0-9]{4})?$', '^[a-z][a-z0-9-]*$', '^\\+?[0-9 ]{6,20}$', '^(?:a|b)$', '\\S', '^\\p{Lu}\\d+$'])(
    '%s needs no analysis',
    (source) => expect(isSimple(source)).toBe(true),
  );

  it.each(['^(a+)+$', '\\d+$', '^a|b+c', '^a*a*b', '^(a)\\1', '^(?=a*b)', '^a{1,999}a{1,999}a{1,999}b', '^a*a{9999}b'])(
    '%s does',
    (source) => expect(isSimple(source)).toBe(false),
  );

  it('are answered alike by our own matcher', () => {
    const agrees = (source, text) => {
      const { matches, characters } = run(source, text);
      expect(engineVerdict(source, characters)).toBe(matches);
      expect(parse(toRegExp(source)!.regexp).references).toEqual([]);
    };
    fc.assert(fc.property(patterns.filter(isSimple), texts, agrees));
  });
});

import { describe, expect, test } from 'vitest';
import { parseText } from './index.js';

/** Each case is a name, a text, a change in place, and the text that results. */
function cases(format, table) {
  test.each(table)('%s', (_, text, change, expected) => {
    for (const save of [(each) => each, (each) => `\uFEFF${each.replaceAll('\n', '\r\n')}`]) {
      const file = parseText(save(text), { format });
      for (const value of [structuredClone(file.value), file.value]) {
        change(value);
        expect(file.write(value)).toBe(save(expected));
      }
    }
  });
}

function rename(object, from, to) {
  for (const [key, value] of Object.entries(object)) {
    delete object[key];
    object[key === from ? to : key] = value;
  }
}

// prettier-ignore
describe('YAML scalars', () => cases('yaml', [
  ['keep the spacing and comment', 'a:   1   # one\nb: 2\n', (v) => (v.a = 5), 'a:   5   # one\nb: 2\n'],
  ['keep their quotes', `a: 'x'\nb: "x"\nc: x\n`, (v) => (v.a = v.b = v.c = "it's"), `a: 'it''s'\nb: "it's"\nc: it's\n`],
  ['are quoted where they would be misread', '- a\n', (v) => v.push('no', '1.10', '22:22', '2001-01-01', '~', 'a: b', '', '1.2.3'),
    '- a\n- "no"\n- "1.10"\n- "22:22"\n- "2001-01-01"\n- "~"\n- "a: b"\n- ""\n- 1.2.3\n'],
  ["take the file's quotes", "a: 'x'\nb: x\n", (v) => (v.b = 'on'), "a: 'x'\nb: 'on'\n"],
  ['fill an empty value', 'a: # why\nb:\n', (v) => (v.a = v.b = 1), 'a: 1 # why\nb: 1\n'],
  ['keep the base of a number, but no zero that makes it octal', 'a: 0755\nb: 0xFF\nc: 1\n', (v) => Object.assign(v, { a: 644, b: 171, c: 1e21 }), 'a: 644\nb: 0xAB\nc: 1.0e+21\n'],
  ['keep a tag while the type stays', 'a: !Ref x\nb: !!str 1\n', (v) => Object.assign(v, { a: 'z', b: 2 }), 'a: !Ref z\nb: 2\n'],
  ['change one line of a literal', 'a: | # sh\n    one\n    two\n\nb: 1\n', (v) => (v.a = 'one\n2\n'), 'a: | # sh\n    one\n    2\n\nb: 1\n'],
  ['change one line of a folded text', 'a: >-\n  a b\n  c d\n  e f\n', (v) => (v.a = 'a b c X e f'), 'a: >-\n  a b\n  c X\n  e f\n'],
  ['change one line of a plain text', 'a: a b\n  c d\n  e f\n', (v) => (v.a = 'a b c X e f'), 'a: a b\n  c X\n  e f\n'],
  ['become a literal', 'a: x # why\n', (v) => (v.a = 'x\nz'), 'a: |- # why\n  x\n  z\n'],
  ['are quoted where a literal would take in what follows', 'a: x\n\nb: 1\n', (v) => (v.a = 'x\n\n'), 'a: "x\\n\\n"\n\nb: 1\n'],
  ['become an object', 'a: x # why\n', (v) => (v.a = { b: [1] }), 'a: # why\n  b:\n    - 1\n'],
]));

// prettier-ignore
describe('YAML collections', () => cases('yaml', [
  ["add in the file's indentation", 'a:\n    b:\n    - 1\n# end\n', (v) => (v.c = { d: [{ e: 1, f: 2 }] }), 'a:\n    b:\n    - 1\nc:\n    d:\n    - e: 1\n      f: 2\n# end\n'],
  ['add without a final line break', 'a: 1\nb: 2', (v) => (v.c = 3), 'a: 1\nb: 2\nc: 3'],
  ['add with the usual empty line', 'a: 1\n\nb: 2\n', (v) => (v.c = 3), 'a: 1\n\nb: 2\n\nc: 3\n'],
  ['add below the header', '# header\n- a\n', (v) => v.unshift('b'), '# header\n- b\n- a\n'],
  ['fill empty ones', 'a: [] # x\nb: {} # y\n', (v) => Object.assign(v, { a: [1], b: { c: 1 } }), 'a: [1] # x\nb: # y\n  c: 1\n'],
  ['remove a line, and keep the comment above', 'a: 1\n# off: 1\nb: 2 # two\nc: 3\n', (v) => delete v.b, 'a: 1\n# off: 1\nc: 3\n'],
  ['remove one of the empty lines', 'a: 1\n\nb: 2\n\nc: 3\n', (v) => delete v.b, 'a: 1\n\nc: 3\n'],
  ['remove the property after a dash', '- a: 1\n  b: 2\n', (v) => delete v[0].a, '- b: 2\n'],
  ['remove the last row', 'a: # rows\n  - 1\nb: 2\n', (v) => v.a.pop(), 'a: [] # rows\nb: 2\n'],
  ['rename', "# x\n'a': # y\n  - 0x1 # z\nb: 2\n", (v) => rename(v, 'a', 'c'), "# x\n'c': # y\n  - 0x1 # z\nb: 2\n"],
  ['leave the order of keys', 'b: 1\n2: x\n1: z\n', (v) => (v.b = 2), 'b: 2\n2: x\n1: z\n'],
  ['move rows with their comments', 'r:\n  # A\n  - a # 1\n\n  # B\n  - b: 1 # 2\n', (v) => v.r.reverse(), 'r:\n  # B\n  - b: 1 # 2\n\n  # A\n  - a # 1\n'],
  ['move and change a row', '- n: a # 1\n  x: 1\n- n: b # 2\n  x: 2\n', (v) => (v.reverse()[0].x = 3), '- n: b # 2\n  x: 3\n- n: a # 1\n  x: 1\n'],
  ['move to another parent', "a:\n  b: # x\n    c: 'd' # y\n  e: 1\n", (v) => { v.b = v.a.b; delete v.a.b; }, "a:\n  e: 1\nb: # x\n  c: 'd' # y\n"],
  ['keep long digits', 'a: [12345678901234567890, 1]\n', (v) => (v.b = v.a.reverse()[1]), 'a: [1, 12345678901234567890]\nb: 12345678901234567890\n'],
  ['keep apart numbers that round alike', '[12345678901234567890, 12345678901234567891, 3]', (v) => v.unshift(v.pop()), '[3, 12345678901234567890, 12345678901234567891]'],
  ['rename an empty key', '?\n', (v) => rename(v, '', 'a'), '? a\n'],
  ['rename to a very long key', 'a: 1\n', (v) => rename(v, 'a', 'k'.repeat(1100)), `? ${'k'.repeat(1100)}\n: 1\n`],
  ['end a new literal with its line break', 'a: 1\nb: 1', (v) => (v.b = 'x\n'), 'a: 1\nb: |\n  x\n'],
  ['stay in flow style', 'a: [ x, z ]\nb: {c: 1}\n', (v) => { v.a.push('1,2'); v.b.d = { e: 1 }; }, 'a: [ x, z, "1,2" ]\nb: {c: 1, d: {e: 1}}\n'],
  ['keep what JSON lacks', '- .inf\n- .nan\n- !!binary aGk=\n', (v) => v.reverse(), '- !!binary aGk=\n- .nan\n- .inf\n'],
]));

// prettier-ignore
describe('aliases and merge keys', () => cases('yaml', [
  ['stay when both places change', 'a: &x 1\nb: *x\n', (v) => (v.a = v.b = 2), 'a: &x 2\nb: *x\n'],
  ['keep the old value when the anchor changes', 'a: &x 1\nb: *x # c\n', (v) => (v.a = 2), 'a: &x 2\nb: 1 # c\n'],
  ['are written out when they change', "a: &x\n  k: 'v'\nb: *x\n", (v) => (v.b = { ...v.b, l: 1 }), "a: &x\n  k: 'v'\nb:\n  k: 'v'\n  l: 1\n"],
  ['are written out without their anchor', 'a: &x 1\nb: *x\n', (v) => delete v.a, 'b: 1\n'],
  ['get an override', 'a: &x { k: 1, l: 2 }\nb:\n  <<: *x\n', (v) => (v.b.k = 3), 'a: &x { k: 1, l: 2 }\nb:\n  <<: *x\n  k: 3\n'],
  ['override a changed anchor', 'a: &x { k: 1 }\nb:\n  <<: *x\n', (v) => (v.a.k = 3), 'a: &x { k: 3 }\nb:\n  <<: *x\n  k: 1\n'],
  ['give way to a removal', 'a: &x { k: 1, l: 2 }\nb:\n  <<: *x # c\n', (v) => delete v.b.k, 'a: &x { k: 1, l: 2 }\nb:\n  # c\n  l: 2\n'],
  ['are not made by a name', 'a: 1\n', (v) => (v['<<'] = 2), 'a: 1\n"<<": 2\n'],
]));

// prettier-ignore
describe('JSON', () => cases('json', [
  ['change', '{\n  "a" : 1.0, // x\n  "b": "\\u00e9",\n  "c": 1\n}', (v) => (v.c = 'é'), '{\n  "a" : 1.0, // x\n  "b": "\\u00e9",\n  "c": "é"\n}'],
  ['add after a comment', '{\n\t"a": 1 // x\n}\n', (v) => (v.b = { c: [1] }), '{\n\t"a": 1, // x\n\t"b": {\n\t\t"c": [\n\t\t\t1\n\t\t]\n\t}\n}\n'],
  ['add with a trailing comma', '[\n  1,\n]\n', (v) => v.push(2), '[\n  1,\n  2,\n]\n'],
  ['add to a minified file', '{"a":[1]}\n', (v) => { v.a.push(2); v.b = { c: 1 }; }, '{"a":[1,2],"b":{"c":1}}\n'],
  ['add a row like the last', '[\n  { "a": 1 }\n]\n', (v) => v.push({ a: 2 }), '[\n  { "a": 1 },\n  { "a": 2 }\n]\n'],
  ['add to an empty object', '{\n  "a": {}\n}\n', (v) => (v.a.b = 1), '{\n  "a": {\n    "b": 1\n  }\n}\n'],
  ['add below a comment', '{\n  // none\n}\n', (v) => (v.a = 1), '{\n  // none\n  "a": 1\n}\n'],
  ['remove the last', '{\n  "a": 1, // x\n  // "off": 1,\n  "b": 2 // y\n}\n', (v) => delete v.b, '{\n  "a": 1 // x\n  // "off": 1,\n}\n'],
  ['remove the first', '[1, 2, 3]\n', (v) => v.shift(), '[2, 3]\n'],
  ['remove all', '{\n  "a": [\n    1\n  ]\n}\n', (v) => v.a.pop(), '{\n  "a": []\n}\n'],
  ['rename', '{ "a": 1.0 /* x */, "b": 2 }\n', (v) => rename(v, 'a', 'c'), '{ "c": 1.0 /* x */, "b": 2 }\n'],
  ['move', '[\n  // A\n  1, // a\n  // B\n  2 // b\n]\n', (v) => v.reverse(), '[\n  // B\n  2, // b\n  // A\n  1 // a\n]\n'],
  ['change the last of two names', '{ "a": 1, "a": 2 }\n', (v) => (v.a = 3), '{ "a": 1, "a": 3 }\n'],
  ['remove both of two names', '{ "a": 1, "b": 0, "a": 2 }\n', (v) => delete v.a, '{ "b": 0 }\n'],
]));

test.each([
  ['yaml', '', 'a: 1\n'],
  ['yaml', '# note\n', '# note\na: 1\n'],
  ['yaml', '---\n# note\n', '---\n# note\na: 1\n'],
  ['json', '', '{\n  "a": 1\n}\n'],
  ['json', '// note\n', '// note\n{\n  "a": 1\n}\n'],
])('a %s file without a value gets one: %j', (format, text, expected) => {
  const file = parseText(text, { format });
  expect([file.value, file.write(null), file.write({ a: 1 })]).toEqual([null, text, expected]);
});

test('mixed line ends stay with their lines', () => {
  expect(parseText('a: 1\r\nb: 2\nc: 3\rd: 4\r\n').write({ a: 1, b: [], c: 4, d: 4, e: 5 })).toBe(
    'a: 1\r\nb: []\nc: 4\rd: 4\r\ne: 5\r\n',
  );
});

test('each write starts from the original text', () => {
  const text = 'a: &x [1] # c\nb: *x\n';
  const { value, write } = parseText(text);
  value.a.push(2);
  expect(value.b).toEqual([1]);
  const first = write(value);
  expect([write({}), write(value), write({ b: [1], a: [1], c: undefined })]).toEqual(['{}\n', first, text]);
});

test('a value that is not JSON is refused', () => {
  expect(() => parseText('a: 1').write({ a: NaN })).toThrow('The value is not JSON: NaN (at "/a")');
});

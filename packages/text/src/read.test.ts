import { expect, test } from 'vitest';
import { parseText, TextError } from './index.js';

test.each([
  ['a: no\nb: 1.10\nc: 2001-01-01\nd: 0o17', { a: 'no', b: 1.1, c: '2001-01-01', d: 15 }],
  [
    '%YAML 1.1\n---\na: no\nb: 2001-01-01\nc: !!set { d }\n<<: { e: 010 }',
    { a: false, b: '2001-01-01', c: { d: null }, e: 8 },
  ],
  ['1.10: a\n1.1: b\ntrue: c\n~: d', { '1.10': 'a', 1.1: 'b', true: 'c', '~': 'd' }],
  ['[.inf, -.inf, .nan, 1e999]', ['.inf', '-.inf', '.nan', '1e999']],
  ['{"a": 1e999}', { a: '1e999' }],
  ['- !Ref 1\n- !!str 1\n- !!int "1"\n- !If [a]\n- !!binary aGk=', ['1', '1', 1, ['a'], 'aGk=']],
  ['a: 0\n<<: [{ a: 1, b: 1 }, { b: 2, c: 2 }]\n"<<": 3', { a: 0, b: 1, c: 2, '<<': 3 }],
  ['\uFEFF- a\r- b', ['a', 'b']],
])('reads %j', (text, value) => {
  expect(parseText(text).value).toEqual(value);
});

test.each(['__proto__: { a: 1 }', '<<: { __proto__: { a: 1 } }', '{ "__proto__": { "a": 1 } }'])(
  '%s is a property',
  (text) => {
    const { value } = parseText(text);
    expect(Object.entries(value)).toEqual([['__proto__', { a: 1 }]]);
    expect(value.a).toBeUndefined();
  },
);

test.each([
  ['{ "a": 1, }', 'json'],
  ['// note\n[1]', 'json'],
  ['{ a: 1 }', 'yaml'],
  ['[a]', 'yaml'],
  ['# note\n{ "a": 1 }', 'yaml'],
  ['', 'yaml'],
])('guesses the format of %j', (text, format) => {
  expect(parseText(text).format).toBe(format);
});

const level = (name, inner) => `${name}: &${name} [${Array(9).fill(inner)}]\n`;
const bomb = [...'abcdefghi'].map((name, index, names) => level(name, index ? `*${names[index - 1]}` : 'x')).join('');

test.each([
  ['a missing comma', '{\r\n  "a": 1\r\n  "b": 2\r\n}', 3, 3, 'Expected a comma'],
  ['a word in JSON', '\uFEFF{"a": tru}', 1, 7, 'This is not JSON'],
  ['an open object', '{"a": 1', 1, 8, 'Expected a closing }'],
  ['two JSON documents', '{"a": 1}\n{"a": 2}', 2, 1, 'several documents'],
  ['two YAML documents', 'a: 1\n---\na: 2\n', 2, 1, 'several documents'],
  ['a tab', 'a:\n\tb: 1\n', 2, 1, 'Tabs'],
  ['a colon in a text', 'a: 1\nb: c: d\n', 2, 4, 'quote a text'],
  ['a duplicate key', 'a: 1\n"a": 2\n', 2, 1, 'Duplicate key "a"'],
  ['a template', 'a: {{ b }}\n', 1, 5, 'cannot be a key'],
  ['an unknown alias', 'a: *b\n', 1, 4, 'no anchor'],
  ['a circle', 'a: &a\n  b: *a\n', 2, 6, 'contain itself'],
  ['a merge of a number', 'a:\n  <<: 1\n', 2, 3, 'needs an object'],
  ['an alias bomb', bomb, 6, 8, 'alias bomb'],
  ['deep JSON', '{"a":'.repeat(50_000), 1, 1281, 'deeper than 256'],
  ['deep YAML', `${'- '.repeat(300)}a`, 1, 513, 'deeper than 256'],
  ['a no-break space', 'a:\u00a01\nb: 2\n', 1, 1, 'ordinary space'],
  ['a no-break space further up', 'a:\u00a01 # c\nb: 2\n', 2, 1, 'line 1 has a no-break space'],
  ['a second document after an empty one', 'a: 1\n---\n---\nb: 2\n', 3, 1, 'several documents'],
  ['an open bracket', 'a: [1\nb: [2]\n', 2, 1, 'end with a ]'],
  ['a mistake below brackets that close under their key', 'a: [{\n}]\nb: c: d\n', 3, 4, 'quote a text'],
  ['a code fence', '```json\n{}\n```', 1, 1, 'code fence'],
  ['UTF-16', 'a\0:\0', 1, 2, 'UTF-16'],
])('refuses %s', (_, text, line, column, reason) => {
  const read = () => parseText(text);
  expect(read).toThrow(TextError);
  expect(read).toThrow(reason);
  expect(read).toThrow(`(at line ${line}, column ${column})`);
  expect(read).toThrow(expect.objectContaining({ line, column }));
});

test('nesting that would overflow the stack is refused', () => {
  expect(() => parseText('['.repeat(20_000) + ']'.repeat(20_000))).toThrow(/nests/);
  expect(() => parseText(`${'- '.repeat(20_000)}a\nb`)).toThrow(TextError);
});

test('many aliases of one object are no bomb', () => {
  expect(parseText(`- &a { b: [1, 2, 3] }\n${'- *a\n'.repeat(2000)}`).value).toHaveLength(2001);
});

test('wrong arguments are named', () => {
  expect(() => parseText(new Uint8Array())).toThrow('takes a string');
  expect(() => parseText('', { format: 'toml' })).toThrow('not "toml"');
});

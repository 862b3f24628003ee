import jsonPatch from 'fast-json-patch/commonjs/core.js';
import { describe, expect, test } from 'vitest';
import { parseText } from './index.js';

const add = (path, value) => ({ op: 'add', path, value });
const replace = (path, value) => ({ op: 'replace', path, value });
const remove = (path) => ({ op: 'remove', path });
const move = (from, path) => ({ op: 'move', from, path });
const copy = (from, path) => ({ op: 'copy', from, path });

/** Each case is a name, a text, a patch, and the text that results. */
function cases(format, table, { alsoWithoutPatch = false } = {}) {
  test.each(table)('%s', (_, text, patch, expected) => {
    for (const save of [(each) => each, (each) => each.replaceAll('\n', '\r\n')]) {
      const file = parseText(save(text), { format });
      const value = jsonPatch.applyPatch(structuredClone(file.value), structuredClone(patch)).newDocument;
      expect(file.write(value, patch)).toBe(save(expected));
      if (alsoWithoutPatch) expect(file.write(value)).toBe(save(expected));
    }
  });
}

// prettier-ignore
describe('a copy', () => cases('yaml', [
  ['of a copy', '- !Ref a\n- 0400\n', [copy('/0', '/-'), copy('/2', '/-'), copy('/1', '/0')], '- 0400\n- !Ref a\n- 0400\n- !Ref a\n- !Ref a\n'],
  ['has no comments', '- a: 1 # x\n  # y\n  b: [1, # z\n    2]\n', [copy('/0', '/1')], '- a: 1 # x\n  # y\n  b: [1, # z\n    2]\n- a: 1\n  b: [1,\n    2]\n'],
  ['has no anchor', '- &a\n  b: &c 1.0\n- *c\n', [copy('/0', '/1'), replace('/1/b', 2)], '- &a\n  b: &c 1.0\n- b: 2.0\n- *c\n'],
  ['keeps aliases and merge keys', 'd: &d { k: no }\nr:\n- <<: *d\n  e: *d\n', [copy('/r/0', '/r/1'), replace('/r/1/k', 'yes')], 'd: &d { k: no }\nr:\n- <<: *d\n  e: *d\n- <<: *d\n  e: *d\n  k: yes\n'],
  ['keeps the layout', '-   a:   1\n\n    b:\n    - >\n      x\n      z\n', [copy('/0', '/1')], '-   a:   1\n\n    b:\n    - >\n      x\n      z\n-   a:   1\n\n    b:\n    - >\n      x\n      z\n'],
  ['keeps keys', "- on: 1\n  80: 2\n  'a': 3\n  e:\n", [copy('/0', '/1')], "- on: 1\n  80: 2\n  'a': 3\n  e:\n- on: 1\n  80: 2\n  'a': 3\n  e:\n"],
  ['in flow style', '[{ n: a, m: 0400, p: !s x }]\n', [copy('/0', '/1'), replace('/1/n', 'b')], '[{ n: a, m: 0400, p: !s x }, { n: b, m: 0400, p: !s x }]\n'],
  ['from a block into brackets', 'a:\n  v: 3.10\n  t: !T x,z\n  l: |\n    q\nb: [1]\n', [copy('/a', '/b/-')], 'a:\n  v: 3.10\n  t: !T x,z\n  l: |\n    q\nb: [1, { v: 3.10, t: !T "x,z", l: "q\\n" }]\n'],
  ['onto a property', 'a: !Ref x # one\nb: !Sub z # two\n', [copy('/a', '/b')], 'a: !Ref x # one\nb: !Ref x # two\n'],
  ['of what a merge key brings', 'a: &a { m: 0644 }\nb:\n  <<: *a\nc: []\n', [copy('/b/m', '/c/0')], 'a: &a { m: 0644 }\nb:\n  <<: *a\nc: [0644]\n'],
  ['above its anchor', '- &a off\n- *a\n', [copy('/1', '/0')], '- off\n- &a off\n- *a\n'],
  ['of the document into itself', 'a: no # x\n', [copy('', '/b')], 'a: no # x\nb:\n  a: no\n'],
]));

// prettier-ignore
describe('a move', () => cases('yaml', [
  ['renames and changes', 'a: !T 1 # x\nb: 2\n', [move('/a', '/c'), replace('/c', 'z')], 'c: !T z # x\nb: 2\n'],
  ['swaps two names', 'a: no # x\nb: "no" # y\n', [move('/a', '/t'), move('/b', '/a'), move('/t', '/b')], 'b: no # x\na: "no" # y\n'],
  ['swaps equal values', '- !Ref a # x\n- a # y\n', [move('/0', '/1')], '- a # y\n- !Ref a # x\n'],
  ['takes the place of a property', 'a: 1 # x\nb: !T z # y\n', [move('/a', '/b')], 'b: 1 # x\n'],
  ['takes comments to another list', 'a:\n  - 1\n  # x\n  - 0400 # y\nb:\n- 2\n', [move('/a/1', '/b/0')], 'a:\n  - 1\nb:\n# x\n- 0400 # y\n- 2\n'],
  ['makes a row of a property', 'a: # x\n  k: no # y\nb:\n  - 1\n', [move('/a', '/b/-')], 'b:\n  - 1\n  - # x\n    k: no # y\n'],
  ['makes a property of a row', 'a:\n  - !T |2 # x\n      t\n', [move('/a/0', '/b')], 'a: []\nb: !T |2 # x\n    t\n'],
  ['goes into a new object', 'a: 3.10 # x\nb: 1\n', [add('/c', {}), move('/a', '/c/a')], 'b: 1\nc:\n  a: 3.10 # x\n'],
  ['goes into an empty list', 'a:\n  - x # y\nb: []\n', [move('/a/0', '/b/0')], 'a: []\nb:\n  - x # y\n'],
  ['goes into brackets', 'a: no # x\nb: [\n  1\n]\n', [move('/a', '/b/0')], 'b: [\n  no, # x\n  1\n]\n'],
  ['comes out of brackets', 'a: [\n  { m: 0400 }, # x\n  1\n]\nb:\n  - 2\n', [move('/a/0', '/b/1')], 'a: [\n  1\n]\nb:\n  - 2\n  - { m: 0400 } # x\n'],
  ['keeps an anchor', 'a:\n  k: 1\nb: &b on\nc: *b\n', [move('/b', '/a/b')], 'a:\n  k: 1\n  b: &b on\nc: *b\n'],
  ['takes an anchor below its alias', '- &a [on] # x\n- *a\n', [move('/0', '/1')], '- [on]\n- &a [on] # x\n'],
  ['renames what a merge key brings', 'a: &a { k: no, m: 0644 }\nb:\n  <<: *a\n  z: 1\n', [move('/b/k', '/b/l')], 'a: &a { k: no, m: 0644 }\nb:\n  m: 0644\n  l: no\n  z: 1\n'],
  ['within an anchor leaves its alias as it was', 'a: &a [!T x, x]\nb: *a\n', [move('/a/0', '/a/1')], 'a: &a [x, !T x]\nb: [!T x, x]\n'],
  ['replaces the document', '# top\na:\n  k: no # x\n', [move('/a', '')], '# top\nk: no # x\n'],
]));

// prettier-ignore
describe('a removed part', () => cases('yaml', [
  ['leaves nothing to a row in its place', '- !Ref a # x\n- b\n', [remove('/0'), add('/0', 'c')], '- c\n- b\n'],
  ['leaves nothing to a property of its name', 'a: !Ref x # y\n', [remove('/a'), add('/a', 'x')], 'a: x\n'],
  ['leaves nothing in brackets', '[!Ref a, b]\n', [remove('/0'), replace('/0', 'c')], '[c]\n'],
  ['takes the comment above', '# x\n- a\n# y\n- b\n', [remove('/0')], '# y\n- b\n'],
  ['leaves a heading', 'a: 1\n\n# Database\nb: 2\nc: 3\n', [remove('/b')], 'a: 1\n\n# Database\nc: 3\n'],
  ['leaves a row that is commented out', '- a\n# - off\n- b\n- c\n', [remove('/1')], '- a\n# - off\n- c\n'],
]));

// prettier-ignore
describe('a replaced value', () => cases('yaml', [
  ['becomes the first row', 'a: !Ref x # y\nb: 0400\n', [replace('/a', ['x']), replace('/b', [400, 1])], 'a: # y\n  - !Ref x\nb:\n  - 0400\n  - 1\n'],
  ['becomes the first row in brackets', '{ a: 3.10 }\n', [replace('/a', [3.1])], '{ a: [3.10] }\n'],
  ['becomes the first row as an object', 'a:\n  # x\n  k: !T z # y\n  l: 1\n', [replace('/a', [{ k: 'z', l: 2 }])], 'a:\n  -\n    # x\n    k: !T z # y\n    l: 2\n'],
  ['becomes a row with its anchor', 'a: &a no\nb: *a\n', [replace('/a', ['no'])], 'a:\n  - &a no\nb: *a\n'],
  ['gives no tag to another row', 'a: !Ref x\n', [replace('/a', ['z'])], 'a:\n  - z\n'],
  ['was the only row', 'a: [!Ref x]\n', [replace('/a', 'x')], 'a: !Ref x\n'],
  ['keeps its equal rows', '- !Ref a # x\n- 0400 # y\n', [replace('', ['b', 400])], '- b\n- 0400 # y\n'],
]));

// prettier-ignore
describe('a changed scalar or a new key', () => cases('yaml', [
  ['stays a date or a time', 'a: 2024-1-5\nb: [2024-01-05 10:00:00]\n', [replace('/a', '2025-03-04T05:06:07Z'), replace('/b/0', '2024-01-06 11:00:00')], 'a: 2025-03-04T05:06:07Z\nb: [2024-01-06 11:00:00]\n'],
  ['is quoted if there is no such day', 'a: 2024-01-05\n', [replace('/a', '2024-02-30')], 'a: "2024-02-30"\n'],
  ['is quoted if it is of another kind', 'a: yes\nb: 2024-01-05\nc: x\n', [replace('/a', '2024-01-05'), replace('/b', 'no'), replace('/c', 'no')], 'a: "2024-01-05"\nb: "no"\nc: "no"\n'],
  ['keeps the case of a boolean', 'a: True\nb: FALSE\n', [replace('/a', false), replace('/b', true)], 'a: False\nb: TRUE\n'],
  ['keeps the words and octals of YAML 1.1', '%YAML 1.1\n---\na: yes\nb: Off\nc: 0644\n', [replace('/a', false), replace('/b', true), replace('/c', 493)], '%YAML 1.1\n---\na: no\nb: On\nc: 0755\n'],
  ['loses a leading zero', 'a: 0644\nb: { c: 0755 }\n', [replace('/a', 420), replace('/b/c', 750)], 'a: 420\nb: { c: 750 }\n'],
  ['keeps a point', 'a: 1.00\nb: 0.5\nc: 3.10\n', [replace('/a', -2), replace('/b', 1), replace('/c', 3.2)], 'a: -2.00\nb: 1.0\nc: 3.2\n'],
  ['keeps the tag of a number', 'a: !!float 1.5\nb: !!int 1\nc: !!int 1\n', [replace('/a', 2), replace('/b', 2), replace('/c', 2.5)], 'a: !!float 2.0\nb: !!int 2\nc: 2.5\n'],
  ['stays a block when its first line gets indented', 'a: |-\n    x\n', [replace('/a', ' x\nz')], 'a: |4-\n     x\n    z\n'],
  ['stays a block as the document', '|\n  x\n', [replace('', 'z\n')], '|\n  z\n'],
  ['follows the numbers among the keys', "a: { 200: x, default: z }\nb:\n  '200': x\n  default: z\n", [add('/a/404', 'q'), add('/b/404', 'q')], "a: { 200: x, default: z, 404: q }\nb:\n  '200': x\n  default: z\n  '404': q\n"],
  ['is quoted if it would be another number', '3.9: x\n', [add('/3.10', 'z'), add('/3.11', 'z')], '3.9: x\n"3.10": z\n3.11: z\n'],
  ['is renamed to a plain number', '80: x\n', [move('/80', '/81')], '81: x\n'],
], { alsoWithoutPatch: true }));

// prettier-ignore
describe('JSON', () => cases('json', [
  ['copy', '[\n  { // x\n    "a": 1.0, /* y */\n    "b": ["\\u00e9"]\n  }\n]\n', [copy('/0', '/-'), replace('/1/a', 2)], '[\n  { // x\n    "a": 1.0, /* y */\n    "b": ["\\u00e9"]\n  },\n  {\n    "a": 2.0,\n    "b": ["\\u00e9"]\n  }\n]\n'],
  ['copy in a minified file', '{"a":[{"b":1e3}]}\n', [copy('/a/0', '/c')], '{"a":[{"b":1e3}],"c":{"b":1e3}}\n'],
  ['move to another parent', '{\n  "a": {},\n  // x\n  "b": [\n    1.0 // y\n  ] // z\n}\n', [move('/b', '/a/c')], '{\n  "a": {\n    // x\n    "c": [\n      1.0 // y\n    ] // z\n  }\n}\n'],
  ['move an empty object', '{\n  "a": [],\n  "b": { /* x */ }\n}\n', [move('/b', '/a/0')], '{\n  "a": [\n    { /* x */ }\n  ]\n}\n'],
  ['remove and add', '{\n  "a": true // x\n}\n', [remove('/a'), add('/b', true)], '{\n  "b": true\n}\n'],
  ['remove one of two long ids', '[912345678901234567, 912345678901234570]\n', [{ op: 'test', path: '/0', value: 912345678901234600 }, remove('/0')], '[912345678901234570]\n'],
  ['rename the last of two names', '{ "a": 1, "a": 2 }\n', [move('/a', '/b')], '{ "b": 2 }\n'],
]));

test.each([
  [[remove('/x/z')], 'Operation 0 of the patch does not apply to the file\'s value: there is nothing at "/x"'],
  [[remove('/a'), replace('/a', 1)], 'Operation 1 of the patch'],
  [[remove('/b/01')], 'there is nothing at "/b/01"'],
  [[remove('/constructor')], 'there is nothing at "/constructor"'],
  [[add('/b/3', 1)], '"/b/3" is no place in an array of length 2'],
  [[add('/a/x', 1)], '"/a" is no object or array'],
  [[move('/b', '/b/0')], '"/b" cannot move into itself'],
  [[{ op: 'test', path: '/a', value: 2 }], '"/a" is 1, not 2'],
  [[{ op: 'add', path: '/c' }], 'it has no "value"'],
  [[{ op: 'copy', path: '/c' }], 'its "from" is not a JSON Pointer'],
  [[{ op: 'rename', path: '/a' }], 'its "op" is none of'],
  [[remove('a')], 'its "path" is not a JSON Pointer'],
  [[add('/c', NaN)], 'is not JSON'],
  [[null], 'it is not an object'],
  [{ a: 2 }, 'an array of operations'],
  [[replace('/b/1', 5)], 'does not lead to the value: it gives 5 at "/b/1", where the value has 3'],
  [[remove('/a')], 'it gives nothing at "/a", where the value has 1'],
  [[add('/b/-', {})], 'it gives {} at "/b/2", where the value has nothing'],
])('the patch %j is refused with its cause', (patch, message) => {
  const file = parseText('a: 1\nb: [2, 3]\n');
  expect(() => file.write(file.value, patch)).toThrow(message);
});

test('a patch goes by the text, whatever was done to the value in place', () => {
  const { value, write } = parseText('- !Ref a\n- b');
  value.reverse();
  expect([write(value, [move('/0', '/1')]), write(['a', 'b'], [])]).toEqual(['- b\n- !Ref a', '- !Ref a\n- b']);
});

test.each([
  ['- !Ref a\n- b\n', ['c'], '- c\n'],
  ['- !Ref a\n- !Ref b\n', ['c'], '- c\n'],
  ['- !Ref a\n- b\n', ['c', 'd'], '- c\n- d\n'],
  ['- { t: x, p: !s a }\n- { t: x, p: b }\n', [{ t: 'x', p: 'c' }], '- { t: x, p: c }\n'],
  ['- { n: x, p: !s a }\n', [{ n: 'z', p: 'c' }], '- { n: z, p: c }\n'],
  ['a: !Ref x\nb: z\n', { a: 'z', b: 'x' }, 'a: z\nb: x\n'],
  ['a: [!Ref x]\nb: [x]\n', { a: ['x'], b: ['x'], c: ['x'] }, 'a: [!Ref x]\nb: [x]\nc:\n  - x\n'],
  ['- !Ref a\n- b\n', ['c', 'b'], '- !Ref c\n- b\n'],
])('without a patch, a tag in %j stays only with a part that is known to be its own: %j', (text, value, expected) => {
  expect(parseText(text).write(value)).toBe(expected);
});

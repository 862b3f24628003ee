import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { Parser } from 'yaml';
import { inferSchema, OpenText, parseText } from './index.js';

const VALUES = `\uFEFF# The chart
# -- How many pods
replicas: 2 # at least one
script: |
  # not a comment
image: # from our registry
  tag: &tag "1.2"
ports:
  # public
  - 80
  - name: web # its name
    open: true
other: *tag
`;

test('a part has its range and its comment', () => {
  const file = parseText(VALUES);
  const written = (pointer) => VALUES.slice(file.rangeOf(pointer).start, file.rangeOf(pointer).end);
  expect(['/replicas', '/image/tag', '/ports/1/open', '/other'].map(written)).toEqual(['2', '"1.2"', 'true', '*tag']);
  expect([file.rangeOf('/none'), file.commentOf('/none')]).toEqual([undefined, undefined]);
  expect(['', '/replicas', '/image', '/ports/0', '/ports/1', '/ports/1/name'].map(file.commentOf)).toEqual([
    undefined,
    'The chart\n-- How many pods\nat least one',
    'from our registry',
    'public',
    undefined,
    'its name',
  ]);
  const json = parseText('{\n  /**\n   * Above\n   */\n  "a": 1, // beside\n  "b": [ // rows\n    2\n  ]\n}');
  expect(['/a', '/b', '/b/0'].map(json.commentOf)).toEqual(['Above\nbeside', 'rows', undefined]);
  expect(() => file.rangeOf('replicas')).toThrow('not a JSON Pointer');
});

test('YAML 1.1 is read and written on request', () => {
  const file = parseText('become: yes\nmode: 0644\non: 2024-01-05\n', { version: '1.1' });
  expect(file.value).toEqual({ become: true, mode: 420, on: '2024-01-05' });
  expect(file.write({ ...file.value, become: false, mode: 493, word: 'off' })).toBe(
    'become: no\nmode: 0755\non: 2024-01-05\nword: "off"\n',
  );
  expect(parseText('%YAML 1.2\n---\na: yes\n', { version: '1.1' }).value).toEqual({ a: 'yes' });
  expect(() => parseText('', { version: 1.1 })).toThrow('"1.1" or "1.2", not 1.1');
});

test('a schema is inferred with the types and the comments', () => {
  const { properties } = inferSchema(parseText(`${VALUES}empty:\n`));
  expect(properties.replicas).toEqual({ type: 'number', description: 'The chart\nHow many pods\nat least one' });
  expect(properties.ports.items).toMatchObject({
    type: ['number', 'object'],
    properties: { open: { type: 'boolean' } },
  });
  expect(properties.empty).toEqual({});
});

test('a file that is too large is refused unread', () => {
  expect(() => parseText('a: 1\n'.repeat(2_000_000))).toThrow('too large');
});

const open = (text, options = {}) => OpenText.read(text, options);

test('several documents are a list, and each is written in its place', () => {
  const file = open('---\n# none\n---\na: 1 # one\n---\nb: |\n  x\n...\n---\n');
  expect(file.value).toEqual([{ a: 1 }, { b: 'x\n' }]);
  const next = file.write([{ a: 2 }, { b: 'x\n' }], [{ op: 'replace', path: '/0/a', value: 2 }], file);
  expect(next.text).toBe(file.text.replace('a: 1', 'a: 2'));
  expect(file.pointerAt(file.lineOf('/1/b').start)).toBe('/1/b');
  expect(() => open('a: 1\n---\nb: 1\nb: 2\n')).toThrow('line 4');
});

test('in an editor, aliases and merge keys follow their anchor, unless they are edited themselves', () => {
  const file = open('base: &b\n  x: &x 1\n  y: 2\nsame: *b\nmore:\n  <<: *b\n  y: 3\none: *x\n');
  const edit = (base, patch, others = {}) => file.write({ ...file.value, base, ...others }, patch, file);
  const changed = edit({ x: 5, y: 2, z: 6 }, [
    { op: 'replace', path: '/base/x', value: 5 },
    { op: 'add', path: '/base/z', value: 6 },
  ]);
  expect(changed.text).toBe(file.text.replace('&x 1', '&x 5').replace('y: 2\n', 'y: 2\n  z: 6\n'));
  expect(changed.value.more).toEqual({ x: 5, y: 3, z: 6 });
  const own = edit(file.value.base, [{ op: 'replace', path: '/one', value: 9 }], { one: 9 });
  expect(own.text).toBe(file.text.replace('one: *x', 'one: 9'));
});

test('a tag is set and removed', () => {
  const file = open('a: b # c\nlist:\n  - 1\n');
  const tagged = file.withTag('/a', '!Ref').withTag('/list', '!Join');
  expect(tagged.text).toBe('a: !Ref b # c\nlist: !Join\n  - 1\n');
  expect(tagged.withTag('/a', undefined).withTag('/list', undefined).text).toBe(file.text);
  expect(file.withTag('/a', '!no tag')).toBeUndefined();
});

test('an edit in a large file reads only its own lines', () => {
  const lines = Array.from({ length: 3000 }, (_, n) => `  key${n}: { a: ${n} } # note\n`);
  const file = open(`all:\n${lines.join('')}`);
  const next = vi.spyOn(Parser.prototype, 'next');
  const typed = OpenText.read(file.text.replace('a: 1500', 'a: 15000'), {}, file, 0);
  const value = { all: { ...typed.value.all, key7: { a: 'x' } } };
  const written = typed.write(value, [{ op: 'replace', path: '/all/key7/a', value: 'x' }], typed);
  expect(written.text).toBe(typed.text.replace('a: 7 ', 'a: x '));
  expect(next.mock.calls.length).toBeLessThan(100);
  next.mockRestore();
});

const SAMPLES = [
  VALUES.slice(1),
  'a:\n- b: 1\n  c: |+\n    x\n\n  # deep\n- - 2\n  - [3,\n    4]\nd:\n  e:\n    f: "g\n      h"\n    # i\n# j\nk: !T\n  l: m\n    n\n',
  'x: &x\r\n  a: 1\r\ny:\r\n  <<: *x\r\n  b:\r\n    - c\r\n    - d',
  '{\n  "a": [1, { "b": "c" }], // d\n  "a": 2,\n  "e": { "f": null }\n}',
];
const KEYS = [...'a1 :-#"|>[]{},&*!?\n', '\n  ', '\n    ', ': ', '- ', '\n---\n', '\nz: 1\n', '//', ''];

test('after any edits, reading what has changed gives the tree of the whole text', () => {
  const treeOf = (read) => {
    try {
      const roots = read().documents.map(({ source }) => source.root);
      return JSON.parse(JSON.stringify(roots, (key, value) => (/^(parent|entry)$/.test(key) ? value?.start : value)));
    } catch (error) {
      return error.message;
    }
  };
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(3), fc.constantFrom(...KEYS)), { maxLength: 4 });
  const property = fc.property(fc.constantFrom(...SAMPLES), edits, (sample, edits) => {
    const options = { format: sample.startsWith('{') ? 'json' : 'yaml' };
    let file = open(sample, options);
    for (const [place, length, key] of edits) {
      const at = place % (file.text.length + 1);
      const text = file.text.slice(0, at) + key + file.text.slice(at + length);
      expect(treeOf(() => (file = OpenText.read(text, options, file)))).toEqual(treeOf(() => open(text, options)));
    }
  });
  fc.assert(property, { numRuns: Math.max(2000, fc.readConfigureGlobal().numRuns ?? 0) });
});

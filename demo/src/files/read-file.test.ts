import { expect, test } from 'vitest';
import { guessDocument } from './guess-document.js';
import { readFile } from './read-file.js';

const SCHEMA = { title: 'Größe', default: '2024-01-02', enum: [1.5, true] };
const JSON_TEXT = JSON.stringify(SCHEMA, null, 2);
const YAML_TEXT = '# A note\ntitle: Größe\ndefault: 2024-01-02\nenum:\n  - 1.5\n  - true\n';
const utf16 = (text) => Buffer.from(text, 'utf16le');
const read = (name, content) => readFile(new File([content], name));

test.each([
  ['a byte-order mark', 'a.json', `\ufeff${JSON_TEXT}`],
  ['UTF-16', 'a.json', utf16(`\ufeff${JSON_TEXT}`)],
  ['big-endian UTF-16 with no mark', 'a.json', utf16(JSON_TEXT).swap16()],
  ['CRLF and a DOS ending', 'a.json', `${JSON_TEXT.replaceAll('\n', '\r\n')}\x1a`],
  ['comments and trailing commas', 'a.json', `// A note\n${JSON_TEXT.replace('true', 'true, /* more */')}`],
  ['a Markdown fence', 'a.json', `\`\`\`json\n${JSON_TEXT}\n\`\`\`\n`],
  ['YAML', 'a.yaml', YAML_TEXT],
  ['YAML in UTF-16 with no mark, under another name', 'a.txt', utf16(YAML_TEXT)],
  ['YAML 1.1 with an empty second document', 'a.yml', `%YAML 1.1\n---\n${YAML_TEXT}---\n`],
  ['a YAML merge', 'a.yml', `<<: { title: Größe }\n${YAML_TEXT.replace('title: Größe', '')}`],
])('a file with %s gives what a clean one does', async (_, name, content) => {
  const { json, text } = await read(name, content);
  expect(json).toEqual(SCHEMA);
  expect((await read('again.json', text)).json).toEqual(SCHEMA);
});

test.each([
  ['a.json', '{\r\n  "a": 1\r\n  "b": 2 }', 'Line 3, column 3: Expected a comma'],
  ['a.json', "{ 'a': 1 }", 'Line 1, column 3: Texts and property names need straight double quotes'],
  ['a.json', '[NaN]', 'Line 1, column 2: JSON has no number NaN'],
  ['a.json', '[1e999]', 'Line 1, column 2: This number is too large'],
  ['a.json', Buffer.from('{\n"a": "ö"}', 'latin1'), 'Line 2, column 7: This character is not UTF-8'],
  ['a.json', '<!doctype html>', 'It is an HTML or XML page'],
  ['a.json', '['.repeat(100_000), 'Line 1, column 257: The value nests deeper than 256 levels'],
  ['a.xlsx', 'PK\x03\x04\0\0more', 'This is not text'],
  ['a.yaml', 'a:\n\tb: 1', 'Line 2, column 1: Tabs are not allowed'],
  ['a.yaml', 'a:\n\u00a0\u00a0b: 1', 'Line 2, column 1: This is a no-break space'],
  ['a.yaml', 'a: &x\n  b: *x', 'Line 2, column 6: The alias *x makes a value contain itself'],
])('refusal %# of %s names the cause', async (name, content, message) => {
  await expect(read(name, content)).rejects.toThrow(`${name} could not be opened. ${message}`);
});

test.each(['a.json', 'a.yaml'])('__proto__ in %s is a property like any other', async (name) => {
  expect(JSON.stringify((await read(name, '{"__proto__":{"a":1}}')).json)).toBe('{"__proto__":{"a":1}}');
});

test.each([
  [{ $schema: 'http://json-schema.org/draft-07/schema#' }, 'schema'],
  [{ properties: { a: { 'ui:widget': 'radio' } } }, 'schema'],
  [{ a: { 'ui:widget': 'radio' } }, 'uiSchema'],
  [{ $schema: 'https://example.com/config.json', type: 'object' }, 'value'],
  [{ type: 'Feature', properties: {} }, 'value'],
])('a dropped %j is taken for the %s', (json, name) => {
  expect(guessDocument('a.json', json)).toBe(name);
});

test('an OpenAPI document and a schema of v1 are taken for the schema', () => {
  expect(guessDocument('a.json', { openapi: '3.1.0', paths: {} })).toBe('schema');
  expect(guessDocument('a.json', { $schema: 'https://json-schema.org/v1' })).toBe('schema');
  expect(guessDocument('a.json', { openapi: './api.yaml', paths: {} })).toBe('value');
});

test('a name alone makes no schema of data', () => {
  expect(guessDocument('db-schema.yaml', { title: 'Shop', version: 2, tables: [] })).toBe('value');
  expect(guessDocument('map.schema.json', { title: 'Map', additionalProperties: true })).toBe('schema');
});

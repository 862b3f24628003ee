import { expect, test } from 'vitest';
import { Workbench } from '../state/workbench.js';
import { encodeFile } from './encoding.js';
import { FileOpener } from './file-opener.js';

const SCHEMA = '{ "type": "object", "properties": { "port": { "type": "integer", "default": 80 } } }';

/** Drops each set of files in turn. */
async function benchAfter(...drops) {
  const bench = new Workbench();
  bench.replace({ schema: 'true', example: 'any' });
  const opener = new FileOpener(bench);
  for (const files of drops) await opener.open(Object.entries(files).map(([name, text]) => new File([text], name)));
  return bench;
}

const saved = ({ draft }) => Buffer.from(encodeFile(draft.value, draft.encoding));
const YAML = "# Größe\nport: 1 # low\nlimit: .inf\nid: 12345678901234567890123\nname: 'a'\n";

test.each([
  ['YAML', 'a.yaml', YAML, (text) => text],
  ['CRLF and a byte-order mark', 'a.yaml', YAML, (text) => `\ufeff${text.replaceAll('\n', '\r\n')}`],
  ['mixed line ends', 'a.yaml', YAML, (text) => text.replace('\n', '\r\n')],
  ['UTF-16', 'a.yaml', YAML, (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
  ['big-endian UTF-16 with no mark', 'a.yaml', YAML, (text) => Buffer.from(text, 'utf16le').swap16()],
  ['an empty last document', 'a.yaml', `${YAML}---\n`, (text) => text],
  ['YAML with no extension', '.toolrc', YAML, (text) => text],
  ['JSON with tabs', 'a.json', '{\n\t"port": 1,\n\t"list": [ 1,2 ]\n}', (text) => text],
  ['JSON with comments', 'a.json', '// Note\n{ "port": 1, /* low */ }\n', (text) => text],
])('%s is saved byte for byte', async (_, name, text, encode) => {
  const bench = await benchAfter({ [name]: encode(text), 'schema.json': SCHEMA });
  expect(saved(bench)).toEqual(Buffer.from(encode(text)));
});

test('a file and its schema can come in either order, and a second schema starts afresh or keeps it', async () => {
  const [file, schema] = [{ 'a.yaml': 'port: 1\n' }, { 'schema.json': SCHEMA }];
  const draft = { fileName: 'a.yaml', value: 'port: 1\n', original: 'port: 1\n', schema: SCHEMA };
  expect((await benchAfter(file, schema)).draft).toMatchObject(draft);
  expect((await benchAfter(schema, file)).draft).toMatchObject(draft);
  for (const drops of [
    [file, schema],
    [schema, file],
  ]) {
    const bench = await benchAfter(...drops, schema);
    expect(bench.draft).toMatchObject({ fileName: '', value: '', original: '' });
    bench.notice.action.run();
    expect(bench.draft).toMatchObject(draft);
  }
});

test.each(['', '# none\n', 'type: object\n---\nb: 2\n'])('%j opens as a value', async (text) => {
  expect((await benchAfter({ 'a.yaml': text })).draft).toMatchObject({ fileName: 'a.yaml', value: text });
});

test('data that looks like a schema is the value beside a file that says it is one', async () => {
  const bench = await benchAfter({ 'a.yaml': 'type: string\n', 'a.schema.json': SCHEMA });
  expect(bench.draft.value).toBe('type: string\n');
  const unclear = await benchAfter({ 'a.yaml': 'type: string\n', 'b.json': SCHEMA });
  expect(unclear.notice.text).toContain('a.yaml and b.json both look like the schema');
});

test('the files that a schema refers to can come with it, or after it', async () => {
  const root = { 'root.json': '{ "properties": { "a": { "$ref": "https://example.com/a" } } }' };
  const a = { 'a.json': '{ "allOf": [{ "$ref": "urn:b" }] }' };
  const b = { 'other.yaml': '$id: urn:b\ntype: string\n' };
  expect((await benchAfter(root)).problems.schema.message).toContain('drop a on the page too');
  for (const drops of [[{ ...b, ...a, ...root }], [root, a, b], [root, { ...a, ...b }]]) {
    const bench = await benchAfter(...drops);
    expect([bench.problems, bench.draft.schema]).toEqual([{}, root['root.json']]);
    expect(Object.keys(bench.source.schemas)).toEqual(['https://example.com/a', 'urn:b']);
  }
});

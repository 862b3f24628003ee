import { expect, test } from 'vitest';
import { compileCommon, compileNodes, validate } from './internal.js';
import { COMMON_FORMATS } from './formats/formats.js';
import { ALL_FORMATS } from './rare/rare-formats.js';

const options = { assertFormats: true, schemas: { 'urn:meta': {} } };
const rareFormats = Object.keys(ALL_FORMATS).filter((name) => !(name in COMMON_FORMATS));

test.each([
  { $schema: 'urn:meta' },
  { items: { contains: true } },
  { unevaluatedItems: false },
  { $ref: '#inner', $defs: { unused: { unevaluatedProperties: { $anchor: 'inner', formatMinimum: '2020-01-01' } } } },
  ...rareFormats.map((format) => ({ format })),
])('asks for the whole validator, which can compile %j', (schema) => {
  expect(() => compileCommon(schema, options)).toThrow(expect.objectContaining({ missing: [''] }));
  expect(() => compileNodes(schema, options)).not.toThrow();
});

test('gives the same output where nothing rare has an effect', () => {
  const schema = {
    $schema: 'http://json-schema.org/draft-07/schema#',
    properties: { contains: { format: 'email' }, size: { format: 'int32' } },
    unevaluatedProperties: false,
    definitions: { unused: { contains: false } },
  };
  for (const value of [{ contains: 'a@b.example', more: 1 }, { contains: 'a' }]) {
    const [common, whole] = [compileCommon, compileNodes].map((compile) => compile(schema, options).root);
    expect(validate(common, value, 'verbose')).toEqual(validate(whole, value, 'verbose'));
  }
});

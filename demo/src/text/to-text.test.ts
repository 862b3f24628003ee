import fc from 'fast-check';
import { expect, test } from 'vitest';
import { toText } from './to-text.js';

test('putting short lists and objects on one line changes no value', () => {
  const keepsValue = (json) => JSON.stringify(JSON.parse(toText(json))) === JSON.stringify(json);
  fc.assert(fc.property(fc.jsonValue(), keepsValue));
  expect(toText({ a: [1, 2], b: { c: '[\n]' } })).toBe('{\n  "a": [1, 2],\n  "b": { "c": "[\\n]" }\n}');
});

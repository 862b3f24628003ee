import { describe, expect, test } from 'vitest';
import { parseText } from '../../packages/text/src/index.js';
import { applyOperation } from './apply-operation.js';
import cases from './cases.json';

const indented = (text, first, others) => first + text.replace(/\n(?=.)/g, `\n${others}`);
const moved = (from, path) => [{ op: 'move', from, path }];

/** The text in another setting, where the case's value then is, and the operations that come first. */
const SETTINGS = [
  ['nested', (text) => `old:\n${indented(text, '  ', '  ')}`, '/old', []],
  ['in a row', (text) => `- x\n${indented(text, '- ', '  ')}`, '/1', []],
  [
    'after a rename',
    (text, isAfter) => `${isAfter ? 'new' : 'old'}:\n${indented(text, '  ', '  ')}`,
    '/new',
    moved('/old', '/new'),
  ],
  [
    'after a move',
    (text, isAfter) => (isAfter ? `${indented(text, '- ', '  ')}- x\n` : `- x\n${indented(text, '- ', '  ')}`),
    '/0',
    moved('/1', '/0'),
  ],
  [
    'in another parent',
    (text, isAfter) =>
      isAfter
        ? `x:\n  z: 1\n  old:\n${indented(text, '    ', '    ')}`
        : `x:\n  z: 1\nold:\n${indented(text, '  ', '  ')}`,
    '/x/old',
    moved('/old', '/x/old'),
  ],
];

/** Their values alone do not show what was done. */
const NEED_A_PATCH = /round alike|does not pass to a new one/;

function written(text, patch, passesPatch = true) {
  const file = parseText(text, { format: 'yaml' });
  return file.write(patch.reduce(applyOperation, file.value), passesPatch ? patch : undefined);
}

describe.each(cases)('$name', ({ name, text, patch, expect: expected }) => {
  test('as it is', () => expect(written(text, patch)).toBe(expected));

  test('with CRLF, a byte order mark and no last line break', () => {
    const saved = (each) => `\uFEFF${each.replaceAll('\n', '\r\n')}# end`;
    expect(written(saved(text), patch)).toBe(saved(expected));
  });

  if (!NEED_A_PATCH.test(name)) test('without the patch', () => expect(written(text, patch, false)).toBe(expected));

  test.each(text.startsWith('---') ? [] : SETTINGS)('%s', (_, wrap, prefix, first) => {
    const inside = patch.map((each) => ({ ...each, path: prefix + each.path, from: prefix + each.from }));
    expect(written(wrap(text, false), [...first, ...inside])).toBe(wrap(expected, true));
  });
});

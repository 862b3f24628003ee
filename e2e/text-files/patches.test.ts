import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { parseText } from '../../packages/text/src/index.js';
import { checkPatch, commentsOf } from './checks.js';
import { editInForm, withTags } from './form-run.js';
import { seeded } from './random-edit.js';
import { OPERATIONS, randomPatch } from './random-patch.js';
import { JSON_SAMPLES, SPELLINGS, YAML_SAMPLES } from './samples.js';

const lineEnds = fc.constantFrom('\n', '\r\n');
const operations = fc.array(fc.constantFrom(...OPERATIONS, 'move', 'copy'), { maxLength: 6 });

describe.each([
  ['yaml', [SPELLINGS, ...YAML_SAMPLES]],
  ['json', JSON_SAMPLES],
])('%s', (format, samples) => {
  test.each(samples.map((sample, index) => [index, sample]))(
    'a patch changes no other meaning in sample %i',
    (_, sample) => {
      fc.assert(
        fc.property(lineEnds, operations, fc.integer(), (lineEnd, ops, seed) => {
          const text = sample.replaceAll('\n', lineEnd);
          const file = parseText(text, { format });
          const { value, patch } = randomPatch(seeded(seed), file.value, ops);
          const written = file.write(value, patch);
          expect(checkPatch(text, format, value, patch, written), `${JSON.stringify(patch)}\n${written}`).toEqual([]);
        }),
      );
    },
  );
});

test.each([
  ['yaml', YAML_SAMPLES[0]],
  ['json', JSON_SAMPLES[0]],
])('copies in %s neither repeat nor lose a comment', (format, text) => {
  const file = parseText(text, { format });
  fc.assert(
    fc.property(fc.integer(), (seed) => {
      const { value, patch } = randomPatch(seeded(seed), file.value, ['copy', 'copy', 'copy']);
      expect(commentsOf(file.write(value, patch), format).sort()).toEqual(commentsOf(text, format).sort());
    }),
  );
});

test('edits in a form change no other meaning', async () => {
  const text = withTags(SPELLINGS);
  const file = parseText(text);
  const used = new Set();
  for (let seed = 0; seed < 40; seed++) {
    const { value, patch } = await editInForm(file.value, seeded(seed), 8);
    for (const { op } of patch) used.add(op);
    const written = file.write(value, patch);
    expect(checkPatch(text, 'yaml', value, patch, written), `${JSON.stringify(patch)}\n${written}`).toEqual([]);
  }
  expect([...used].sort()).toEqual(['add', 'copy', 'move', 'remove', 'replace']);
});

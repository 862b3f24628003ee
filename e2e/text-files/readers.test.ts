import { describe, expect, test } from 'vitest';
import { parseText, TextError } from '../../packages/text/src/index.js';
import { files, scalars } from './readers/answers.json';

/** Quoted for the sake of the specifications, or to keep the rule short. */
const QUOTED_ANYWAY = ['.', '._1', '1e999'];

describe('a new text', () => {
  const file = parseText('key: old\n');
  test.each(Object.entries(scalars))('%j is quoted only if a reader would misread it', (text, misreadings) => {
    const isMisread = Object.keys(misreadings).length > 0 || QUOTED_ANYWAY.includes(text);
    expect(file.write({ key: text })).toBe(`key: ${isMisread ? JSON.stringify(text) : text}\n`);
  });
});

const answers = Object.entries(files).map(([text, byReaders]) => [text, Object.values(byReaders)]);

test.each(answers.filter(([, all]) => !all.includes('error')))(
  '%j is read as the readers read it',
  (text, [documents]) => {
    const file = parseText(text, { format: 'yaml' });
    expect(file.value).toEqual(documents.find((document) => document !== null) ?? null);
    expect(file.write(file.value, [])).toBe(text);
  },
);

test.each(answers.filter(([, all]) => all.every((answer) => answer === 'error')))(
  '%j is refused, as by them',
  (text) => {
    expect(() => parseText(text, { format: 'yaml' })).toThrow(TextError);
  },
);

import { mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { afterAll, expect, test } from 'vitest';
import { missingSince } from './released.js';

const released = readFileSync('.ci/interface/released.md', 'utf8');
const folder = realpathSync(mkdtempSync(`${tmpdir()}/released-`));
afterAll(() => rmSync(folder, { recursive: true }));

test.each([
  ['`schema-form/links`', 'entry point schema-form/links'],
  ['`compactLines`', 'value compactLines of entry point schema-form/validator'],
  ['`LinkForm`', 'type LinkForm of entry point schema-form/links'],
  ['`show-errors`', 'attribute show-errors'],
  ['`readOnly`', 'property readOnly of attribute readonly'],
  ['`sf-invalid`', 'event sf-invalid'],
  ['`actions`', 'slot actions'],
  ['`group`', 'part group'],
  ['`required`', 'state required of part field'],
  ['`--sf-gap`', 'CSS property --sf-gap'],
])('renaming %s is a fault', (name, missing) => {
  expect(missingSince(released, released.replaceAll(name, '`other`'), [])).toContain(
    `The released ${missing} is missing.`,
  );
});

test('an addition is no fault', () => {
  expect(missingSince(released, released.replace('`compile`', '`compile`, `more`'), [])).toEqual([]);
});

const page = `| Import | Values | Types |
| --- | --- | --- |
| \`lib\` | \`Form\` | \`Mode\`, \`Options\` |

\`\`\`ts
declare class Form { value: unknown; reset(): void }

interface Helper { base: string; hidden: string }

type Mode = 'a' | 'b' | { custom: string };

interface Options extends Omit<Helper, 'hidden'> { own: string }

interface Options extends Public.Options { internal: string }
\`\`\`
`;

function check(declarations) {
  writeFileSync(`${folder}/index.d.ts`, declarations);
  return missingSince(page, page, [['lib', `${folder}/index.js`]]);
}

test('members may be inherited, and helper types renamed', () => {
  expect(
    check(`declare class Base { reset(): void } export declare class Form extends Base { get value(): unknown }
      interface Renamed { base: string } export type Options = Renamed & { own: string; more: string };
      export type Mode = 'a' | 'b' | 'c' | { custom: string }; export {};`),
  ).toEqual([]);
});

test('a lost member is a fault, also an inherited one, one made private and one of a union', () => {
  expect(
    check(
      `export declare class Form { private value } export interface Options { own: string } export type Mode = 'a';`,
    ),
  ).toEqual(
    ['value of Form', 'reset of Form', '"b" of Mode', 'custom of Mode', 'base of Options'].map(
      (member) => `The released member ${member} in lib is missing.`,
    ),
  );
});

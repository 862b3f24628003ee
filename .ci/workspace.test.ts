import { readFileSync } from 'node:fs';
import { ESLint } from 'eslint';
import { expect, test } from 'vitest';

test('the lock file holds no registry address', () => {
  const lines = readFileSync('pnpm-lock.yaml', 'utf8').split('\n');
  expect(lines.filter((line) => /tarball:|:\/\//.test(line) && !/^\s*deprecated:/.test(line))).toEqual([]);
});

const eslint = new ESLint();

test.each([
  ['packages/validator/src/a.ts', '../../model/src/index.js', false],
  ['packages/validator/src/keywords/a.ts', '../../../element/src/index.js', false],
  ['packages/model/src/a.ts', '../../element/src/index.js', false],
  ['packages/model/src/a.ts', 'lit', false],
  ['packages/element/src/a.ts', '../../validator/src/index.js', false],
  ['packages/element/src/a.ts', 'schema-form/validator', false],
  ['packages/react/src/a.ts', '../../model/src/index.js', false],
  ['demo/src/a.ts', '../../packages/element/src/index.js', false],
  ['packages/model/src/a.ts', '../../validator/src/index.js', true],
  ['packages/element/src/a.ts', '../../model/src/index.js', true],
  ['demo/src/a.ts', 'schema-form', true],
])('%s importing %s is allowed: %s', async (filePath, specifier, allowed) => {
  const [{ messages }] = await eslint.lintText(`import '${specifier}';\nawait import('${specifier}');\n`, { filePath });
  expect(messages.map(({ ruleId }) => ruleId)).toEqual(
    allowed ? [] : ['no-restricted-imports', 'no-restricted-syntax'],
  );
});

import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { readPage } from '../manual/pages.js';
import { ROOT } from '../support/build-package.js';
import { expect, test } from './fixtures.js';
import { exampleFiles } from './readme.js';
import { run } from './run.js';

// apps/react/inference.tsx has the cases of inference. It is checked with its app.

/** Checks files against the installed package. Resolves to how many generic types that took. */
async function check(installs, name, files, options = {}) {
  const { folder: app } = await installs.framework('React 19');
  const folder = join(installs.folder, name);
  mkdirSync(folder);
  symlinkSync(join(app, 'node_modules'), join(folder, 'node_modules'), 'junction');
  for (const [file, code] of files) writeFileSync(join(folder, file), code);
  const paths = Object.fromEntries(['zod', '@mui/material'].map((id) => [id, [`${ROOT}node_modules/${id}`]]));
  const compilerOptions = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    module: 'preserve',
    jsx: 'react-jsx',
    paths,
    ...options,
  };
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions }));
  const { stdout } = await run(
    folder,
    process.execPath,
    `${ROOT}node_modules/typescript/bin/tsc`,
    '--extendedDiagnostics',
  );
  return Number(/Instantiations: +(\d+)/.exec(stdout)[1]);
}

test('the examples of the last release still compile', async ({ installs }) => {
  const form = ['form.d.ts', "declare const form: import('schema-form').SchemaFormElement;"];
  const files = exampleFiles('../e2e/package/released-examples.md');
  expect(files.length).toBeGreaterThan(15);
  await check(installs, 'released', [form, ...files], { noImplicitAny: false });
});

test('the examples of the pages on TypeScript and MUI compile', async ({ installs }) => {
  const blocks = ['typescript.md', 'mui.md'].flatMap((page) => readPage(page).blocks);
  await check(
    installs,
    'manual',
    blocks.map(({ code }, index) => [`example-${index}.tsx`, code]),
  );
});

test('a huge schema whose definitions all refer to each other costs the checker little', async ({ installs }) => {
  const named = (count, make) => Object.fromEntries(Array.from({ length: count }, (_, n) => make(n)));
  const definition = (at) => ({
    type: 'object',
    properties: {
      ...named(20, (n) => [`text${n}`, { type: 'string' }]),
      ...named(20, (n) => [`link${n}`, { $ref: `#/$defs/d${(at * 7 + n + 1) % 150}` }]),
    },
  });
  const schema = { ...definition(0), $defs: named(150, (n) => [`d${n}`, definition(n)]) };
  const code = `
    import type { Pointer, UiSchema, ValueOf } from 'schema-form';
    import { createForm } from 'schema-form/core';
    import { SchemaForm } from 'schema-form/react';
    const schema = ${JSON.stringify(schema)} as const;
    type Value = ValueOf<typeof schema>;
    export const form = <SchemaForm schema={schema} onChange={(value) => value.text1} onSubmit={(value) => value.link3?.text2?.trim()} />;
    export const given = <SchemaForm schema={schema} defaultValue={{ text1: 'a' }} onSubmit={(value) => value.text2?.trim()} />;
    await createForm({ schema, onSubmit: (value) => value.text1?.trim() });
    export const pointer: Pointer<Value> = '/link1/link2/link3/text4';
    export const uiSchema: UiSchema<Value> = { link1: { text2: { 'ui:rows': 2 } } };
    // @ts-expect-error
    export const misspelt: Pointer<Value> = '/link1/txet2';`;
  expect(await check(installs, 'huge', [['huge.tsx', code]])).toBeLessThan(1_000_000);
});

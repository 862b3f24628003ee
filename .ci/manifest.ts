// Writes dist/custom-elements.json from the element's source and JSDoc. Storybook needs no more of the build.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
// @ts-expect-error The analyzer's declarations leave out these two exports.
import { create, ts } from '@custom-elements-manifest/analyzer';
// @ts-expect-error The analyzer has no types for its plugins.
import { litPlugin } from '@custom-elements-manifest/analyzer/src/features/framework-plugins/lit/lit.js';

interface Manifest {
  modules: { declarations?: { kind: string; members?: { name: string; privacy?: string }[] }[] }[];
}

const modules = [
  'form-control-element',
  'configurable-element',
  'record-element',
  'schema-form-element',
  'element',
  'index',
].map((name) =>
  ts.createSourceFile(
    `dist/element/src/${name}.js`,
    readFileSync(`packages/element/src/${name}.ts`, 'utf8'),
    ts.ScriptTarget.Latest,
    true,
    ts.ScriptKind.TS,
  ),
);
const manifest: Manifest = create({ modules, plugins: litPlugin() });
for (const declaration of manifest.modules.flatMap(({ declarations = [] }) => declarations)) {
  if (declaration.kind !== 'class') continue;
  declaration.members = declaration.members?.filter(
    ({ name, privacy = 'public' }) => privacy === 'public' && !name.startsWith('#'),
  );
}
mkdirSync('dist', { recursive: true });
writeFileSync('dist/custom-elements.json', JSON.stringify(manifest, null, 2));

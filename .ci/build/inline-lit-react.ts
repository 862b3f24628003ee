import { readFileSync, rmSync, writeFileSync } from 'node:fs';

const LIBRARY = 'node_modules/@lit/react';
const TARGET = 'dist/react/src/create-component';

/** Puts @lit/react's one module, which imports nothing, and its licence in the place of the module that re-exports it. */
export function inlineLitReact(): void {
  const code = readFileSync(`${LIBRARY}/create-component.js`, 'utf8').replace(/^\/\/# sourceMappingURL=.*$/m, '');
  writeFileSync(`${TARGET}.js`, `/* @lit/react\n\n${readFileSync(`${LIBRARY}/LICENSE`, 'utf8')}*/\n${code}`);
  for (const extension of ['js.map', 'd.ts']) rmSync(`${TARGET}.${extension}`);
}

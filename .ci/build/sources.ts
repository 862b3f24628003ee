import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { sep } from 'node:path';
import { fileURLToPath } from 'node:url';

/** With forward slashes and one at its end, as TypeScript and Vite write paths. */
export const ROOT = fileURLToPath(new URL('../..', import.meta.url)).replaceAll(sep, '/');
export const ENTRY = `${ROOT}packages/element/src/index.ts`;

export function isOwn(file: string): boolean {
  return (
    file.startsWith(`${ROOT}packages/`) && /(?<!\.d)\.ts$/.test(file) && !file.includes('/node_modules/', ROOT.length)
  );
}

/** The files below a folder of the project, without tests. */
export function filesIn(folder: string): string[] {
  return readdirSync(ROOT + folder, { withFileTypes: true }).flatMap((entry) => {
    if (entry.name === 'node_modules' || entry.name.endsWith('.test.ts')) return [];
    return entry.isDirectory() ? filesIn(`${folder}/${entry.name}`) : `${ROOT}${folder}/${entry.name}`;
  });
}

/** Changes with anything that the browser bundle is made from. */
export function sourceHash(): string {
  const hash = createHash('sha256');
  const settings = ['package.json', 'pnpm-lock.yaml', 'tsconfig.json'].map((name) => ROOT + name);
  for (const file of [...filesIn('packages'), ...filesIn('.ci/build'), ...settings.filter(existsSync)]) {
    hash.update(file.slice(ROOT.length)).update(readFileSync(file));
  }
  return hash.digest('hex');
}

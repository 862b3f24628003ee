import { execFileSync } from 'node:child_process';
import { sep } from 'node:path';
import { fileURLToPath } from 'node:url';

/** With forward slashes and one at its end, as Vite writes paths. */
export const ROOT = fileURLToPath(new URL('../..', import.meta.url)).replaceAll(sep, '/');

/** Runs one step of `npm run build`, in a process of its own because Vite sets `NODE_ENV` for good. */
export function buildPackage(mode: 'modules' | 'browser'): void {
  const vite = `${ROOT}node_modules/vite/bin/vite.js`;
  execFileSync(process.execPath, [vite, 'build', '--mode', mode], { cwd: ROOT, stdio: 'inherit' });
  if (mode === 'modules') execFileSync(process.execPath, [`${ROOT}.ci/styles.js`], { stdio: 'inherit' });
}

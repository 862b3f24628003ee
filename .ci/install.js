// Installs the workspace with nothing but Node and npm, and returns at once when it is installed already.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));

/** A copy of the lock file as it was at the last install that finished. */
const INSTALLED_LOCK = 'node_modules/.installed-lock.yaml';
const lock = readFileSync('pnpm-lock.yaml', 'utf8');

if (!existsSync(INSTALLED_LOCK) || !existsSync('e2e/node_modules') || readFileSync(INSTALLED_LOCK, 'utf8') !== lock) {
  /** @type {{ packageManager: string }} */
  const { packageManager } = JSON.parse(readFileSync('package.json', 'utf8'));
  const command = `npx --yes ${packageManager} install --frozen-lockfile --config.confirmModulesPurge=false`;
  if (spawnSync(command, { shell: true, stdio: 'inherit' }).status !== 0) {
    console.error(`Could not install the dependencies: \`${command}\` failed.`);
    process.exit(1);
  }
  writeFileSync(INSTALLED_LOCK, lock);
}

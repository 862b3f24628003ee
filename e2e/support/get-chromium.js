// Makes sure that the browser tests have a Chromium, or says in one line what to install.
import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { findChromium } from './find-chromium.js';

/**
 * @param {string} source
 * @param {string} command
 * @returns {string | undefined} The browser, if the command installed it.
 */
function installFrom(source, command) {
  console.log(`Getting Chromium from ${source}…`);
  spawnSync(command, {
    shell: true,
    stdio: 'ignore',
    cwd: fileURLToPath(new URL('..', import.meta.url)),
    env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' },
  });
  return findChromium();
}

/** @returns {string | undefined} */
function installChromium() {
  const downloaded = installFrom('Playwright', 'npx playwright install --no-shell chromium');
  if (downloaded || process.getuid?.() !== 0) return downloaded;
  return installFrom('Debian', 'apt-get update; apt-get install --yes chromium');
}

const { CHROMIUM_PATH } = process.env;
if (!findChromium() && (CHROMIUM_PATH || !installChromium())) {
  console.error(
    CHROMIUM_PATH
      ? `CHROMIUM_PATH is ${CHROMIUM_PATH}, which is not a browser that starts.`
      : 'The browser tests need Chromium: install it (`sudo apt-get install chromium`) or set CHROMIUM_PATH.',
  );
  process.exitCode = 1;
}

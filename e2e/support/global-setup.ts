import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { bundleForBrowser, isBundleCurrent } from '../../.ci/build/bundle-for-browser.js';
import { keepNodeEnv } from './keep-node-env.js';

/** Builds the browser bundle unless it is current, and makes a folder outside the checkout that lasts for this run. */
export default async function globalSetup(): Promise<() => void> {
  // After `npm run build`, as in CI, the tests get the very bundle that ships.
  if (!isBundleCurrent()) await keepNodeEnv(() => bundleForBrowser({ quick: true }));

  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'schema-form-')));
  process.env.E2E_TEMPORARY_FOLDER = folder;
  return () => rmSync(folder, { recursive: true, force: true });
}

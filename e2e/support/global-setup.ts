import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buildPackage } from './build-package.js';

/** Builds the modules and the browser bundle, and makes a folder outside the checkout that lasts for this run. */
export default function globalSetup(): () => void {
  buildPackage('modules');
  buildPackage('browser');

  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'schema-form-')));
  process.env.E2E_TEMPORARY_FOLDER = folder;
  return () => rmSync(folder, { recursive: true, force: true });
}

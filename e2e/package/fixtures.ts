import { test as base } from '../support/fixtures.js';
import { Installs } from './installs.js';

export { expect } from '@playwright/test';

export const test = base.extend<{ installs: Installs }>({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  installs: ({}, use) => use(new Installs(process.env.E2E_TEMPORARY_FOLDER!)),
});

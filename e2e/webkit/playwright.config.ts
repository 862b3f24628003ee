import { defineConfig } from '@playwright/test';
import base from '../playwright.config.js';

// Playwright only runs the tests here: it cannot drive a WebKit other than its own build.
export default defineConfig({
  ...base,
  globalSetup: '../support/global-setup.ts',
  outputDir: '../test-results',
  projects: [{ name: 'webkit' }],
  // The windows of one display would take the focus from each other.
  workers: 1,
});

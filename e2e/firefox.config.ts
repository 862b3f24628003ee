import { defineConfig } from '@playwright/test';
import base from './playwright.config.js';
import { findFirefox } from './support/find-firefox.js';

export default defineConfig({
  ...base,
  projects: base.projects!.filter(({ name }) => name === 'form'),
  // This channel drives an ordinary Firefox through WebDriver BiDi, in place of Playwright's patched build.
  use: {
    ...base.use,
    browserName: 'firefox',
    channel: 'moz-firefox',
    launchOptions: { executablePath: findFirefox() },
  },
});

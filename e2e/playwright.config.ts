import { defineConfig } from '@playwright/test';
import { findChromium } from './support/find-chromium.js';

export default defineConfig({
  testMatch: '**/*.spec.ts',
  globalSetup: './support/global-setup.ts',
  outputDir: 'test-results',
  fullyParallel: true,
  forbidOnly: Boolean(process.env.CI),
  reporter: process.env.CI ? 'dot' : 'list',
  timeout: 60_000,
  use: { locale: 'en-US', timezoneId: 'UTC', actionTimeout: 15_000, launchOptions: { executablePath: findChromium() } },
});

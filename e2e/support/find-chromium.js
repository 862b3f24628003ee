import { chromium } from 'playwright-core';
import { findBrowser } from './find-browser.js';

const COMMANDS = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];
const APPLICATIONS = [
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
];

/** @returns {string | undefined} */
export function findChromium() {
  return findBrowser('CHROMIUM_PATH', COMMANDS, [...APPLICATIONS, chromium.executablePath()]);
}

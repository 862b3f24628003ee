import { findBrowser } from './find-browser.js';

const APPLICATIONS = [
  '/Applications/Firefox.app/Contents/MacOS/firefox',
  'C:\\Program Files\\Mozilla Firefox\\firefox.exe',
];

/** @returns {string | undefined} */
export function findFirefox() {
  return findBrowser('FIREFOX_PATH', ['firefox', 'firefox-esr'], APPLICATIONS);
}

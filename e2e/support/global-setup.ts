import { bundleForBrowser } from '../../.ci/build/bundle-for-browser.js';

/** The tests run against the browser bundle as it ships, built from the source as it is now. */
export default async function globalSetup(): Promise<void> {
  await bundleForBrowser();
}

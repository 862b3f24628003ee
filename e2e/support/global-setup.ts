import { bundleForBrowser } from '../../.ci/build/bundle-for-browser.js';

/** The tests run against the browser bundle as it ships, built from the source as it is now. */
export default async function globalSetup(): Promise<void> {
  const { NODE_ENV } = process.env;
  await bundleForBrowser();
  // Vite sets it to `production`, which the tests and all that they start would inherit.
  if (NODE_ENV === undefined) delete process.env.NODE_ENV;
}

import { expect } from '@playwright/test';
import { inPage, type Driver } from '../support/cases/driver.js';
import { sharePerTimeZone, type InTimeZone } from '../support/cases/share-per-time-zone.js';
import { test as base } from '../support/fixtures.js';
import { formPageHtml } from '../support/form-page.js';
import { logViolations } from '../support/page-errors.js';
import { Session } from './session.js';
import { webkitDriver } from './webkit-driver.js';

declare global {
  interface Window {
    pageErrors: string[];
  }
}

/** Runs in the page, since WebDriver gives no access to the console. */
function collectErrors(): void {
  const errors: string[] = (window.pageErrors = []);
  console.error = (...parts) => errors.push(parts.join(' '));
  addEventListener('error', ({ message, target }) => errors.push(message ?? `Could not load ${target}`), true);
  addEventListener('unhandledrejection', ({ reason }) => errors.push(String(reason)));
}

/** Playwright's `test` with a `driver` for WebKitGTK. Any error on the page fails the test. */
export const test = base.extend<{ driver: Driver }, { sessionIn: InTimeZone<Session> }>({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  sessionIn: [({}, use) => sharePerTimeZone((timeZone) => Session.open(timeZone), use), { scope: 'worker' }],
  driver: async ({ sessionIn, timezoneId, site }, use) => {
    site.serve('/', formPageHtml({ head: '<script src="/watch.js"></script>' }));
    site.serve('/watch.js', `(${collectErrors})(); (${logViolations})();`);
    const driver = webkitDriver(await sessionIn(timezoneId!), site.url);
    await use(driver);
    expect(await inPage(driver, () => window.pageErrors), 'errors on the page').toEqual([]);
  },
});

import { defineCases } from './support/cases/define-cases.js';
import { playwrightDriver } from './support/cases/playwright-driver.js';
import { sharePerTimeZone } from './support/cases/share-per-time-zone.js';
import { startSite, test } from './support/fixtures.js';
import { PageErrors } from './support/page-errors.js';

async function openWindow(browser, timezoneId) {
  // Outlives the page, so that no late request of one case fails in the next.
  const site = await startSite();
  const page = await browser.newPage({ timezoneId });
  const errors = new PageErrors();
  await errors.watch(page);
  return { page, site, errors, close: () => page.close().finally(() => site.stop()) };
}

defineCases(
  test.extend({
    windowIn: [({ browser }, use) => sharePerTimeZone((zone) => openWindow(browser, zone), use), { scope: 'worker' }],
    async driver({ windowIn, timezoneId }, use) {
      const { page, site, errors } = await windowIn(timezoneId);
      await use(playwrightDriver(page, site));
      errors.check();
    },
  }),
);

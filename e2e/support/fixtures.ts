import { fileURLToPath } from 'node:url';
import { test as base } from '@playwright/test';
import { EditorPage } from './editor-page.js';
import { FormPage } from './form-page.js';
import { PageErrors } from './page-errors.js';
import { Site } from './site.js';

export { expect } from '@playwright/test';

/** Starts a site that has the browser bundle. */
export async function startSite(): Promise<Site> {
  const site = new Site();
  await site.start();
  site.serveFolder('/dist/browser/', fileURLToPath(new URL('../../dist/browser', import.meta.url)));
  return site;
}

/** Playwright's `test`, where any error on the page fails the test unless `pageErrors.allow` names it. */
export const test = base.extend<{ site: Site; form: FormPage; editor: EditorPage; pageErrors: PageErrors }>({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  site: async ({}, use) => {
    const site = await startSite();
    await use(site);
    site.stop();
  },
  // eslint-disable-next-line no-empty-pattern -- As above.
  pageErrors: ({}, use) => use(new PageErrors()),
  // Needs `site`, so that the server outlives the page's last request.
  page: async ({ page, pageErrors, site }, use) => {
    void site;
    await pageErrors.watch(page);
    await use(page);
    pageErrors.check();
  },
  form: ({ page, site }, use) => use(new FormPage(page, site)),
  editor: ({ form }, use) => use(new EditorPage(form)),
});

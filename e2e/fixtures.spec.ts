import { expect, test } from './support/fixtures.js';
import { PageErrors } from './support/page-errors.js';

const FAULTS = {
  'an uncaught error': ['throw new Error("broken")', /broken/],
  'a console error': ['console.error("logged")', /logged/],
  'an inline style': ['document.body.setAttribute("style", "color: red")', /style-src/],
  'an HTML string': ['try { document.body.innerHTML = "<b>" } catch {}', /trusted.?(types|html)/i],
};

for (const [fault, [script, pattern]] of Object.entries(FAULTS)) {
  test(`${fault} would fail a test`, async ({ page, site, pageErrors }) => {
    pageErrors.allow(pattern);
    const strict = new PageErrors();
    await strict.watch(page);
    site.serve('/', '<!doctype html><body><script src="/fault.js"></script>');
    site.serve('/fault.js', script);
    await page.goto(site.url);
    await expect(() => expect(() => strict.check()).toThrow(pattern)).toPass();
  });
}

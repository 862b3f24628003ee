import type { RequestListener } from 'node:http';
import { chromium } from 'playwright-core';
import { findChromium } from '../support/find-chromium.js';
import type { Site } from '../support/site.js';
import type {} from './pages/limits.js';
import { ENDLESS, PAST_LIMITS } from './pages/past-limits.js';
import { figure, table } from './report.js';

const HEAP_MB = 256;
const SECONDS = 10;

const sendForEver: RequestListener = (_, response) => {
  const blanks = Buffer.alloc(1 << 20, ' ');
  const send = () => response.write(blanks, (error) => error ?? send());
  send();
};

/** Opens each form that is past a limit under a cap on time and memory. Resolves to whether all behaved. */
export async function tryLimits(site: Site): Promise<boolean> {
  const args = [`--js-flags=--max-old-space-size=${HEAP_MB}`];
  const browser = await chromium.launch({ executablePath: findChromium(), args });
  const row = table(`Past a limit, with a heap of at most ${HEAP_MB} MB`, 'Case', 'Until drawn, ms', 'Faults');
  let behaved = true;
  site.serve(ENDLESS, sendForEver);
  for (const name of Object.keys(PAST_LIMITS)) {
    const page = await browser.newPage();
    await page.goto(`${site.url}/limits/`);
    const timer = setTimeout(() => page.close({ reason: `Stopped after ${SECONDS} s` }), SECONDS * 1000);
    const { ms, faults } = await page
      .evaluate((name) => tryLimit(name), name)
      .catch((error: Error) => ({ ms: NaN, faults: [error.message] }));
    clearTimeout(timer);
    await page.close();
    row(name, figure(ms), faults.join('; '));
    behaved &&= faults.length === 0;
  }
  await browser.close();
  return behaved;
}

import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import type { Browser } from 'playwright-core';
import { buildPackage, ROOT } from '../support/build-package.js';
import { importServer } from '../support/server-pages.js';
import { Site } from '../support/site.js';
import { figure, median, table, withRatio } from './report.js';
import { WORKLOADS, type Part, type Workload } from './workloads.js';

/** Lighthouse's slow phone. */
const NETWORK = { offline: false, latency: 150, downloadThroughput: 1_600_000 / 8, uploadThroughput: 750_000 / 8 };
const CPU_SLOWDOWN = 4;

const fields = (count: number): Workload => WORKLOADS['fields-1000'](count / 1000);

function byHand(part: Part): string {
  const { kind, key } = part;
  const options =
    kind === 'choice' && Array.from({ length: part.choices }, (_, at) => `<option value="v${at}">Option ${at}`);
  const control = options
    ? `<select id="${key}" name="${key}"><option>${options.join('')}</select>`
    : `<input id="${key}" name="${key}" type="${kind === 'boolean' ? 'checkbox' : 'text'}">`;
  return `<div class="field"><label for="${key}">${key}</label>${control}</div>`;
}

/** When a page of 12 fields first shows one. */
export async function compareFirstPaints(browser: Browser, repetitions: number): Promise<void> {
  buildPackage('browser');
  const { parts, schema } = fields(12);
  const script = '<script type="module" src="/browser/schema-form.js" fetchpriority="low"></script>';
  const pages = {
    'static HTML': ['', parts.map(byHand).join(''), ''],
    renderForm: [
      '<link rel="stylesheet" href="/styles.css">',
      await (await importServer()).renderForm({ schema }),
      script,
    ],
    'element alone': [
      script,
      `<schema-form><script type="application/schema+json">${JSON.stringify(schema)}</script></schema-form>`,
      '',
    ],
  };
  const site = new Site();
  await site.start();
  const serve = (path: string, content: string | Buffer) =>
    site.serve(path, gzipSync(content), { headers: { 'content-encoding': 'gzip' } });
  serve('/page.css', readFileSync(`${ROOT}e2e/bench/pages/page.css`));
  for (const file of ['styles.css', 'browser/schema-form.js']) serve(`/${file}`, readFileSync(`${ROOT}dist/${file}`));
  site.serveFolder('/browser/', `${ROOT}dist/browser`);
  // With no text outside the fields, the first contentful paint is theirs.
  Object.values(pages).forEach(([head, form, end], index) =>
    serve(
      `/${index}`,
      `<!doctype html><html lang="en"><link rel="stylesheet" href="/page.css">${head}<form method="post">${form}</form>${end}`,
    ),
  );

  const times = Object.keys(pages).map((): number[] => []);
  for (let round = 0; round < repetitions; round++)
    for (const [index, runs] of times.entries()) runs.push(await firstPaint(browser, `${site.url}/${index}`));
  site.stop();
  const row = table('The first of 12 fields on a slow phone, in ms on the clock', 'Page', 'First paint');
  Object.keys(pages).forEach((name, index) => row(name, withRatio(median(times[index]!), median(times[0]!))));
}

async function firstPaint(browser: Browser, url: string): Promise<number> {
  const page = await browser.newPage({ viewport: { width: 412, height: 823 } });
  try {
    const session = await page.context().newCDPSession(page);
    await session.send('Network.enable');
    await session.send('Network.emulateNetworkConditions', NETWORK);
    await session.send('Emulation.setCPUThrottlingRate', { rate: CPU_SLOWDOWN });
    await page.goto(url);
    const paint = await page.waitForFunction(
      () => performance.getEntriesByName('first-contentful-paint')[0]?.startTime,
    );
    return (await paint.jsonValue())!;
  } finally {
    await page.close();
  }
}

/** In a plain Node, since the loader that runs this file would rewrite the package's modules. */
export function compareRendering(repetitions: number): void {
  const row = table('Forms that one core renders in a second', 'Fields', 'renderForm', 'RJSF');
  for (const count of [12, 100]) {
    const job = JSON.stringify({ ...fields(count), repetitions });
    const env = { ...process.env, NODE_ENV: 'production', NODE_OPTIONS: '' };
    const rates = ['ours', 'rjsf'].map((name) =>
      execFileSync(process.execPath, [`${ROOT}e2e/bench/render-rate.js`, name, job], { env }),
    );
    row(String(count), ...rates.map((printed) => figure(median(JSON.parse(String(printed))))));
  }
}

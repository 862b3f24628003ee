import { readFileSync } from 'node:fs';
import { build, type Rolldown } from 'vite';
import { bundleForBrowser, COMPILE_HINT, isBundleCurrent } from '../../.ci/build/bundle-for-browser.js';
import { ENTRY, ROOT } from '../../.ci/build/sources.js';
import { Site } from '../support/site.js';

const PAGES = `${ROOT}e2e/bench/pages`;

/**
 * Serves each contender's page at `/<name>/`.
 * @param readable Whether ours is built from the source with its names, in place of the bundle that ships.
 */
export async function servePages(contenders: readonly string[], readable: boolean): Promise<Site> {
  if (!readable && !isBundleCurrent()) await bundleForBrowser();
  const site = new Site();
  await site.start();
  // Ajv needs `eval`.
  site.csp = '';
  site.serveFolder('/dist/browser/', `${ROOT}dist/browser`);
  site.serve('/page.css', readFileSync(`${PAGES}/page.css`));
  for (const name of contenders) {
    const { output } = (await build({
      root: PAGES,
      configFile: false,
      logLevel: 'error',
      base: './',
      resolve: {
        alias: { 'schema-form/react': `${ROOT}packages/react/src/index.ts`, ...(readable && { 'schema-form': ENTRY }) },
        dedupe: ['react', 'react-dom'],
      },
      build: {
        write: false,
        minify: false,
        modulePreload: false,
        rolldownOptions: {
          input: `${PAGES}/${name}.ts`,
          external: readable ? [] : ['schema-form'],
          output: {
            entryFileNames: 'page.js',
            postBanner: readable ? COMPILE_HINT : '',
            paths: { 'schema-form': '/dist/browser/schema-form.js' },
          },
        },
      },
    })) as Rolldown.RolldownOutput;
    for (const file of output) if (file.type === 'chunk') site.serve(`/${name}/${file.fileName}`, file.code);
    const head = '<link rel="stylesheet" href="/page.css"><script type="module" src="page.js"></script>';
    site.serve(`/${name}/`, `<!doctype html><html lang="en">${head}<body>`);
  }
  return site;
}

// Builds dist/. `--browser` builds only the browser bundle; `--modules` also prints its size by module.
// `--any-size` is for installs, which a slightly larger release of a dependency must not break.
import { execSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { bundleForBrowser } from './build/bundle-for-browser.js';
import { inlineLitReact } from './build/inline-lit-react.js';
import { FIRST_LOAD_LIMIT, firstLoad, gzipSize, sizeByModule } from './build/size.js';
import { writeManifest } from './build/write-manifest.js';

const { values: flags } = parseArgs({
  options: { browser: { type: 'boolean' }, modules: { type: 'boolean' }, 'any-size': { type: 'boolean' } },
});
process.chdir(fileURLToPath(new URL('..', import.meta.url)));

if (!flags.browser) {
  rmSync('dist', { recursive: true, force: true });
  execSync('tsc --project tsconfig.build.json', { stdio: 'inherit' });
  inlineLitReact();
  writeManifest();
}

const chunks = await bundleForBrowser();
const first = firstLoad(chunks);
const bytes = (count: number): string => count.toLocaleString('en');

if (flags.modules) {
  console.log('Share of the first load, in proportion to minified length:');
  for (const [name, size] of sizeByModule(first)) console.log(bytes(size).padStart(8), name);
  console.log('Loaded on demand:');
  for (const chunk of chunks)
    if (!first.includes(chunk)) console.log(bytes(gzipSize([chunk])).padStart(8), chunk.fileName);
}

const size = gzipSize(first);
console.log(`First load: ${bytes(size)} bytes min+gzip, of at most ${bytes(FIRST_LOAD_LIMIT)}`);
if (size > FIRST_LOAD_LIMIT && !flags['any-size']) {
  console.error('The first load is too large. `npm run size` shows what is in it.');
  process.exitCode = 1;
}

// Writes docs/interface.md from the build in dist/. With `--check` it only fails when the two differ.
import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { format, resolveConfig } from 'prettier';
import { filesIn, isOwn, ROOT } from './build/sources.js';
import { hooksInSource } from './interface/hooks-in-source.js';
import { hooksOf, mismatches, readElement } from './interface/manifest.js';
import { publicTypes } from './interface/public-types.js';
import { report } from './interface/report.js';

const REPORT = `${ROOT}docs/interface.md`;

const { name, exports, customElements } = JSON.parse(readFileSync(`${ROOT}package.json`, 'utf8')) as {
  name: string;
  exports: Record<string, string>;
  customElements: string;
};
const entries = Object.entries(exports).map(([path, file]) => [name + path.slice(1), ROOT + file.slice(2)] as const);
const element = readElement(ROOT + customElements);

const { SchemaFormElement } = await import(pathToFileURL(ROOT + exports['./element']).href);
const observed: string[] = SchemaFormElement.observedAttributes;
const faults = mismatches(hooksOf(element), [
  ...hooksInSource(filesIn('packages/element/src').filter(isOwn)),
  ...observed.map((attribute) => `attribute ${attribute}`),
]);

const text = await format(report(element, publicTypes(entries, `${ROOT}dist/`)), {
  ...(await resolveConfig(REPORT)),
  filepath: REPORT,
  embeddedLanguageFormatting: 'auto',
});
if (!process.argv.includes('--check')) writeFileSync(REPORT, text);
else if (text !== readFileSync(REPORT, 'utf8')) {
  spawnSync('diff', ['-u', REPORT, '-'], { input: text, stdio: ['pipe', 'inherit', 'inherit'] });
  faults.push('The build differs from docs/interface.md. If the change is meant, run `npm run interface`.');
}

for (const fault of faults) console.error(fault);
if (faults.length > 0) process.exitCode = 1;

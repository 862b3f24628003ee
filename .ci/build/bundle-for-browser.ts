import { existsSync, mkdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { build, type Rolldown } from 'vite';
import { arrowFunctions } from './arrow-functions.js';
import { hoistImports } from './hoist-imports.js';
import type { Names } from './internal-names.js';
import { jsonPointerAsModule } from './json-pointer-as-module.js';
import { leanLit } from './lean-lit.js';
import { messageIds } from './message-ids.js';
import { minifyTemplates } from './minify-templates.js';
import { plainExports } from './plain-exports.js';
import { shortenNames } from './shorten-names.js';
import { ENTRY, filesIn, isOwn, ROOT, sourceHash } from './sources.js';
import { staticProperties } from './static-properties.js';

const BUNDLE = `${ROOT}dist/browser/schema-form.js`;
const STAMP = `${ROOT}node_modules/.cache/browser-bundle`;
/** Importing these does nothing but serve their exports, so each goes only into the chunks that use it. */
const WITHOUT_EFFECTS =
  /\/packages\/(validator|model|links)\/src\/|\/@lit\/localize\/|\/lit-html\/directive-helpers\.js$/;

/** Has Chromium compile a file on another thread while it loads, and not each function when a form first calls it. */
export const COMPILE_HINT = '//# allFunctionsCalledOnLoad';

/** Writes dist/browser and returns its chunks. `quick` skips the slow last pass of minifying. */
export async function bundleForBrowser({ quick = false } = {}): Promise<Rolldown.OutputChunk[]> {
  const hash = sourceHash();
  const sources = filesIn('packages').filter(isOwn);
  const { output } = (await build({
    root: ROOT,
    configFile: false,
    logLevel: 'warn',
    base: './',
    plugins: [
      staticProperties(),
      minifyTemplates(),
      jsonPointerAsModule(),
      leanLit(),
      messageIds(new Map(sources.map((file) => [file, readFileSync(file, 'utf8')]))),
      shortenNames(await findNames(), isOwn),
      arrowFunctions(),
      plainExports(hash),
      hoistImports(),
    ],
    build: {
      outDir: 'dist/browser',
      target: 'es2022',
      sourcemap: true,
      modulePreload: false,
      reportCompressedSize: false,
      minify: quick ? 'oxc' : 'terser',
      terserOptions: {
        ecma: 2020,
        module: true,
        compress: { passes: 2, lhs_constants: false, unsafe_arrows: true, unsafe_methods: true },
        format: { comments: false },
      },
      // With `lib`, Vite adds no preload helper to `import()`.
      lib: { entry: ENTRY, formats: ['es'] },
      rolldownOptions: {
        checks: { pluginTimings: false },
        treeshake: { moduleSideEffects: (id) => (WITHOUT_EFFECTS.test(id) ? false : undefined) },
        // Lazy chunks import shared code from the entry, so that the first load is one request.
        preserveEntrySignatures: 'allow-extension',
        output: {
          entryFileNames: 'schema-form.js',
          chunkFileNames: '[name]-[hash].js',
          minify: true,
          comments: false,
          postBanner: COMPILE_HINT,
        },
      },
    },
  }).then((result) => [result].flat()[0])) as Rolldown.RolldownOutput;
  mkdirSync(dirname(STAMP), { recursive: true });
  writeFileSync(STAMP, stamp(hash));
  return output.filter((file) => file.type === 'chunk');
}

/** Whether dist/browser was built from the source as it is now. */
export function isBundleCurrent(): boolean {
  return existsSync(BUNDLE) && existsSync(STAMP) && readFileSync(STAMP, 'utf8') === stamp(sourceHash());
}

function stamp(hash: string): string {
  return `${hash} ${statSync(BUNDLE).mtimeMs}`;
}

async function findNames(): Promise<Names> {
  const [{ default: ts }, { internalNames }] = await Promise.all([import('typescript'), import('./internal-names.js')]);
  const { config } = ts.readConfigFile(`${ROOT}tsconfig.json`, ts.sys.readFile);
  const { options } = ts.convertCompilerOptionsFromJson({ ...config.compilerOptions, types: [] }, ROOT);
  // An `import()` of a computed path leads to modules that TypeScript would not find from the entry.
  const roots = ['element', 'model'].flatMap((name) => filesIn(`packages/${name}/src`)).filter(isOwn);
  return internalNames(ts.createProgram(roots, options), ENTRY, isOwn);
}

import { fileURLToPath } from 'node:url';
import { build, type Rolldown } from 'vite';
import { minifyTemplates } from './minify-templates.js';

/** Writes dist/browser and returns its chunks. */
export async function bundleForBrowser(): Promise<Rolldown.OutputChunk[]> {
  const { output } = (await build({
    root: fileURLToPath(new URL('../..', import.meta.url)),
    configFile: false,
    logLevel: 'warn',
    base: './',
    plugins: [minifyTemplates()],
    build: {
      outDir: 'dist/browser',
      target: 'es2022',
      sourcemap: true,
      modulePreload: false,
      reportCompressedSize: false,
      minify: 'terser',
      terserOptions: { ecma: 2020, module: true, compress: { passes: 2 }, format: { comments: false } },
      // With `lib`, Vite adds no preload helper to `import()`.
      lib: { entry: 'packages/element/src/index.ts', formats: ['es'] },
      rolldownOptions: {
        checks: { pluginTimings: false },
        // Lazy chunks import shared code from the entry, so that the first load is one request.
        preserveEntrySignatures: 'allow-extension',
        output: { entryFileNames: 'schema-form.js', chunkFileNames: '[name]-[hash].js', minify: true, comments: false },
      },
    },
  }).then((result) => [result].flat()[0])) as Rolldown.RolldownOutput;
  return output.filter((file) => file.type === 'chunk');
}

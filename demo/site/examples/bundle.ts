import { basename, join } from 'node:path';
import { build, createServer, type InlineConfig, type Plugin } from 'vite';
import type { Plugin as SitePlugin } from 'vitepress';
import { inRoot } from '../root.js';
import { EXAMPLES, type Examples } from './example-page.js';

const FRAME = inRoot('demo/site/examples/frame');

/** The project's own Vite compiles the examples, with the aliases that lead to the package's source. */
const config: InlineConfig = { configFile: inRoot('vite.config.ts'), root: FRAME, logLevel: 'warn' };

/** Lets the bundler read the examples' pages as if they were files. */
const pagesAsFiles = (examples: Examples): Plugin => ({
  name: 'example pages',
  enforce: 'pre',
  resolveId: (id) => (examples.has(basename(id)) ? id : undefined),
  load: (id) => examples.get(basename(id)),
});

export async function buildExamples(examples: Examples, outDir: string): Promise<void> {
  if (examples.size === 0) return;
  await build({
    ...config,
    base: './',
    plugins: [pagesAsFiles(examples)],
    build: {
      outDir: join(outDir, EXAMPLES),
      emptyOutDir: true,
      rolldownOptions: {
        input: [...examples.keys()].map((name) => join(FRAME, name)),
        checks: { pluginTimings: false },
      },
    },
  });
}

/** On the site's own port, because a frame reads the page around it. */
export const serveExamples = (examples: Examples): SitePlugin => ({
  name: 'examples',
  async configureServer(site) {
    const base = `${site.config.base}${EXAMPLES}/`;
    const vite = await createServer({
      ...config,
      base,
      appType: 'custom',
      // A dependency that is found later reloads every frame.
      optimizeDeps: { entries: ['frame.ts', inRoot('packages/editor/src/index.ts')], include: ['zod'] },
      server: { middlewareMode: true, ws: { server: site.httpServer ?? undefined } },
    });
    site.httpServer?.once('close', () => void vite.close());
    site.middlewares.use((request, response, next) => {
      if (!request.url?.startsWith(base)) return next();
      const name = request.url.slice(base.length);
      const page = examples.get(name);
      if (!page) return vite.middlewares(request, response, next);
      vite
        .transformIndexHtml(`/${name}`, page)
        .then((html) => response.writeHead(200, { 'content-type': 'text/html' }).end(html), next);
    });
  },
});

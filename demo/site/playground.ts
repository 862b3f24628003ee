import { join } from 'node:path';
import { build, createServer, type ViteDevServer } from 'vite';
import type { Plugin } from 'vitepress';
import { inRoot } from './root.js';

/** Its folder on the site. `playground` would clash with the page of that name on a host that drops `.html`. */
export const PLAYGROUND = 'try';

const config = { configFile: inRoot('demo/vite.config.ts'), logLevel: 'warn' } as const;

export async function buildPlayground(outDir: string): Promise<void> {
  await build({ ...config, build: { outDir: join(outDir, PLAYGROUND), emptyOutDir: true } });
}

/** The demos' handlers answer at the root of a server, so the first visit starts one on a port of its own. */
export const servePlayground = (): Plugin => ({
  name: 'playground',
  configureServer(site) {
    let playground: Promise<ViteDevServer> | undefined;
    site.middlewares.use(`${site.config.base}${PLAYGROUND}`, (_, response, next) => {
      playground ??= createServer(config).then((server) => server.listen());
      playground
        .then(({ resolvedUrls }) => response.writeHead(302, { location: resolvedUrls!.local[0] }).end())
        .catch(next);
    });
    site.httpServer?.once('close', () => void playground?.then((server) => server.close()));
  },
});

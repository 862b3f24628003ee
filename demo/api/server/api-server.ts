import { fileURLToPath } from 'node:url';
import type { Plugin } from 'vite';
import type { Handler } from './create-handler.js';

/** Answers at `/api/v1` while Vite serves the demo. */
export function apiServer(): Plugin {
  return {
    name: 'api-server',
    configureServer(server) {
      let handler: Promise<Handler> | undefined;
      server.middlewares.use('/api/v1', (request, response, next) => {
        // Through Vite, so that `schema-form/validator` is the source and needs no build.
        const path = fileURLToPath(new URL('create-handler.ts', import.meta.url));
        handler ??= server.ssrLoadModule(path).then((module) => module.createHandler());
        handler.then((handle) => handle(request, response)).catch(next);
      });
    },
  };
}

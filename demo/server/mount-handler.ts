import type { Plugin } from 'vite';
import type { Handler } from './json-handler.js';

/**
 * Answers at `path` while Vite serves the demo.
 * @param file A module that exports `createHandler`. Vite loads it, so `schema-form/validator` needs no build.
 */
export function mountHandler(path: string, file: string): Plugin {
  return {
    name: `handler at ${path}`,
    configureServer(server) {
      let handler: Promise<Handler> | undefined;
      server.middlewares.use(path, (request, response, next) => {
        handler ??= server.ssrLoadModule(file).then((module) => (module.createHandler as () => Handler)());
        handler.then((handle) => handle(request, response)).catch(next);
      });
    },
  };
}

import { mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join, posix } from 'node:path';
import type { Plugin } from 'vitepress';
import { inRoot } from './root.js';

/** Tells the browser that a text is UTF-8 where the web server does not. */
const BYTE_ORDER_MARK = '\uFEFF';
const GENERATED = ['node_modules', 'dist'];

/** The files and folders of the repository that pages link to. */
export class Sources {
  /** What gives the content, by address on the site. */
  readonly readers = new Map<string, () => string>();

  /** @returns The address of a file as plain text, or of a list of a folder's files. */
  add(file: string): string {
    // Many web servers hide a name that begins with a dot.
    const path = posix.join('source', file).replaceAll('/.', '/_');
    if (statSync(inRoot(file)).isDirectory()) return this.#addFolder(file, path);
    this.readers.set(`${path}.txt`, () => BYTE_ORDER_MARK + readFileSync(inRoot(file), 'utf8'));
    return `${path}.txt`;
  }

  #addFolder(folder: string, path: string): string {
    const items = readdirSync(inRoot(folder))
      .filter((name) => !name.startsWith('.') && !GENERATED.includes(name))
      .map((name) => `<li><a href="${posix.relative(path, this.add(posix.join(folder, name)))}">${name}</a></li>`);
    const address = posix.join(path, 'index.html');
    this.readers.set(address, () => listPage(folder, items));
    return address;
  }
}

const listPage = (title: string, items: string[]): string => `<!doctype html>
<html lang="en">
  <meta charset="utf-8" />
  <meta name="viewport" content="width=device-width, initial-scale=1" />
  <meta name="color-scheme" content="light dark" />
  <title>${title}</title>
  <body style="font: 1rem/1.75 system-ui; margin: 2rem"><h1>${title}</h1><ul>${items.join('')}</ul></body>
</html>`;

export function writeSources(sources: Sources, outDir: string): void {
  for (const [address, read] of sources.readers) {
    const file = join(outDir, address);
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, read());
  }
}

export const serveSources = (sources: Sources): Plugin => ({
  name: 'sources',
  configureServer({ middlewares, config }) {
    middlewares.use(({ url = '' }, response, next) => {
      const content = sources.readers.get(url.slice(config.base.length))?.();
      if (content === undefined) return next();
      response.writeHead(200, { 'content-type': url.endsWith('.txt') ? 'text/plain' : 'text/html' }).end(content);
    });
  },
});

import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join } from 'node:path';

const STRICT_CSP =
  "default-src 'none'; script-src 'self'; style-src 'self'; connect-src 'self'; img-src 'self'; form-action 'self'; " +
  "base-uri 'none'; require-trusted-types-for 'script'; trusted-types lit-html";

const TYPES: Record<string, string> = {
  '': 'text/html; charset=utf-8',
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.json': 'application/json',
  '.svg': 'image/svg+xml',
};

/** Text or bytes as they are, a function as the request's handler, anything else as JSON. */
type Content = string | Uint8Array | RequestListener | object | boolean;

/** A web server on a free port of this machine, with the files that one test gives it. */
export class Site {
  /** The origin, such as `http://localhost:40123`. */
  url = '';
  /** The Content Security Policy of every response. The empty string is none. */
  csp = STRICT_CSP;
  /** The path and query of each request so far. */
  readonly requests: string[] = [];
  /** Answers what has no content of its own. */
  fallback: RequestListener | undefined;
  readonly #files = new Map<string, RequestListener>();
  readonly #folders = new Map<string, string>();

  readonly #server = createServer(async (request, response) => {
    this.requests.push(request.url!);
    const { pathname } = new URL(request.url!, this.url);
    response.setHeader('content-type', TYPES[extname(pathname)] ?? 'application/octet-stream');
    if (this.csp) response.setHeader('content-security-policy', this.csp);
    const handler = this.#files.get(pathname) ?? this.fallback;
    if (handler) return handler(request, response);
    const file = await this.#read(pathname);
    response.writeHead(file ? 200 : 404).end(file);
  });

  async start(): Promise<void> {
    await once(this.#server.listen(0, '127.0.0.1'), 'listening');
    this.url = `http://localhost:${(this.#server.address() as AddressInfo).port}`;
    this.serve('/favicon.ico', '', { status: 204 });
  }

  stop(): void {
    this.#server.close().closeAllConnections();
  }

  /** The content type follows the path's extension, unless `headers` has one. */
  serve(path: string, content: Content, { status = 200, headers = {} } = {}): void {
    if (typeof content === 'function') return void this.#files.set(path, content as RequestListener);
    const body = typeof content === 'string' || content instanceof Uint8Array ? content : JSON.stringify(content);
    this.#files.set(path, (_, response) => response.writeHead(status, headers).end(body));
  }

  /** `prefix` starts and ends with a slash. */
  serveFolder(prefix: string, folder: string): void {
    this.#folders.set(prefix, folder);
  }

  async #read(path: string): Promise<Buffer | undefined> {
    for (const [prefix, folder] of this.#folders) {
      if (!path.startsWith(prefix)) continue;
      const name = path.slice(prefix.length) + (path.endsWith('/') ? 'index.html' : '');
      const file = await readFile(join(folder, name)).catch(() => undefined);
      if (file) return file;
    }
  }
}

import type { IncomingMessage } from 'node:http';
import { buffer } from 'node:stream/consumers';
import type * as Server from 'schema-form/server';
import { ROOT } from './build-package.js';
import type { Site } from './site.js';

/** As it is built, since its source needs Vite. */
export function importServer(): Promise<typeof Server> {
  return import(new URL('../../dist/element/src/server/index.js', import.meta.url).href);
}

export async function bodyOf(request: IncomingMessage): Promise<FormData> {
  const headers = { 'content-type': request.headers['content-type']! };
  return new Response(new Uint8Array(await buffer(request)), { headers }).formData();
}

/** One form on a server: rendered for a GET, read for a POST, and shown again either way. */
export class ServerPages {
  /** That of the last post. */
  result: Server.FormResult<unknown> | undefined;
  /** The names in it. */
  posted: string[] = [];

  /** @param after What follows the form in its `<form>`. */
  constructor(
    site: Site,
    public options: Server.ServerOptions,
    { head = '', after = '' } = {},
  ) {
    site.serveFolder('/dist/', `${ROOT}dist`);
    site.serve('/', async (request, response) => {
      const { readForm, renderForm } = await importServer();
      if (request.method === 'POST') {
        const body = await bodyOf(request);
        [this.posted, this.result] = [[...body.keys()], await readForm(this.options, body)];
      }
      const form = request.method === 'POST' ? this.result!.html : await renderForm(this.options);
      response.end(`<!doctype html><html lang="en"><meta charset="utf-8"><title>Form</title>
        <meta name="viewport" content="width=device-width, initial-scale=1">${head}
        <link rel="stylesheet" href="/dist/styles.css">
        <main><form method="post" action="/" enctype="multipart/form-data">${form}<button id="send">Send</button>${after}</form></main>`);
    });
  }
}

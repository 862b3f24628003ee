import type { IncomingMessage, ServerResponse } from 'node:http';
import { Bookshelf, type Answer } from './bookshelf.js';

const MOST_CHARACTERS = 100_000;

export type Handler = (request: IncomingMessage, response: ServerResponse) => Promise<void>;

/** Serves a new bookshelf. The URL of a request is below the API's root, as a mounted middleware gets it. */
export function createHandler(): Handler {
  const shelf = new Bookshelf();

  async function answer(request: IncomingMessage): Promise<Answer> {
    const { method = 'GET', url = '/', headers } = request;
    const { pathname, searchParams } = new URL(url, 'http://localhost');
    if (method !== 'POST' && method !== 'PATCH') return shelf.answer(method, pathname, searchParams, {});
    // Another site cannot send these types without the browser asking first.
    if (!/^application\/(merge-patch\+)?json\b/.test(headers['content-type'] ?? '')) return problem(415, 'Send JSON.');
    let text = '';
    for await (const piece of request.setEncoding('utf8')) if (text.length <= MOST_CHARACTERS) text += piece;
    if (text.length > MOST_CHARACTERS) return problem(413, 'The request is too large.');
    const body = JSON.parse(text);
    if (typeof body !== 'object' || !body || Array.isArray(body)) return problem(400, 'Send a JSON object.');
    return shelf.answer(method, pathname, searchParams, body);
  }

  return async (request, response) => {
    const { status, body } = await answer(request).catch((error: Error) => problem(400, error.message));
    response.writeHead(status, { 'content-type': 'application/json', 'cache-control': 'no-store' });
    response.end(JSON.stringify(body));
  };
}

function problem(status: number, detail: string): Answer {
  return { status, body: { status, detail } };
}

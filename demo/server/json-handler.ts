import type { IncomingHttpHeaders, IncomingMessage, ServerResponse } from 'node:http';

const MOST_BYTES = 1_000_000;

export interface JsonRequest {
  method: string;
  /** Below the path at which the handler is mounted. */
  url: URL;
  headers: IncomingHttpHeaders;
  /** Only a POST or a PATCH has one. */
  body?: unknown;
}

export interface Answer {
  status: number;
  headers?: Record<string, string>;
  body?: unknown;
}

export type Handler = (request: IncomingMessage, response: ServerResponse) => Promise<void>;

export function problem(status: number, detail: string): Answer {
  return { status, body: { status, detail } };
}

/** Reads and writes JSON for `answer`. What that throws is the request's fault, and answered with 400. */
export function jsonHandler(answer: (request: JsonRequest) => Answer): Handler {
  async function answerTo(request: IncomingMessage): Promise<Answer> {
    const { method = 'GET', headers } = request;
    const url = new URL(request.url ?? '/', 'http://localhost');
    if (method !== 'POST' && method !== 'PATCH') return answer({ method, url, headers });
    // Another site cannot send these types without the browser asking first.
    if (!/^application\/((merge|json)-patch\+)?json\b/.test(headers['content-type'] ?? ''))
      return problem(415, 'Send JSON.');
    const text = await readBody(request);
    if (text === undefined) return problem(413, `The request is larger than ${MOST_BYTES / 1e6} MB.`);
    return answer({ method, url, headers, body: JSON.parse(text) });
  }

  return async (request, response) => {
    const { status, headers, body } = await answerTo(request).catch((error: Error) => problem(400, error.message));
    response.writeHead(status, { 'content-type': 'application/json', 'cache-control': 'no-store', ...headers });
    response.end(JSON.stringify(body));
  };
}

/** Past the limit it keeps no more, and gives `undefined`. */
async function readBody(request: AsyncIterable<Buffer>): Promise<string | undefined> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of request) if ((size += chunk.length) <= MOST_BYTES) chunks.push(chunk);
  return size > MOST_BYTES ? undefined : Buffer.concat(chunks).toString();
}

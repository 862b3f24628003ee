import type { IncomingMessage } from 'node:http';
import { fileURLToPath } from 'node:url';
import type { Plugin } from 'vite';
import type { Answer } from './check-submission.js';

const MOST_BYTES = 1_000_000;

const refusal = (status: number, detail: string): Answer => ({ status, body: { status, detail } });

/** Answers `POST /submit` while Vite serves the playground. */
export function submissionServer(): Plugin {
  return {
    name: 'submission-server',
    configureServer(server) {
      const answer = async (request: IncomingMessage): Promise<Answer> => {
        if (request.method !== 'POST') return refusal(405, 'Send a POST request.');
        // Another site cannot send this type without the browser asking first.
        if (!request.headers['content-type']?.startsWith('application/json')) return refusal(415, 'Send JSON.');
        const text = await readBody(request);
        if (text === undefined) return refusal(413, `The request is larger than ${MOST_BYTES / 1e6} MB.`);
        // Through Vite, so that `schema-form/validator` is the source and needs no build.
        const path = fileURLToPath(new URL('check-submission.ts', import.meta.url));
        const { checkSubmission } = (await server.ssrLoadModule(path)) as typeof import('./check-submission.js');
        return checkSubmission(text);
      };
      server.middlewares.use('/submit', async (request, response) => {
        const { status, body } = await answer(request).catch((error: Error) => refusal(400, error.message));
        response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(body));
      });
    },
  };
}

/** Past the limit it gives `undefined` and keeps no more. */
function readBody(request: IncomingMessage): Promise<string | undefined> {
  const chunks: Buffer[] = [];
  let size = 0;
  return new Promise((resolve, reject) => {
    request.on('data', (chunk: Buffer) =>
      (size += chunk.length) > MOST_BYTES ? resolve(undefined) : chunks.push(chunk),
    );
    request.on('end', () => resolve(Buffer.concat(chunks).toString())).on('error', reject);
  });
}

import { readFile } from 'node:fs/promises';
import { buffer } from 'node:stream/consumers';
import { application } from './application.js';

const CSP =
  "default-src 'none'; script-src 'self'; style-src 'self'; connect-src 'self'; form-action 'self'; base-uri 'none'";
const LARGEST_POST = 1_000_000;
const TAKEN = 'taken@example.com';

/** @param {string} main */
const page = (main) => `<!doctype html><html lang="en"><meta charset="utf-8"><title>Apply for an allotment</title>
<meta name="viewport" content="width=device-width, initial-scale=1"><meta name="color-scheme" content="light dark">
<link rel="stylesheet" href="/page.css"><link rel="stylesheet" href="/styles.css">
<script type="module" src="/page.js"></script><script type="module" src="/browser/schema-form.js"></script>
<main><h1>Apply for an allotment</h1>${main}</main>`;

/** @param {string} form */
const formPage = (form) =>
  page(`<p>This form also works with JavaScript turned off. The server refuses ${TAKEN}.</p>
<form method="post" action="/" enctype="multipart/form-data">${form}<button>Send the application</button></form>`);

/**
 * An application form on a plain Node server.
 * @param {Pick<typeof import('schema-form/server'), 'readForm' | 'renderForm'>} server
 * @param {URL} dist The package's folder of that name.
 * @param {(value: unknown) => void} save
 * @returns {import('node:http').RequestListener}
 */
export function createHandler({ readForm, renderForm }, dist, save) {
  // A real server would store the bytes. This one only names them.
  const store = (/** @type {string} */ name) => `/uploads/${encodeURIComponent(name)}`;
  const options = { ...application, upload: async (/** @type {File} */ file) => store(file.name) };
  /** @param {string} path */
  const fileAt = (path) =>
    /^\/page\.(css|js)$/.test(path)
      ? new URL(`.${path}`, import.meta.url)
      : /^\/(styles\.css|browser\/[\w-]+\.js)$/.test(path) && new URL(`.${path}`, dist);

  return async (request, response) => {
    /** @type {(status: number, body?: string | Buffer, type?: string) => void} */
    const send = (status, body, type = 'text/html') =>
      void response
        .writeHead(status, { 'content-type': `${type}; charset=utf-8`, 'content-security-policy': CSP })
        .end(body);
    const path = request.url ?? '/';
    const file = fileAt(path);
    try {
      if (file) return send(200, await readFile(file), path.endsWith('.css') ? 'text/css' : 'text/javascript');
      if (path === '/sent') return send(200, page('<p>We have your application. <a href="/">Start another</a></p>'));
      if (request.method === 'PUT' && path.startsWith('/uploads/'))
        return send(200, store(decodeURIComponent(path.slice(9))), 'text/plain');
      if (path !== '/') return send(path === '/favicon.ico' ? 204 : 404);
      if (request.method !== 'POST') return send(200, formPage(await renderForm(options)));
      if (!(Number(request.headers['content-length']) <= LARGEST_POST)) return send(413);

      const headers = { 'content-type': request.headers['content-type'] ?? '' };
      const result = await readForm(
        options,
        await new Response(new Uint8Array(await buffer(request)), { headers }).formData(),
      );
      if (!result.submitted) return send(200, formPage(result.html));
      if (Object(result.value).email === TAKEN) {
        const errors = { email: 'Somebody has applied with this address already' };
        return send(200, formPage(await renderForm({ ...options, draft: result.draft, errors })));
      }
      save(result.value);
      response.writeHead(303, { location: '/sent' }).end();
    } catch (error) {
      console.error(error);
      send(500);
    }
  };
}

import { once } from 'node:events';
import { createServer } from 'node:http';
import { afterAll, expect, test } from 'vitest';
import { jsonHandler } from './json-handler.js';

const echo = jsonHandler(({ method, url, body }) => ({ status: 200, body: [method, url.pathname, body] }));
const server = createServer(echo).listen(0, '127.0.0.1');
await once(server, 'listening');
afterAll(() => void server.close().closeAllConnections());

const send = (method, type, body) =>
  fetch(`http://127.0.0.1:${server.address().port}/a`, { method, headers: { 'content-type': type }, body });

test('hands on the JSON of a request, and sends that of the answer', async () => {
  const response = await send('PATCH', 'application/merge-patch+json', '{ "a": "ö" }');
  expect(await response.json()).toEqual(['PATCH', '/a', { a: 'ö' }]);
});

test.each([
  ['another type', 415, 'text/plain', '{}'],
  ['broken JSON', 400, 'application/json', '{'],
  ['more than 1 MB', 413, 'application/json', JSON.stringify('x'.repeat(1e6))],
])('refuses %s with %i', async (_, status, type, body) => {
  const response = await send('POST', type, body);
  expect([response.status, await response.json()]).toEqual([status, { status, detail: expect.any(String) }]);
});

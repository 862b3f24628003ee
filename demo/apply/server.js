// `npm run demo:server`. It runs the built package, as a user's server does.
import { createServer } from 'node:http';
import { createHandler } from './handler.js';

const dist = new URL('../../dist/', import.meta.url);
const server = await import(new URL('element/src/server/index.js', dist).href);
const port = Number(process.env.PORT ?? 3000);

createServer(createHandler(server, dist, console.log)).listen(port, 'localhost', () =>
  console.log(`The application form is at http://localhost:${port}/`),
);

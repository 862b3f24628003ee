import type { JsonObject } from 'schema-form/validator';
import { jsonHandler, problem, type Handler } from '../../server/json-handler.js';
import { Bookshelf } from './bookshelf.js';

/** Serves a new bookshelf. */
export function createHandler(): Handler {
  const shelf = new Bookshelf();
  return jsonHandler(({ method, url, body = {} }) => {
    if (typeof body !== 'object' || !body || Array.isArray(body)) return problem(400, 'Send a JSON object.');
    return shelf.answer(method, url.pathname, url.searchParams, body as JsonObject);
  });
}

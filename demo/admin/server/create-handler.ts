import { jsonHandler, problem, type Handler } from '../../server/json-handler.js';
import { Customers } from './customers.js';

/** Serves a new set of customers. */
export function createHandler(): Handler {
  const customers = new Customers();
  return jsonHandler(({ method, url, headers, body }) => {
    const [path, id] = /^\/customers(?:\/([^/]+))?$/.exec(url.pathname) ?? [];
    if (!path) return problem(404, 'There is nothing at this address.');
    if (method === 'GET') return id === undefined ? customers.list() : customers.get(id);
    if (method !== 'PATCH' || id === undefined) return problem(405, 'Send a GET, or a PATCH for one customer.');
    if (!headers['content-type']?.startsWith('application/json-patch+json'))
      return problem(415, 'Send application/json-patch+json.');
    return customers.patch(id, headers['if-match'], body);
  });
}

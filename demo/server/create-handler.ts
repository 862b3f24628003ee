import { checkSubmission } from './check-submission.js';
import { jsonHandler, problem, type Handler } from './json-handler.js';

/** Answers the playground's submit. */
export function createHandler(): Handler {
  return jsonHandler(({ method, body }) =>
    method === 'POST' ? checkSubmission(body) : problem(405, 'Send a POST request.'),
  );
}

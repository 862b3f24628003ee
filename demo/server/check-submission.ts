import { runInNewContext } from 'node:vm';
import { compile, type BasicOutput, type OutputUnit } from 'schema-form/validator';
import type { Answer } from './json-handler.js';

/** What a real server would look up in its database. */
const TAKEN_NAMES = ['ada', 'admin', 'grace'];
const MOST_MILLISECONDS = 5000;

/**
 * Checks `{ schema, value }`. A real server has a schema of its own; this one takes the playground's, which can be edited.
 * @throws If the request is not of that shape, or its schema is broken.
 */
export function checkSubmission(request: unknown): Answer {
  const { schema, value } = (request ?? {}) as { schema?: unknown; value?: unknown };
  if (schema === undefined || value === undefined) throw new Error('Send an object with "schema" and "value".');
  const validate = (): BasicOutput => compile(schema, { assertFormats: true, dataReferences: true }).validate(value);
  // Only a script's time-out can interrupt a pattern that backtracks without end.
  const output = runInNewContext('validate()', { validate }, { timeout: MOST_MILLISECONDS }) as BasicOutput;
  const errors = [...(output.errors ?? []), ...checkName(value)];
  return errors.length > 0 ? { status: 422, body: { valid: false, errors } } : { status: 200, body: { valid: true } };
}

/** The rule that no schema can state. */
function checkName(value: unknown): OutputUnit[] {
  const name = (value as { username?: unknown } | null)?.username;
  if (typeof name !== 'string' || !TAKEN_NAMES.includes(name.toLowerCase())) return [];
  const error = `That name is taken. How about “${name}-2”?`;
  return [{ valid: false, keywordLocation: '/properties/username', instanceLocation: '/username', error }];
}

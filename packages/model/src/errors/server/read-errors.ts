import type { FieldError } from '../field-error.js';
import { isEcho } from './echo.js';
import { readEnvelope } from './envelopes.js';
import { readerContext, type Shapes } from './reader-context.js';
import { resolveError } from './resolve-error.js';
import { SchemaPaths } from './schema-paths.js';
import { UNKNOWN, type Reader } from './server-error.js';
import { readAjvError } from './shapes/ajv.js';
import { readClassValidator } from './shapes/class-validator.js';
import { readFieldError } from './shapes/field-error.js';
import { readOutputUnit } from './shapes/output-unit.js';
import { readPydantic } from './shapes/pydantic.js';
import { readResponse } from './shapes/response.js';
import { readText } from './shapes/sentences.js';
import { readStandardSchema } from './shapes/standard-schema.js';
import { readSerializedZodError } from './shapes/zod.js';
import { toFieldErrors, type Target } from './to-field-errors.js';

/** An object is an envelope, else what a validation library writes, else one error that names its field. */
const READERS: Reader[] = [
  readEnvelope,
  readAjvError,
  readStandardSchema,
  readSerializedZodError,
  readPydantic,
  readOutputUnit,
  readClassValidator,
  readFieldError,
];

const advice =
  ' It takes: JSON Schema output (flag, basic, detailed, verbose, list, hierarchical) or a list of its units; ' +
  "Ajv's errors; Standard Schema issues; FastAPI's detail; RFC 9457 problem details; " +
  'the errors of JSON:API, GraphQL, Google and Kubernetes; ' +
  'messages by field name or pointer ({ "email": ["Taken"] }); a list of { field, message }; ' +
  "compact lines (at '/email': too short); a string or an Error.";

/**
 * Turns an answer of any shape into the errors to show. It never throws.
 * @param about The version of the value that they speak of. Their locations are in that one.
 * @param isResult Whether a `validator` returned it.
 */
export function readErrors(source: unknown, form: Target, about = form.part, isResult = false): FieldError[] {
  return toFieldErrors(source, form, about, (json, root, session) => {
    const readObject: Shapes['readObject'] = (entry, context, isItem) =>
      READERS.reduce<ReturnType<Reader>>((errors, reader) => errors ?? reader(entry, context), undefined) ??
      readResponse(entry, context, isItem ? 'item' : isResult && entry === json ? 'result' : undefined);
    const errors = readerContext(root, { readText, readObject, isEcho }).read(json);
    if (errors.includes(UNKNOWN)) console.warn(`schema-form: \`errors\` has an unknown shape.${advice}`, source);
    const context = { session, root, paths: new SchemaPaths(session.schema.root) };
    return { errors, advice, resolve: (error) => resolveError(context, error) };
  })!;
}

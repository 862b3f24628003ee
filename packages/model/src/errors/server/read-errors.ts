import { fingerprint } from '#validator';
import type { Field } from '../../fields/field.js';
import type { Session } from '../../fields/pass.js';
import type { Part } from '../../parts/part.js';
import type { FieldError } from '../field-error.js';
import { nearestField } from '../placement.js';
import { readerContext } from './reader-context.js';
import { resolveError } from './resolve-error.js';
import { SchemaPaths } from './schema-paths.js';
import { selectErrors } from './select-errors.js';
import { UNKNOWN } from './server-error.js';
import { toPlainJson } from './to-plain-json.js';
import { ValueNode } from './value-node.js';

const GENERAL_FAILURE: FieldError = {};
const MAX_ERRORS = 50_000;
/** More would slow down every keystroke. */
const MAX_PER_FIELD = 1000;

/** The form that the errors are about. */
interface Target {
  readonly session: Session | undefined;
  readonly root: Field;
  readonly part: Part;
  readonly problem: unknown;
}

const ADVICE =
  'It takes: JSON Schema output (flag, basic, detailed, verbose, list, hierarchical) or a list of its units; ' +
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
  const { session, problem } = form;
  if (!session || problem) return [];
  try {
    const { json, isComplete } = toPlainJson(source);
    const root = new ValueNode(about);
    const errors = readerContext(root, isResult ? json : undefined).read(json);
    const context = { session, root, paths: new SchemaPaths(session.schema.root) };
    const resolved = errors.slice(0, MAX_ERRORS).map((error) => resolveError(context, error));
    const all = distinct(selectErrors(session, root, resolved));
    const units = limitPerField(all, form.root);
    const isTruncated = !isComplete || errors.length > MAX_ERRORS || units.length < all.length;
    if (errors.includes(UNKNOWN)) console.warn(`schema-form: \`errors\` has an unknown shape. ${ADVICE}`, source);
    if (isTruncated) console.warn(`schema-form: \`errors\` is too large, or not plain data. ${ADVICE}`);
    const isEmpty = units.length === 0 && errors.some(({ passed }) => !passed);
    return isTruncated || isEmpty ? distinct([...units, GENERAL_FAILURE]) : units;
  } catch (error) {
    console.warn('schema-form: `errors` could not be read.', error);
    return [GENERAL_FAILURE];
  }
}

function distinct(units: readonly FieldError[]): FieldError[] {
  const id = ({ instanceLocation, keyword, text, params, node }: FieldError) =>
    JSON.stringify([instanceLocation, keyword, text, text ? params?.missing : fingerprint(params ?? {}), node?.id]);
  return [...new Map(units.map((unit) => [id(unit), unit])).values()];
}

function limitPerField(units: readonly FieldError[], root: Field): FieldError[] {
  const counts = new Map<Field, number>();
  return units.filter(({ instanceLocation = '', params }) => {
    const [nearest] = nearestField(root, instanceLocation);
    const [missing] = [params?.missing].flat();
    const field = (typeof missing === 'string' && nearest.child(missing)) || nearest;
    return counts.set(field, (counts.get(field) ?? 0) + 1).get(field)! <= MAX_PER_FIELD;
  });
}

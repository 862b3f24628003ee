import { fingerprint, type Json } from '#validator';
import type { Field } from '../../fields/field.js';
import type { Session } from '../../fields/pass.js';
import type { Part } from '../../parts/part.js';
import type { FieldError } from '../field-error.js';
import { nearestField } from '../placement.js';
import type { ResolvedError } from './resolve-location.js';
import { selectErrors } from './select-errors.js';
import type { ServerError } from './server-error.js';
import { toPlainJson } from './to-plain-json.js';
import { ValueNode } from './value-node.js';

const GENERAL_FAILURE: FieldError = {};
const MAX_ERRORS = 50_000;
/** More would slow down every keystroke. */
const MAX_PER_FIELD = 1000;

/** The form that the errors are about. */
export interface Target {
  readonly session: Session | undefined;
  readonly root: Field;
  readonly part: Part;
  readonly problem: unknown;
}

/** What a set of readers makes of an answer, or `undefined` if it leaves it to another. */
type Parse = (json: Json | undefined, root: ValueNode, session: Session) => Parsed | undefined;

interface Parsed {
  readonly errors: readonly ServerError[];
  readonly resolve: (error: ServerError) => ResolvedError;
  /** Added to a warning. */
  readonly advice?: string;
}

/**
 * The steps from an answer to the errors to show that all readers share. It never throws.
 * @param about The version of the value that the answer speaks of. Its locations are in that one.
 */
export function toFieldErrors(source: unknown, form: Target, about: Part, parse: Parse): FieldError[] | undefined {
  const { session, root, problem } = form;
  if (!session || problem) return [];
  try {
    const { json, isComplete } = toPlainJson(source);
    const value = new ValueNode(about);
    const parsed = parse(json, value, session);
    if (!parsed) return undefined;
    const { errors, resolve } = parsed;
    const all = distinct(selectErrors(session, value, errors.slice(0, MAX_ERRORS).map(resolve)));
    const units = limitPerField(all, root);
    const isTruncated = !isComplete || errors.length > MAX_ERRORS || units.length < all.length;
    if (isTruncated) console.warn(`schema-form: \`errors\` is too large, or not plain data.${parsed.advice ?? ''}`);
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

import { member, type Params } from '#validator';
import type { Session } from '../../fields/pass.js';
import { namesIn } from '../../schema/closure.js';
import { isMissing, isUnion, type FieldError } from '../field-error.js';
import { ownErrors } from '../own-errors.js';
import { couldCause, deriveParams, isAboutExtras, resultOf } from './derive-params.js';
import type { ResolvedError } from './resolve-location.js';

/** Validators' messages for these keywords describe the schema, which the user cannot see. */
const STRUCTURAL = /^(oneOf|anyOf|not|contains|)$/;
const SCHEMA_JARGON = /schema|oneOf|anyOf|NOT be valid|valid item/;
const QUOTED = /"([^"]*)"|'([^']*)'/g;

/** The output units for a server error, with the keyword and parameters that place and word them. */
export function toUnits(session: Session, given: ResolvedError): FieldError[] {
  const resolved = withNode(session, given);
  const { error, instance, keyword, node, keywordLocation } = resolved;
  const isJargon = keyword !== undefined && STRUCTURAL.test(keyword) && SCHEMA_JARGON.test(error.text ?? '');
  const text = (!isJargon && error.text?.trim() && error.text) || undefined;
  if (error.location === undefined) return [{ text }];
  const at = { instanceLocation: instance.pointer, keywordLocation, text };
  if (keyword === undefined) return [at];

  const params = { ...deriveParams(session, resolved), ...wellFormed(error.params) };
  const unit: FieldError = { ...at, keyword, params, node };
  // Zod calls a missing property one of the wrong type.
  if (
    instance.value === undefined &&
    instance.parent &&
    (isMissing(unit) || /^(type|enum|const|anyOf)$/.test(keyword))
  ) {
    const missing = namesIn(error.params?.missing);
    if (missing.length === 0) {
      return [
        {
          ...unit,
          instanceLocation: instance.parent.pointer,
          keyword: 'required',
          params: { missing: [instance.key!] },
        },
      ];
    }
  }
  if (isUnion(keyword)) return [{ ...unit, ...ownBranches(session, resolved) }];
  if (!isMissing(unit) && !isAboutExtras(keyword)) return [unit];

  const names = affectedProperties(resolved, params, isMissing(unit) ? 'missing' : 'extra');
  if (names.length === 0) return [{ ...unit, params: {} }];
  // A message that lists several properties would be misleading on any one of them.
  const own = names.length > 1 && names.slice(0, 100).some((name) => text?.includes(name)) ? undefined : text;
  return names.map((name): FieldError =>
    isMissing(unit)
      ? { ...unit, text: own, params: { missing: [name] } }
      : { instanceLocation: instance.child(name).pointer, keywordLocation, text: own, keyword: '', params: {} },
  );
}

/** For an error with no schema location, takes a schema of its field that has the keyword. */
function withNode(session: Session, resolved: ResolvedError): ResolvedError {
  const { node, keyword, instance, exact } = resolved;
  if (node || !keyword) return resolved;
  const candidates = (isUnion(keyword) && !exact ? ['anyOf', 'oneOf'] : [keyword]).flatMap((keyword) =>
    (instance.field?.shape.nodes ?? [])
      .filter((node) => node.get(keyword) !== undefined)
      .map((node) => ({ ...resolved, node, keyword })),
  );
  return candidates.find((candidate) => couldCause(session, candidate)) ?? ((!exact && candidates[0]) || resolved);
}

/** Drops malformed parameters, because they are later printed and used as loop bounds. */
function wellFormed(params: Params = {}): Params {
  const isPlain = (value: unknown) => typeof value !== 'object';
  return Object.fromEntries(
    Object.entries(params).filter(([name, value]) => {
      if (name === 'limit') return typeof value === 'string' || Number.isFinite(value);
      if (name === 'repeats') return Array.isArray(value) && value.every(Number.isInteger);
      return isPlain(value) || (Array.isArray(value) && (name === 'allowed' || value.every(isPlain)));
    }),
  );
}

/** What the form's validator makes of the branches of the same union. */
function ownBranches(session: Session, resolved: ResolvedError): Pick<FieldError, 'alternatives' | 'matched'> {
  const result = resultOf(session, resolved);
  const units = result && resolved.instance.field ? ownErrors(result, resolved.instance.field) : [];
  const own = units.find(({ node, keyword }) => node === resolved.node && keyword === resolved.keyword);
  return { alternatives: own?.alternatives, matched: own?.matched };
}

/** The missing or extra properties: from the parameters, else from the message, else from the value. */
function affectedProperties(
  { error, instance, node }: ResolvedError,
  params: Params,
  kind: 'missing' | 'extra',
): string[] {
  const given = namesIn(error.params?.[kind]);
  if (given.length > 0) return given;
  const { text = '' } = error;
  const found = namesIn(params[kind]);
  const quoted = [...new Set(Array.from(text.matchAll(QUOTED), ([, double, single]) => double ?? single!))];
  const isAbsent = (name: string) => member(instance.value, name) === undefined;
  const known = quoted.filter((name) => instance.has(name) || namesIn(node?.get('required')).includes(name));
  const words = new Set(text.split(/[\s,:;.[\]()`'"]+/));
  const named = quoted.filter((name) => found.includes(name));
  if (named.length > 0) return named;
  const candidates = [
    found.filter((name) => words.has(name)),
    kind === 'missing' ? known.filter(isAbsent) : [],
    known,
    kind === 'missing' && typeof instance.value === 'object' ? quoted : [],
    found,
  ];
  return candidates.find((names) => names.length > 0) ?? [];
}

import { equal, type Json, type Params, type Result } from '#validator';
import { namesIn } from '../../schema/closure.js';
import type { Session } from '../../fields/pass.js';
import { paramsOf } from './server-error.js';
import type { ResolvedError } from './resolve-location.js';

type KeywordError = Pick<ResolvedError, 'error' | 'instance' | 'keyword' | 'node'>;

/** The result of the form's own validator for the schema that an error names. */
export function resultOf({ evaluator }: Session, { node, instance }: KeywordError): Result | undefined {
  const { value, key, parent, field } = instance;
  return node?.rules && value !== undefined
    ? evaluator.evaluate(node, { value, key, parent }, field?.scope)
    : undefined;
}

/** The parameters that the form's validator gives for the same failure, if it finds it too. */
function failureParams(session: Session, subject: KeywordError): Params | undefined {
  const result = resultOf(session, subject);
  const failures = result?.failures.filter(({ keyword }) => keyword === subject.keyword) ?? [];
  if (failures.length === 0) return undefined;
  if (!isAboutExtras(subject.keyword)) return Object.assign({}, ...failures.map(({ params }) => params));
  const refused = result!.steps.filter((step) => step.keyword === subject.keyword && !step.result.valid);
  return { extra: refused.map(({ key }) => String(key)) };
}

/** The parameters as the schema states them. */
function statedParams({ node, keyword = '' }: KeywordError): Params | undefined {
  const stated = node?.get(keyword);
  if (stated === undefined) return undefined;
  if (keyword === 'const' || keyword === 'enum') return { allowed: keyword === 'const' ? [stated] : stated };
  if (keyword === 'type') return { types: [stated].flat() };
  if (keyword === 'format') return { format: stated };
  if (typeof stated === 'object') return undefined;
  const [, exclusive, end] = /(exclusive)?(min|max)imum$/i.exec(keyword) ?? [];
  const isStrict = exclusive || node!.get(keyword.replace(/^m/, 'exclusiveM')) === true;
  return paramsOf({ limit: stated, comparison: end && (/min/i.test(end) ? '>' : '<') + (isStrict ? '' : '=') });
}

export function deriveParams(session: Session, subject: KeywordError): Params {
  return failureParams(session, subject) ?? statedParams(subject) ?? {};
}

/** Whether this schema could have caused the error. */
export function couldCause(session: Session, subject: KeywordError): boolean {
  const found = failureParams(session, subject);
  const fits = ([name, value]: [string, Json]) =>
    name === 'missing' || name === 'extra'
      ? namesIn(value).every((key) => namesIn(found![name]).includes(key))
      : found![name] === undefined || equal(found![name], value);
  return !!found && Object.entries(subject.error.params ?? {}).every(fits);
}

export function isAboutExtras(keyword: string | undefined): boolean {
  return keyword === 'additionalProperties' || keyword === 'unevaluatedProperties';
}

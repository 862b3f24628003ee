import { isObject, member, type Json, type JsonObject } from '#validator';
import {
  listIn,
  paramsOf,
  stringIn,
  type Reader,
  type ReaderContext,
  type ServerError,
  type Segment,
} from '../server-error.js';

const SIZES = new Map([
  ['string', 'Length'],
  ['array', 'Items'],
  ['set', 'Items'],
]);
const KEYWORDS = new Map([
  ['invalid_type', 'type'],
  ['invalid_value', 'enum'],
  ['invalid_enum_value', 'enum'],
  ['invalid_literal', 'const'],
  ['invalid_union', 'anyOf'],
  ['not_multiple_of', 'multipleOf'],
  ['unrecognized_keys', 'additionalProperties'],
]);

/** A result of Standard Schema or of Zod's `safeParse`, or one issue out of it. */
export const readStandardSchema: Reader = (entry, { read, has }) => {
  if (entry.success === true || isSuccess(entry, has)) return [];
  const issues = entry.issues ?? member(entry.error, 'issues');
  if (!Array.isArray(issues)) return isIssue(entry) ? readIssue(entry, []) : undefined;
  // The list can also be the errors of a field named `issues`, or stand empty beside a message.
  const isOther = has(['issues']) && 'issues' in entry ? !issues.some(isIssue) : !issues[0] && 'message' in entry;
  return isOther ? undefined : issues.flatMap((issue) => (isObject(issue) ? readIssue(issue, []) : read(issue)));
};

/** A GraphQL error has these two members too, but its path is in the response. */
function isIssue(entry: Json): boolean {
  const isGraphQl = member(entry, 'extensions') ?? member(entry, 'locations');
  return Array.isArray(member(entry, 'path')) && stringIn(entry, 'message') !== undefined && !isGraphQl;
}

/** `{ value }`, to which Valibot adds `typed`. It can also be the errors of a field named `value`. */
function isSuccess(entry: JsonObject, has: ReaderContext['has']): boolean {
  if (!/^value(,typed)?$/.test(Object.keys(entry).join())) return false;
  const { value } = entry;
  if (!has(['value']) || 'typed' in entry) return true;
  return isObject(value) && !Object.keys(value).some((key) => has(['value', key]) && !has([key]));
}

/** @param outer The path of the union member that the issue was found in. */
function readIssue(issue: JsonObject, outer: readonly Segment[]): ServerError[] {
  const keys = listIn(issue, 'path').map((key) => keyText(member(key, 'key') ?? key));
  const location = [...outer, ...keys];
  const params = paramsOf({ extra: issue.keys });
  const members = listIn(issue, 'errors').flatMap((issues, index) =>
    // ArkType's `errors` is a flat list, which the issue's own message sums up.
    (Array.isArray(issues) ? issues : [])
      .filter(isObject)
      .flatMap((inner) => readIssue(inner, [...location, { branch: String(index) }])),
  );
  return [{ location, keyword: keywordOf(issue), params, text: stringIn(issue, 'message') }, ...members];
}

function keyText(key: Json): string {
  return typeof key === 'object' ? '' : String(key);
}

/** For Zod's codes, of versions 3 and 4. Other libraries have none. */
function keywordOf(issue: JsonObject): string | undefined {
  const code = stringIn(issue, 'code') ?? '';
  if (code === 'too_small' || code === 'too_big') {
    return (code === 'too_small' ? 'min' : 'max') + (SIZES.get(stringIn(issue, 'origin', 'type') ?? '') ?? 'imum');
  }
  if (code === 'invalid_format' || code === 'invalid_string') {
    return /^(regex|starts_with|ends_with|includes|)$/.test(stringIn(issue, 'format', 'validation') ?? '')
      ? 'pattern'
      : 'format';
  }
  return KEYWORDS.get(code);
}

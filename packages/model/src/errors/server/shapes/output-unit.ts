import { appendKey, isObject, member, type Json } from '#validator';
import { listIn, stringIn, type Reader, type ServerError } from '../server-error.js';
import { readResponse } from './response.js';
import { fixCfworker } from './cfworker.js';
import { parseBuiltInMessage } from './built-in-messages.js';

/** The standard formats, and a unit of any of them. Without `valid`, it needs a location to be taken for one. */
export const readOutputUnit: Reader = (unit, context) => {
  const { read } = context;
  const location = stringIn(unit, 'instanceLocation');
  const evaluationPath = stringIn(unit, 'evaluationPath', 'keywordLocation');
  const schemaLocation = stringIn(unit, 'schemaLocation', 'absoluteKeywordLocation');
  const isLocated = (location ?? evaluationPath ?? schemaLocation) !== undefined;
  if (typeof unit.valid !== 'boolean' && !isLocated) return undefined;
  const at = { location, evaluationPath, schemaLocation };
  if (unit.valid === true) return 'evaluationPath' in unit ? [{ ...at, passed: true }] : [];

  const isByKeyword = isObject(unit.errors) && isLocated;
  const own = Object.entries(isByKeyword ? unit.errors! : {}).flatMap(([keyword, texts]) =>
    [texts].flat().map((text): ServerError => {
      const below = (path: string | undefined) => (path === undefined || !keyword ? path : appendKey(path, keyword));
      return {
        location,
        evaluationPath: below(evaluationPath),
        schemaLocation: below(schemaLocation),
        keyword,
        ...messageAndParams(text, member(unit.params, keyword)),
      };
    }),
  );
  const inner = [
    ...(isByKeyword ? [] : fixCfworker(read(unit.errors))),
    ...read(listIn(unit, 'details')),
    ...read(listIn(unit, 'nested')),
  ];
  const text = stringIn(unit, 'error', 'message');
  // A unit of a subschema that has no `errors` only holds others.
  const isEmpty = own.length > 0 || inner.length > 0 || !isLocated;
  if (text !== undefined || !isEmpty || (inner.length > 0 && 'keyword' in unit)) {
    const words = messageAndParams(text, unit.params);
    // networknt writes locations as JSONPath, and the keyword as `type`.
    const named = stringIn(unit, 'keyword', ...(location?.startsWith('$') ? ['type'] : []));
    const keyword = named ?? (words.params && words.text === undefined ? '' : undefined);
    // Hyperjump's keywords are URIs, which the location says again in short.
    own.push({ ...at, ...words, keyword: keyword?.includes('/') ? undefined : keyword });
  }
  const errors = [...own, ...inner];
  if (errors.length > 0) return errors;
  // `valid: false` also stands in responses that are no JSON Schema output.
  const others = readResponse(unit, context);
  return others?.length ? others : [{}];
};

/** The built-in validator's messages are for developers, so the form words those errors itself. */
function messageAndParams(text: Json | undefined, params: Json | undefined): ServerError {
  if (typeof text !== 'string') return { params: isObject(params) ? params : undefined };
  if (!isObject(params)) return { text };
  return { params, text: parseBuiltInMessage(text) ? undefined : text };
}

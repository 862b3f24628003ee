import { isObject, member, type Json, type JsonObject } from '#validator';
import { withHeading } from '../main-message.js';
import { listIn, stringIn, type ReaderContext, type ServerError } from '../server-error.js';
import { asLocation } from './field-error.js';
import { readErrorMembers } from './response.js';

/** How graphql-js 16 and 17 name a variable and its wrong part, and then a member that the part lacks. */
const VARIABLE = /^Variable "\$(\w+)" (?:got invalid value .* at "\w+([.[][^"]*)"; |has invalid value at (\S+): )?/s;
const LACKS = /; Field "(\w+)" of required type "[^"]+" was not provided\.$|" to include required field "(\w+)", found/;

export function isGraphQlError(entry: Json): boolean {
  const isMarked = isObject(member(entry, 'extensions')) || listIn(entry, 'locations').some(isObject);
  return isMarked && stringIn(entry, 'message') !== undefined;
}

/** Its `path` is in the response, so it is mostly `extensions` or the message that names an input. */
export function readGraphQlError(entry: Json, context: ReaderContext): ServerError[] {
  const [text, extensions] = [stringIn(entry, 'message'), member(entry, 'extensions')];
  const named = ['field', 'argumentPath', 'inputPath', 'argumentName'].map((key) =>
    asLocation(member(extensions, key)),
  );
  const inResponse = asLocation(listIn(entry, 'path').slice(1));
  const location =
    named.find(Boolean) ??
    inVariable(text ?? '', context) ??
    (inResponse?.length && context.has(inResponse) ? inResponse : undefined);
  const nested = (isObject(extensions) && readErrorMembers(extensions, context)) || [];
  return location === undefined ? withHeading(text, nested, context) : [{ location, text }, ...nested];
}

/** A variable is either one field, or the whole value. */
function inVariable(text: string, { has }: ReaderContext): string | undefined {
  const [, name, ...part] = VARIABLE.exec(text) ?? [];
  if (!name) return undefined;
  const lacking = LACKS.exec(text)?.slice(1).join('');
  const path = part.join('') + (lacking ? `.${lacking}` : '');
  return has(name + path) ? name + path : path || undefined;
}

/** The lists of mutations that return their errors as data: `{ data: { addOrder: { userErrors } } }`. */
export function userErrorsIn({ data }: JsonObject, { has }: ReaderContext): Json[] {
  return Object.entries(isObject(data) ? data : {})
    .flatMap(([name, payload]) => (isObject(payload) && !has(['data', name]) ? Object.entries(payload) : []))
    .flatMap(([key, list]) => (/^(\w*[a-z]E|e)rrors$/.test(key) ? [list] : []));
}

import { isObject, type Json } from '#validator';
import { isStringList, textIn, type ReaderContext, type ServerError } from '../server-error.js';

/** Keys for the errors of an object itself: Django's, Rails', RJSF's, Zod's and the like. */
const OWN_ERRORS = /^(non_?field_?errors|__all__|base|_{0,2}errors?|_schema|_?form(Errors)?|root|message|detail)$/i;
export const POINTER = /^([#/]|$)/;

/** An item of a list, where the form's value is a list too and each row has its own field map. */
export function readRow(item: Json, index: number, context: ReaderContext): ServerError[] | undefined {
  const path = [String(index)];
  if (!isObject(item) || !context.has(path)) return undefined;
  const isRow = Object.entries(item).every(
    ([key, value]) => context.has([...path, key]) || (OWN_ERRORS.test(key) && isStringList(value)),
  );
  return isRow ? readFieldMap(item, path, context) : undefined;
}

/** Messages by field name, path or pointer, flat or nested: `{ "email": ["Taken"], "lines": [{}, { "qty": "…" }] }`. */
export function readFieldMap(map: object, path: string[], context: ReaderContext): ServerError[] {
  return Object.entries(map).flatMap(([key, value]: [string, Json]) => {
    const isField = context.has([...path, key]);
    if (!isField && OWN_ERRORS.test(key)) {
      return path.length > 0 ? readMessages(value, path, context) : context.read(value || null);
    }
    const keys = isField && !(path.length === 0 && key.includes('/')) ? [key] : context.split(key);
    // `true`, or a code, marks a field without a message. On another key it is a status.
    const isMark = typeof value !== 'object' && typeof value !== 'string';
    if (isMark && !POINTER.test(key) && !context.has([...path, ...keys])) return [];
    if (value === '' && POINTER.test(key)) return [{ location: keys }];
    return readMessages(value, [...path, ...keys], context);
  });
}

function readMessages(value: Json, location: string[], context: ReaderContext): ServerError[] {
  if (value === null || value === false || value === '' || context.isEcho?.(value, context.at(location))) return [];
  if (typeof value !== 'object') return [{ location, text: typeof value === 'string' ? value : undefined }];
  if (!Array.isArray(value)) {
    const text = messageIn(value, location, context);
    return text ? [{ location, text }] : readFieldMap(value, location, context);
  }
  // Gaps show that the messages are by row, as in `[null, "Too short"]`.
  const hasGaps = value.includes(null);
  return value.flatMap((item, index) => {
    const row = [...location, String(index)];
    const isMessage = isObject(item) ? messageIn(item, row, context) : !Array.isArray(item);
    return readMessages(item, isMessage && !(hasGaps && context.has(row)) ? location : row, context);
  });
}

/** The text of an object such as `{ message, code }`, unless those are the names of fields. */
function messageIn(entry: Json, location: string[], { has }: ReaderContext): string | undefined {
  const keys = Object.keys(entry as object);
  return keys.some((key) => !/^(code|type|path|value|name)$/.test(key) && has([...location, key]))
    ? undefined
    : textIn(entry, 'message', 'msg', 'error');
}

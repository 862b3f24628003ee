import { member, type Json, type JsonObject } from '#validator';
import { isStringList, stringIn, textIn, type Reader, type ServerError } from '../server-error.js';

const keys = (list: string) => list.split(' ');
const LOCATION_KEYS = keys(
  'pointer field fieldName json_path path property propertyPath propertyName PropertyName param attribute attr key name',
);
export const MESSAGE_KEYS = keys(
  'detail message defaultMessage errorMessage ErrorMessage Message msg reason description title error',
);

/** Whether an object has the status of an HTTP response, or the `type` of a problem. */
export function isResponse(entry: JsonObject): boolean {
  const isStatus = (code: Json | undefined) =>
    typeof code === 'number' || (typeof code === 'string' && /^[45]\d\d$/.test(code));
  return isStatus(entry.status) || isStatus(entry.statusCode) || /^\w*[:/]\S+$/.test(stringIn(entry, 'type') ?? '');
}

/** A location as a text, or as a list of keys. */
export function asLocation(value: Json | undefined): ServerError['location'] {
  if (typeof value === 'string') return value;
  return Array.isArray(value) && value.every((key) => typeof key !== 'object') ? value.map(String) : undefined;
}

/** One error that names its field, as in RFC 9457, JSON:API, Spring and express-openapi-validator. */
export const readFieldError: Reader = (entry, { has }) => {
  const text = textIn(entry, ...MESSAGE_KEYS);
  const pointer = member(entry.source, 'pointer');
  if (typeof pointer === 'string') return [{ location: pointer, text }];
  // With errors of its own, it is an envelope.
  if (entry.errors && typeof entry.errors === 'object' && !isStringList(entry.errors)) return undefined;
  const list = [entry.messages, entry.errors, entry.message].find(isStringList) ?? [];
  const texts = text ? [text] : list;

  for (const key of LOCATION_KEYS) {
    const location = asLocation(entry[key]);
    if (location === undefined || (texts.length === 0 && key !== 'pointer' && key !== 'field')) continue;
    // Beside a status, `path` is the request's URL.
    if (key === 'path' && ['status', 'statusCode', 'timestamp'].some((name) => name in entry)) continue;
    // These can be the name of an exception, a fact about a problem, or messages for the form's fields of that name.
    const isFact =
      key === 'name' ? !('reason' in entry) : /^(key|param|path|attribute)$/.test(key) && isResponse(entry);
    const isAmbiguous = has([key]) || isFact || (texts.length === 0 && key === 'field');
    if (isAmbiguous && !has(location)) continue;
    return texts.length > 0 ? texts.map((text) => ({ location, text })) : [{ location }];
  }
  return undefined;
};

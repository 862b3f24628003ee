// What validators ordinarily return. It loads with the rules, so it imports no envelope and no other library's shape.
import type { Json, JsonObject } from '#validator';
import type { FieldError } from '../field-error.js';
import { readerContext } from './reader-context.js';
import { resolveLocation } from './resolve-location.js';
import { isStringList, listIn, UNKNOWN, type Reader, type ReaderContext } from './server-error.js';
import { OWN_ERRORS, POINTER, readFieldMap } from './shapes/field-map.js';
import { readIssues, readStandardSchema } from './shapes/standard-schema.js';
import { toFieldErrors, type Target } from './to-field-errors.js';
import { isException } from './to-plain-json.js';

/** Names that the other shapes give a meaning. */
const RESERVED =
  /^(\w*errors?|messages?|details?|msg|title|reason|description|\w+location|(instance|data)?path|pointer|field|issues|violations|inner|valid(ation)?|success|other|value)$|^(default|error)message$/i;

/**
 * Reads texts, messages by field, and the issues of Standard Schema. A result has no envelope, so a field wins over a
 * member of the same name.
 * @param isStandard Whether it is the result of a Standard Schema.
 * @returns `undefined` for any other shape, which needs `readErrors`.
 */
export function readResult(result: unknown, form: Target, isStandard: boolean): FieldError[] | undefined {
  return toFieldErrors(result, form, form.part, (json, root) => {
    const readObject: Reader = (entry, context) => {
      if (entry !== json && Object.keys(entry).join() === 'message') return context.read(entry.message);
      if (entry === json && isStandard) return readIssues(listIn(entry, 'issues'), context);
      if (entry === json && entry.valid === true) return [];
      if (entry === json && isMap(entry, context)) return readFieldMap(entry, [], context);
      // A problem's own message must show beside its issues.
      return entry.title || entry.detail ? undefined : readStandardSchema(entry, context);
    };
    const readText = (text: string) => [/^[ \t]*(- )?at '/m.test(text) ? UNKNOWN : { text }];
    const errors = readerContext(root, { readText, readObject }).read(json);
    return errors.includes(UNKNOWN) ? undefined : { errors, resolve: (error) => resolveLocation(root, error) };
  });
}

/** Whether an object holds messages by field, and nothing that another shape would read differently. */
function isMap(entry: JsonObject, context: ReaderContext): boolean {
  const { has, at } = context;
  const members = Object.entries(entry).filter(([, value]) => value !== null);
  const isTexts = (value: Json) => typeof value === 'string' || isStringList(value);
  const others = members.filter(([key]) => !POINTER.test(key) && !has(key));
  if (isException(entry) || !others.every(([, value]) => isTexts(value))) return false;
  if (!members.some(([key]) => RESERVED.test(key))) return true;
  if (others[1] || !others.every(([key]) => OWN_ERRORS.test(key))) return false;
  return members.every(([key, value]) => {
    // A text that names a field is a location, as in `{ field: 'email', message: 'Taken' }`.
    if (isTexts(value)) return !members[1] || value.length === 0 || !has(value);
    if (!RESERVED.test(key)) return typeof value === 'object';
    const isGroup = /^(object|list)$/.test(at(key)?.field?.kind ?? '');
    const lands = readFieldMap({ [key]: value }, [], context).every(({ location }) => has(location));
    return isGroup && lands && !readStandardSchema(entry, context);
  });
}

// An answer that follows no standard: a message, members with errors, and perhaps messages by field beside them.
import { isObject, type Json, type JsonObject } from '#validator';
import { isEcho, looksLikeValue } from '../echo.js';
import { withHeading, withMessage } from '../main-message.js';
import { isStringList, textIn, UNKNOWN, type ReaderContext, type ServerError } from '../server-error.js';
import { isException } from '../to-plain-json.js';
import { isResponse, MESSAGE_KEYS, readFieldError } from './field-error.js';
import { POINTER, readFieldMap } from './field-map.js';

type Member = [key: string, value: Json];

const ERROR_MEMBER = /errors?$|^(violations|invalid.?params|details?|inner|issues|validation|messages?|modelState)$/i;
/** As strings, these describe the response even if the form has a field of that name. */
const METADATA = /^(message|detail|error|code|type|status|path|id|instance|timestamp)$/;

/**
 * Laravel, ASP.NET, Spring or an `Error`, and else a bare map such as that of Rails or Django.
 * @param role In a `validator`'s result a field wins over a member of the same name, and in a list's item it loses.
 */
export function readResponse(
  entry: JsonObject,
  context: ReaderContext,
  role?: 'result' | 'item',
): ServerError[] | undefined {
  const { has } = context;
  const members = Object.entries(entry);
  const hasErrors = 'errors' in entry && !(isStringList(entry.errors) && entry.errors[0] && has(['errors']));
  const isMarked = hasErrors || isResponse(entry) || isException(entry);
  const isOneError = textIn(entry, 'detail') ?? (role === 'item' && textIn(entry, 'message'));
  const describes = ([key, value]: Member) =>
    typeof value !== 'object' && (METADATA.test(key) || (isOneError && MESSAGE_KEYS.includes(key)));
  const isForField = (member: Member) => (role === 'result' || !describes(member)) && hasMessages(member, context);
  if (!isMarked && members.some(isForField)) return readFieldMap(entry, [], context);

  const text = textIn(entry, ...MESSAGE_KEYS);
  const listed = readErrorMembers(entry, context);
  if (text === undefined && !listed) return readBareMap(entry, context);
  // `data` holds the errors in JSend, and elsewhere the submitted values.
  const inData = !listed && isObject(entry.data) && isFieldLists(entry.data, context) ? Object.entries(entry.data) : [];
  const beside = [...members, ...inData].filter(
    ([key, value]) =>
      !ERROR_MEMBER.test(key) &&
      typeof value === 'object' &&
      (has(key) || (isStringList(value) && !/trace|stack|^(codes|path)$/i.test(key))),
  );
  const errors = [...(listed ?? []), ...readFieldMap(Object.fromEntries(beside), [], context)];
  if (text === undefined && errors.length === 0)
    return members.every(([key]) => ERROR_MEMBER.test(key) || key === 'data') ? [] : readBareMap(entry, context);
  // What could be a value does not show that the message is only a heading.
  const isDoubtful = [Object.fromEntries(beside), entry.details].some(
    (map) => isObject(map) && looksLikeValue(map, [], context),
  );
  return (isDoubtful || text === entry.detail ? withMessage : withHeading)(text, errors, context);
}

/** Lists of messages under the form's own names are a field map, even if a name is `detail`, `value` or `issues`. */
export function isFieldLists(entry: JsonObject, { has }: ReaderContext): boolean {
  return Object.entries(entry).every(([key, value]) => isStringList(value) && has(key));
}

/** A map with no message in it means "no errors" only if all of it is understood, and none of it is an echo. */
export function readBareMap(entry: JsonObject, context: ReaderContext): ServerError[] | undefined {
  const errors = readFieldMap(entry, [], context);
  if (errors.some(({ text }) => text)) return errors;
  const isKnown = ([key, value]: Member) => typeof value === 'object' || POINTER.test(key) || context.has(key);
  const isEcho = errors.length < readFieldMap(entry, [], { ...context, isEcho: undefined }).length;
  return Object.entries(entry).every(isKnown) && !isEcho ? errors : undefined;
}

/** The errors in the members that are named for them, or `undefined` if there is no such member. */
export function readErrorMembers(entry: JsonObject, context: ReaderContext): ServerError[] | undefined {
  // Yup repeats the messages of `inner` in `errors`, without their paths.
  if (Array.isArray(entry.inner) && entry.inner.length > 0) return context.read(entry.inner);
  const members = Object.entries(entry).filter(([key, value]) =>
    typeof value === 'object'
      ? ERROR_MEMBER.test(key) && !isEcho(value, context.at(key))
      : typeof value === 'string' && /errors$/i.test(key),
  );
  if (members.length === 0) return undefined;
  return members.flatMap(([key, value]) =>
    /^details$/i.test(key) ? readDetails(value, context) : context.read(value),
  );
}

/** `details` holds errors in some APIs and facts in others. A text in it is an error only where it can be no fact. */
function readDetails(details: Json, { read, has, at }: ReaderContext): ServerError[] {
  if (isObject(details) && !textIn(details, ...MESSAGE_KEYS)) {
    const members = Object.entries(details);
    const isRecord = members.some(([key, value]) => isEcho(value, at(key)));
    const kept = members.filter(([key, value]) => typeof value === 'object' || (has(key) && !isRecord));
    if (kept.length < members.length) return kept[0] ? read(Object.fromEntries(kept)) : [UNKNOWN];
  }
  return read(details);
}

/** Whether a member holds messages for the form's field of its name, and is no member of a response by that name. */
function hasMessages([key, value]: Member, context: ReaderContext): boolean {
  const errors = context.has(key) ? readFieldMap({ [key]: value }, [], context) : [];
  if (errors.length === 0 || !ERROR_MEMBER.test(key)) return errors.length > 0;
  if (textIn(value, 'message') && !context.has([key, 'message'])) return false;
  const namesField = (item: Json) => isObject(item) && readFieldError(item, context);
  return errors.every(({ location }) => context.has(location)) && ![value].flat().some(namesField);
}

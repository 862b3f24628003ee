import { isObject, member, type Json, type JsonObject } from '#validator';
import { withHeading, withMessage } from './main-message.js';
import { isStringList, listIn, stringIn, textIn, type ReaderContext, type ServerError } from './server-error.js';
import { isResponse, MESSAGE_KEYS, readFieldError } from './shapes/field-error.js';
import { isGraphQlError, readGraphQlError, userErrorsIn } from './shapes/graphql.js';
import { inRequestBody } from './shapes/pydantic.js';
import { isFieldLists, readBareMap, readErrorMembers } from './shapes/response.js';
import { readFastifyMessage, readNestJsMessage } from './shapes/sentences.js';
import { readZodTree } from './shapes/zod.js';

/** A kind of answer. No member but those that it names is read, whichever fields the form has. */
interface Envelope {
  readonly is: (answer: JsonObject, context: ReaderContext) => unknown;
  readonly errors: (answer: JsonObject, context: ReaderContext) => ServerError[] | undefined;
  /** What it says beside its errors. */
  readonly message?: (answer: JsonObject) => string | undefined;
  /** What stands in for a message, and only sums up errors on fields. */
  readonly heading?: (answer: JsonObject) => string | undefined;
}

const hasOnly = (entry: Json | undefined, keys: RegExp) =>
  isObject(entry) && Object.keys(entry).every((key) => keys.test(key));
const anyMessage = (entry: Json) => textIn(entry, ...MESSAGE_KEYS);
/** Google's REST APIs wrap the status in `error`, and gRPC gateways do not. */
const googleStatus = (answer: JsonObject) => (isObject(answer.error) ? answer.error : answer);
const isJsonApiError = (entry: Json) =>
  hasOnly(entry, /^(id|links|status|code|title|detail|source|meta)$/) &&
  (textIn(entry, 'title', 'detail') ?? (isObject(member(entry, 'source')) || isResponse(entry as JsonObject)));

/** The first that fits is taken. */
const ENVELOPES: Record<string, Envelope> = {
  'Lists by field': { is: isFieldLists, errors: (answer, context) => readBareMap(answer, context) ?? [{}] },
  Kubernetes: {
    is: ({ kind, status }) => kind === 'Status' && status !== 'Success',
    message: (answer) => textIn(answer, 'message', 'reason'),
    errors: ({ details }) =>
      listIn(details, 'causes').map((cause) => ({
        // A rule of the whole object has the field `<nil>`.
        location: textIn(cause, 'field')?.replace('<nil>', '') || undefined,
        text: textIn(cause, 'message', 'reason'),
      })),
  },
  Google: {
    is: (answer) =>
      listIn(googleStatus(answer), 'details').some((detail) => stringIn(detail, '@type')?.includes('google.rpc.')) ||
      (typeof member(answer.error, 'code') === 'number' && hasOnly(answer.error, /^(code|message|status)$/)),
    message: (answer) => textIn(googleStatus(answer), 'message', 'status'),
    errors: (answer) =>
      listIn(googleStatus(answer), 'details')
        .flatMap((detail) => [
          detail,
          ...['fieldViolations', 'field_violations', 'violations'].flatMap((key) => listIn(detail, key)),
        ])
        .map((entry) => ({
          location: textIn(entry, 'field'),
          text: textIn(member(entry, 'localizedMessage'), 'message') ?? textIn(entry, 'description', 'message'),
        }))
        .filter(({ location, text }) => location ?? text),
  },
  FastAPI: {
    is: (answer) => !answer.errors && listIn(answer, 'detail').some((entry) => Array.isArray(member(entry, 'loc'))),
    heading: anyMessage,
    errors: ({ detail }, { read }) => read(detail).map(inRequestBody),
  },
  'RFC 9457': {
    is(answer, context) {
      const names = ['title', 'detail'].filter((key) => textIn(answer, key));
      const isMarked = isResponse(answer) || (names[1] && !names.every((key) => context.has([key])));
      return names[0] && isMarked && !readFieldError(answer, context);
    },
    message: (answer) => textIn(answer, 'detail'),
    heading: anyMessage,
    errors: readErrorMembers,
  },
  'JSON:API': {
    is: (answer) => listIn(answer, 'errors').some(isJsonApiError),
    heading: anyMessage,
    errors: (answer, { read }) =>
      listIn(answer, 'errors').flatMap((entry) =>
        isJsonApiError(entry)
          ? { location: stringIn(member(entry, 'source'), 'pointer'), text: textIn(entry, 'detail', 'title') }
          : read([entry]),
      ),
  },
  GraphQL: {
    is: (answer, context) => listIn(answer, 'errors').some(isGraphQlError) || userErrorsIn(answer, context).length > 0,
    heading: anyMessage,
    errors: (answer, context) => [answer.errors, ...userErrorsIn(answer, context)].flatMap(context.read),
  },
  'GraphQL error': { is: isGraphQlError, errors: readGraphQlError },
  Fastify: {
    is: ({ code, message, errors, validation }) =>
      typeof message === 'string' &&
      !(errors ?? validation) &&
      (code === 'FST_ERR_VALIDATION' || /^(request\/body[/ ]|body\/)/.test(message)),
    errors: ({ message }) => readFastifyMessage(message as string),
  },
  NestJS: {
    is: ({ statusCode, message }) => typeof statusCode === 'number' && isStringList(message) && message.length > 0,
    errors: ({ message }, context) => (message as string[]).map((text) => readNestJsMessage(text, context)),
  },
  'Zod tree': {
    is: ({ errors, properties, items }) => isStringList(errors) && (isObject(properties) || Array.isArray(items)),
    errors: (answer) => readZodTree(answer, []),
  },
  'Valibot flattened': {
    is: (answer, { has }) =>
      hasOnly(answer, /^(root|nested|other)$/) &&
      Object.entries(answer).every(([key, value]) => typeof value === 'object' && !has([key])),
    errors: (answer, { read }) => Object.values(answer).flatMap(read),
  },
};

export function readEnvelope(answer: JsonObject, context: ReaderContext): ServerError[] | undefined {
  const envelope = Object.values(ENVELOPES).find(({ is }) => is(answer, context));
  if (!envelope) return undefined;
  const errors = envelope.errors(answer, context) ?? [];
  const message = envelope.message?.(answer);
  const all = message ? withMessage(message, errors) : withHeading(envelope.heading?.(answer), errors, context);
  // The kinds that have a message are only sent for a failure.
  return all.length === 0 && envelope.message ? [{}] : all;
}

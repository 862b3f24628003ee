import type { Json, JsonObject } from '#validator';

const MAX_VALUES = 1_000_000;
const MAX_DEPTH = 500;
const CHARACTERS_PER_VALUE = 50;
const LEVELS_PER_VALUE = 2;
/** Where validators attach whole schemas and values to an error. */
const ATTACHMENT = /^(data|input|value|target|rejectedValue|schema|parentSchema|annotations?)$/;
/** These are often getters, or not enumerable. */
const HIDDEN_KEYS = ['issues', 'errors', 'message', 'path'];
/** The rest of an `Error` or an ArkType issue can be a whole request or parser, with cycles. */
const ERROR_KEY =
  /errors?$|^(name|message|code|status(Code)?|path|field|pointer|issues|inner|details?|validation|extensions|locations)$/i;

const copiesOfErrors = new WeakSet<object>();

const isError = (value: object) => value instanceof Error || Object.prototype.toString.call(value) === '[object Error]';

/** Whether a copy is that of an `Error`, also of one that went through JSON. Its `name` and `message` are no fields. */
export function isException(copy: JsonObject): boolean {
  return (
    copiesOfErrors.has(copy) ||
    (typeof copy.name === 'string' && /^\w*(Error|Exception)$/.test(copy.name) && 'message' in copy)
  );
}

/** Whether an object is one error or a step of Valibot's path, as opposed to a map with a field named `data`. */
function hasAttachments(value: object): boolean {
  const isText = (name: string) => typeof Reflect.get(value, name) === 'string';
  const has = (...names: string[]) => names.some((name) => name in value);
  return (
    ['instancePath', 'dataPath', 'instanceLocation', 'defaultMessage'].some(isText) ||
    (isText('message') && has('path', 'kind')) ||
    (isText('msg') && has('loc')) ||
    (isText('property') && has('constraints', 'children')) ||
    (isText('origin') && has('key'))
  );
}

function keysToCopy(value: object): string[] {
  const keys = [...new Set([...Object.keys(value), ...HIDDEN_KEYS.filter((key) => key in value)])];
  if (isError(value) || ' arkKind' in value) return keys.filter((key) => ERROR_KEY.test(key));
  return hasAttachments(value) ? keys.filter((key) => !ATTACHMENT.test(key)) : keys;
}

/**
 * A copy as plain JSON of bounded size, so that the readers need no guards of their own.
 * It is incomplete if the source has a cycle or a getter that throws, or is over a limit.
 */
export function toPlainJson(source: unknown): { json: Json | undefined; isComplete: boolean } {
  const ancestors = new Set<unknown>();
  let budget = MAX_VALUES;
  let isComplete = true;

  function copy(get: () => unknown): Json | undefined {
    try {
      const value = get();
      // The readers copy a nested error once for each level, so depth costs time too.
      budget -=
        1 + ancestors.size / LEVELS_PER_VALUE + (typeof value === 'string' ? value.length / CHARACTERS_PER_VALUE : 0);
      if (budget >= 0 && ancestors.size < MAX_DEPTH && !ancestors.has(value)) {
        if (typeof value === 'object') return value && copyMembers(value);
        if (typeof value === 'bigint') return Number(value);
        return typeof value === 'function' || typeof value === 'symbol' ? true : (value as Json | undefined);
      }
    } catch {
      // An exception is slow, so fewer of them are allowed.
      budget -= 100;
    }
    isComplete = false;
    return undefined;
  }

  function copyMembers(value: object): Json {
    ancestors.add(value);
    try {
      if (Array.isArray(value)) {
        const items: Json[] = [];
        for (let index = 0; index < value.length && budget >= 0; index++) items.push(copy(() => value[index]) ?? null);
        return items;
      }
      const members: JsonObject = Object.create(null);
      if (isError(value)) copiesOfErrors.add(members);
      const isMap = value instanceof Map;
      for (const key of isMap ? value.keys() : keysToCopy(value)) {
        if (budget < 0) break;
        const copied = copy(() => (isMap ? value.get(key) : Reflect.get(value, key)));
        if (copied !== undefined) members[key] = copied;
      }
      // A promise or an error without a message must not pass for "no errors".
      const isOpaque = !isMap && Object.prototype.toString.call(value) !== '[object Object]';
      return isOpaque && Object.values(members).every((member) => member === '') ? true : members;
    } finally {
      ancestors.delete(value);
    }
  }

  return { json: copy(() => source), isComplete };
}

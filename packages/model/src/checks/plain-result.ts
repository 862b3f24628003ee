import { appendKey, isObject, member, valueAt } from '#validator';
import { isPlain } from '../common/differs.js';
import type { FieldError } from '../errors/field-error.js';
import { nearestField } from '../errors/placement.js';
import type { Field } from '../fields/field.js';

// What validators ordinarily return. Any other result gives `undefined`, and needs the readers of a server's errors.

/** More are left to those readers, which limit what shows. */
const MOST_ERRORS = 1000;

/**
 * Nothing, texts, issues, or messages by name, dotted path or pointer. There is no envelope, so `message` may be a field.
 */
export function readMessages(result: unknown, root: Field): FieldError[] | undefined {
  const errors: FieldError[] = [];
  const read = (entry: unknown, pointer?: string): boolean => {
    const texts = [entry ?? []].flat();
    // A text that starts like this has its location in it.
    if (texts.every((text) => typeof text === 'string' && !/^[ \t]*(- )?at '/m.test(text))) {
      for (const text of texts as string[]) if (text.trim()) errors.push({ instanceLocation: pointer, text });
      return errors.length <= MOST_ERRORS;
    }
    return (
      isObject(entry) &&
      isPlain(entry) &&
      Object.entries(entry).every(([key, inner]) => {
        const at = pointerFor(root, pointer ?? '', key);
        if (at === undefined) return (inner ?? '') === '' || (!pointer && key === 'message' && read(inner));
        return inner === false || read(inner, at);
      })
    );
  };
  try {
    const issues = member(result, 'issues') ?? result;
    const hasPaths = Array.isArray(issues) && issues.every((issue) => Array.isArray(member(issue, 'path')));
    return read(result) ? errors : hasPaths && issues[0] ? readIssues(issues) : undefined;
  } catch {
    return undefined;
  }
}

/** Only for a key that names a part of the form exactly. */
function pointerFor(root: Field, around: string, key: string): string | undefined {
  const spellings = [
    appendKey(around, key),
    /^(\/|$)/.test(key) ? around + key : key.split('.').reduce(appendKey, around),
  ];
  return spellings.find((pointer) => {
    const [field, rest] = nearestField(root, pointer);
    return !rest[0] || valueAt(field.value, rest) !== undefined || (!rest[1] && field.shape.members.has(rest[0]));
  });
}

/** The issues of a Standard Schema, unless Zod has put several into one. */
export function readIssues(issues: readonly unknown[]): FieldError[] | undefined {
  const errors = issues.flatMap((issue): FieldError[] => {
    const { message, path = [], code } = Object(issue) as { message?: unknown; path?: unknown[]; code?: unknown };
    if (typeof message !== 'string' || code === 'invalid_union' || code === 'unrecognized_keys') return [];
    const keys = Array.from(path ?? [], (key) => String(member(key, 'key') ?? key));
    return [{ instanceLocation: keys.reduce(appendKey, ''), text: message }];
  });
  return errors.length === issues.length && errors.length <= MOST_ERRORS ? errors : undefined;
}

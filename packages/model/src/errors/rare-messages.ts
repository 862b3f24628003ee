import type { Field } from '../fields/field.js';
import { dateInWords } from '../i18n/date-in-words.js';
import type { Language } from '../i18n/language.js';
import { str } from '../i18n/str.js';
import { hasAny, namesIn } from '../schema/closure.js';
import { together } from './choice-messages.js';
import { isForbidden, type FieldError } from './field-error.js';
import { namedFields } from './named-fields.js';

const EXAMPLES = new Map<unknown, string>([
  ['ipv4', '192.0.2.1'],
  ['ipv6', '2001:db8::1'],
  ['hostname', 'example.com'],
  ['idn-hostname', 'example.com'],
  ['duration', 'P3DT12H'],
  ['uuid', '123e4567-e89b-12d3-a456-426614174000'],
  ['json-pointer', '/a/0'],
  ['uri-reference', '/a/b.html'],
]);

/** The sentence for a keyword or a format that few schemas use. */
export function rareMessage(language: Language, field: Field | undefined, unit: FieldError): string | undefined {
  const { msg } = language;
  const { keyword, params = {} } = unit;
  const { limit } = params;
  const example = keyword === 'format' && EXAMPLES.get(params.format);
  if (example) return msg(str`Enter this in the expected form, such as ${example}`, { id: 'patternExample' });
  if (isForbidden(unit) && field?.role === 'entry' && hasAny(field.parent!.shape.nodes, ['patternProperties']))
    return msg('This name is not allowed. Change it, or remove the entry', { id: 'forbiddenName' });
  if (keyword === 'flags') return msg('Untick what is not one of the options', { id: 'choices' });
  if (keyword === 'type') return kindMessage(language, namesIn(params.types));
  if (keyword === 'not') return notMessage(language, field, unit);
  if (typeof limit === 'string') return dateLimitMessage(language, keyword, dateInWords(limit, language.tag) ?? limit);
  if (typeof limit !== 'number') return undefined;
  switch (keyword) {
    case 'minProperties':
      return msg(str`Fill in at least ${limit} {one:entry|other:entries}`, { id: 'minProperties' });
    case 'maxProperties':
      return msg(str`Keep at most ${limit} {one:entry|other:entries}`, { id: 'maxProperties' });
    case 'contains':
      return params.comparison === '<='
        ? msg(str`Include at most ${limit} {one:item|other:items} of the special kind`, { id: 'maxContains' })
        : msg(str`Include at least ${limit} {one:item|other:items} of the required kind`, { id: 'minContains' });
  }
  return undefined;
}

/** For a value that was loaded with another type than its field's. */
function kindMessage({ msg }: Language, types: readonly string[]): string | undefined {
  const kinds: Record<string, string> = {
    string: msg('text', { id: 'kindString' }),
    boolean: msg('yes or no', { id: 'kindBoolean' }),
    array: msg('a list', { id: 'kindArray' }),
    object: msg('a group of fields', { id: 'kindObject' }),
  };
  const kind = kinds[types.find((type) => type !== 'null')!];
  return kind && msg(str`This must be ${kind}. Clear it and enter it again`, { id: 'type' });
}

/** @param other The limit in words: a date, or the field that holds one. */
export function dateLimitMessage({ msg }: Language, keyword: string | undefined, other: string): string | undefined {
  switch (keyword) {
    case 'formatMinimum':
      return msg(str`Must not be before ${other}`, { id: 'dataNotBefore' });
    case 'formatMaximum':
      return msg(str`Must not be after ${other}`, { id: 'dataNotAfter' });
    case 'formatExclusiveMinimum':
      return msg(str`Must be after ${other}`, { id: 'dataAfter' });
    case 'formatExclusiveMaximum':
      return msg(str`Must be before ${other}`, { id: 'dataBefore' });
  }
  return undefined;
}

function notMessage(language: Language, field: Field | undefined, unit: FieldError): string {
  const { msg } = language;
  const [names = []] =
    Object.keys(unit.node?.one('not')?.schema ?? {}).length === 1 ? namedFields(unit, undefined) : [];
  const fields = together(language, field, names);
  if (names.length === 1) return msg(str`Leave out ${fields}`, { id: 'notOne' });
  if (names.length > 1) return msg(str`${fields} cannot be used together`, { id: 'notTogether' });
  return field?.children.length
    ? msg('This combination is not allowed', { id: 'notCombination' })
    : msg('This value is not allowed', { id: 'notAllowed' });
}

import { equal, member, parsePointer, readFrom, startOf, type Json, type Key, type Place } from '#validator';
import { isBlank } from '../common/blank.js';
import { isMissing, type FieldError } from '../errors/field-error.js';
import { dateLimitMessage } from '../errors/rare-messages.js';
import { controlOf } from '../fields/control.js';
import type { Field } from '../fields/field.js';
import { choiceLabel, labelOf, readable, valueText } from '../fields/labels.js';
import { dateInWords } from '../i18n/date-in-words.js';
import type { Language } from '../i18n/language.js';
import { str } from '../i18n/str.js';

/** A longer value would bury the message. */
const LONGEST_SHOWN = 40;

interface Target {
  readonly name: string;
  /** The name, with the value where that helps and is no secret. */
  readonly withValue: string;
}

/**
 * The sentence for a failure against a `$data` reference, which names the field that was read.
 * @param rest The keys from the field to the failing value, when that has no field of its own.
 */
export function dataMessage(
  language: Language,
  field: Field,
  rest: readonly Key[],
  unit: FieldError,
): string | undefined {
  const { msg } = language;
  const { keyword, params = {} } = unit;
  const isEmpty = field.isSlot && isBlank(field.value);
  if (!params.unusable && (isMissing(unit) || isEmpty)) return undefined;
  const place = rest.reduce<Place>((parent, key) => ({ parent, key, value: member(parent.value, key) }), field);
  const target = targetOf(language, field, place, params.$data as string);
  if (!target) return undefined;
  const { name, withValue: other } = target;
  if (params.unusable) return msg(str`This cannot be checked until ${name} is corrected`, { id: 'dataUnusable' });
  switch (keyword) {
    case 'const':
      return msg(str`Must be the same as ${name}`, { id: 'dataConst' });
    case 'enum':
      return msg(str`Choose from what is in ${name}`, { id: 'dataEnum' });
    case 'pattern':
      return msg(str`Must fit the pattern in ${name}`, { id: 'dataPattern' });
    case 'multipleOf':
      return msg(str`Must be a multiple of ${other}`, { id: 'dataMultipleOf' });
    case 'minLength':
      return msg(str`Enter at least as many characters as ${other}`, { id: 'dataMinLength' });
    case 'maxLength':
      return msg(str`Enter at most as many characters as ${other}`, { id: 'dataMaxLength' });
    case 'minItems':
    case 'minProperties':
      return msg(str`Must have at least as many entries as ${other}`, { id: 'dataMinItems' });
    case 'maxItems':
    case 'maxProperties':
      return msg(str`Must have at most as many entries as ${other}`, { id: 'dataMaxItems' });
  }
  if (keyword?.startsWith('format')) return dateLimitMessage(language, keyword, other);
  switch (params.comparison) {
    case '>=':
      return msg(str`Must be at least ${other}`, { id: 'dataMinimum' });
    case '<=':
      return msg(str`Must be at most ${other}`, { id: 'dataMaximum' });
    case '>':
      return msg(str`Must be more than ${other}`, { id: 'dataExclusiveMinimum' });
    case '<':
      return msg(str`Must be less than ${other}`, { id: 'dataExclusiveMaximum' });
  }
  return undefined;
}

/** `undefined` for a key or the whole value, which the plain message says better. */
function targetOf(language: Language, from: Field, place: Place, pointer: string): Target | undefined {
  const [start, rest] = startOf(place, pointer);
  if (rest === '#') return undefined;
  const keys: Key[] = parsePointer(rest) ?? [];
  for (let step = start; step?.parent; step = step.parent) keys.unshift(step.key!);
  if (keys.length === 0) return undefined;
  const field = keys.reduce<Field | undefined>((parent, key) => parent?.child(key), from.path.at(-1));
  const name = field ? nameOf(language, field, from) : readable(String(keys.at(-1)));
  const shown = field && controlOf(field) === 'password' ? '' : show(language, readFrom(place, pointer)!, field);
  return { name, withValue: shown && shown.length <= LONGEST_SHOWN ? `${name} (${shown})` : name };
}

/** A field in another row, or with the reader's own label, needs its group to be told apart. */
function nameOf(language: Language, field: Field, reader: Field): string {
  const label = (of: Field) => labelOf(language, of)?.text;
  const around = reader.path;
  const isAmbiguous = label(field) === label(reader);
  const groups = field.parent!.path.filter((group) => !around.includes(group) && (isAmbiguous || group.role === 'row'));
  return [groups[0], field].flatMap((step) => (step && label(step)) ?? []).join(' › ');
}

function show(language: Language, value: Json, field: Field | undefined): string {
  const choice = field?.shape.choices?.find((offered) => equal(offered.value, value));
  if (choice) return choiceLabel(language, choice).text;
  if (typeof value === 'number') return language.number(value);
  if (typeof value !== 'string') return typeof value === 'boolean' ? valueText(language, value) : '';
  return dateInWords(value, language.tag) ?? value;
}

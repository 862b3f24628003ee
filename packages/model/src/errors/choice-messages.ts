import { member, type Json } from '#validator';
import type { Field } from '../fields/field.js';
import { choiceLabel, labelOf, readable, valueText } from '../fields/labels.js';
import type { Language } from '../i18n/language.js';
import { str } from '../i18n/str.js';
import { isUnion, type FieldError } from './field-error.js';
import { namedFields } from './named-fields.js';

type WordOf = (unit: FieldError) => string;

/** Names the branches of a union, or the constants, that a value has missed where no control offers them. */
export function choiceMessage(
  language: Language,
  field: Field | undefined,
  unit: FieldError,
  wordOf: WordOf,
): string | undefined {
  return isUnion(unit.keyword)
    ? unionMessage(language, field, unit, wordOf)
    : allowedMessage(language, field, unit.params?.allowed);
}

function allowedMessage(language: Language, field: Field | undefined, allowed: Json | undefined): string | undefined {
  const { msg } = language;
  if (!Array.isArray(allowed) || allowed.length === 0 || allowed.length > 8) return undefined;
  const labels = allowed.map((value) => {
    const choice = field?.shape.choices?.find((offered) => offered.value === value);
    return choice ? choiceLabel(language, choice).text : valueText(language, value);
  });
  return msg(str`Must be ${language.list(labels, 'disjunction')}`, { id: 'allowed' });
}

/** The labels of the properties that belong together, such as "Street and Town". */
export function together(language: Language, field: Field | undefined, names: readonly string[]): string {
  const labels = names.map((name) => {
    const child = field?.child(name);
    return (child && labelOf(language, child)?.text) ?? readable(name);
  });
  return language.list(labels, 'conjunction');
}

function unionMessage(
  language: Language,
  field: Field | undefined,
  unit: FieldError,
  wordOf: WordOf,
): string | undefined {
  const { msg } = language;
  const { params, alternatives = [] } = unit;
  const lists = namedFields(unit, field?.value).filter(([name]) => name !== undefined);
  const fields = language.list([...new Set(lists.map((names) => together(language, field, names)))], 'disjunction');
  if (params?.matches) {
    if (!fields) return msg('This fits more than one option. Change it so that only one fits', { id: 'ambiguous' });
    return lists.flat().every((name) => member(field?.value, name) !== undefined) && lists[1]
      ? msg(str`Fill in only one: ${fields}`, { id: 'onlyOneField' })
      : msg(str`This fits more than one option. What tells them apart is ${fields}`, { id: 'ambiguousFields' });
  }
  if (fields) return msg(str`Fill in ${fields}`, { id: 'anyField' });
  const reasons = new Set(alternatives.flatMap(([unit]) => (unit ? [wordOf(unit)] : [])));
  const [first, second] = reasons;
  if (first && !field?.children.length && reasons.size <= 2) {
    const other = second?.replace(/^./u, (letter) => letter.toLocaleLowerCase(language.tag));
    return other ? msg(str`${first}, or ${other}`, { id: 'either' }) : first;
  }
  return undefined;
}

import { equal, type Key } from '#validator';
import { isBlank } from '../common/blank.js';
import { controlOf } from '../fields/control.js';
import type { Field } from '../fields/field.js';
import { readable } from '../fields/labels.js';
import type { Language, Text } from '../i18n/language.js';
import { str } from '../i18n/str.js';
import type { Typed } from '../parts/input.js';
import { namesIn } from '../schema/closure.js';
import { widgetName } from '../ui-schema/widget-names.js';
import { isAboutName, isForbidden, isMissing, isUnion, type FieldError } from './field-error.js';
import { formatMessage, limitMessage, typeMessage } from './keyword-messages.js';

/** Gives the message for a unit on a field: the built-in sentence, unless the schema has one of its own. */
export type Reword = (sentence: string, unit: FieldError, field: Field, rest: readonly Key[]) => Text;

/** A part of the wording that loads on demand. It gives nothing for an error that is not its own. */
type Sentence = (language: Language, field: Field | undefined, unit: FieldError) => string | undefined;

export interface Wording {
  readonly language: Language;
  readonly reword?: Reword | undefined;
  /** For keywords and formats that few schemas use. */
  readonly rareMessage?: Sentence;
  /** Names the branches of a union, or the constants, that a value has missed. */
  readonly choiceMessage?: (
    ...details: [...Parameters<Sentence>, wordOf: (unit: FieldError) => string]
  ) => string | undefined;
  readonly patternMessage?: Sentence;
}

/** A plain sentence for a unit, as it reads beside the field. */
export function word(wording: Wording, field: Field, unit: FieldError, rest: readonly Key[]): Text {
  const { language, reword = (text) => language.mark(text) } = wording;
  const { msg } = language;
  // An item of a checkbox group has no field, and needs no name.
  const named = field.kind === 'checkboxes' ? [] : rest;
  const { text, lang }: Text = unit.text
    ? { text: unit.text }
    : reword(sentence(wording, named.length > 0 ? undefined : field, unit), unit, field, rest);
  if (named.length > 0) return { text: `${named.map((key) => keyLabel(language, key)).join(' › ')}: ${text}`, lang };
  return { text: isAboutName(unit) && !unit.text ? msg(str`Name: ${text}`, { id: 'aboutName' }) : text, lang };
}

export function faultMessage({ msg }: Language, { text, fault }: Typed): string {
  const [whole, fraction] = [text.replace(/[.,]/, ''), text.replace(/[.,]\d+/, '$&0')];
  return {
    ambiguousNumber: msg(str`This can be read in two ways. Write ${whole} or ${fraction}`, { id: 'ambiguousNumber' }),
    notNumber: msg('Enter a number', { id: 'number' }),
    tooPrecise: msg('This number has more digits than can be stored', { id: 'tooPrecise' }),
    notJson: msg('Enter valid JSON', { id: 'notJson' }),
    partialDate: msg('Complete the date or time, or clear it', { id: 'partialDate' }),
    earlyYear: msg('Enter the year with all four digits', { id: 'earlyYear' }),
    noChoice: msg('Choose one of the options', { id: 'choice' }),
    uploadFailed: msg(str`${text} could not be uploaded`, { id: 'uploadFailed' }),
    nameTaken: msg('This name is already in use', { id: 'nameTaken' }),
    noName: msg('Enter a name', { id: 'noName' }),
  }[fault!];
}

function keyLabel(language: Language, key: Key): string {
  const number = Number(key) + 1;
  return /^\d+$/.test(String(key)) ? language.msg(str`Item ${number}`, { id: 'item' }) : readable(String(key));
}

function askForValue({ msg }: Language, field: Field | undefined): string {
  const kind = field?.pickers.some(({ selected }) => selected < 0) ? 'choice' : field?.kind;
  if (kind === 'choice' || kind === 'none') return msg('Choose an option', { id: 'requiredChoice' });
  if (kind === 'checkboxes' || kind === 'flags') return msg('Choose at least one option', { id: 'requiredChoices' });
  if (kind === 'list') return msg('Add an item', { id: 'requiredList' });
  if (kind === 'object') return msg('Fill in this section', { id: 'requiredGroup' });
  if (kind === 'boolean' && widgetName(field!.ui.widget ?? '') === 'switch') {
    return field!.shape.choices
      ? msg('Turn this on to continue', { id: 'requiredOn' })
      : msg('Turn this on or off', { id: 'requiredSwitch' });
  }
  if (kind === 'boolean') {
    return field!.shape.choices
      ? msg('Tick this box to continue', { id: 'requiredTick' })
      : msg('Tick or untick this box', { id: 'requiredAnswer' });
  }
  if (field && controlOf(field) === 'file') return msg('Choose a file', { id: 'requiredFile' });
  return msg('Enter a value', { id: 'required' });
}

function sentence(wording: Wording, owner: Field | undefined, unit: FieldError): string {
  const { language } = wording;
  const { msg } = language;
  const { keyword, params = {} } = unit;
  const ofPattern = wording.patternMessage?.(language, isAboutName(unit) ? undefined : owner, unit);
  if (params.tooComplex && ofPattern) return ofPattern;
  if (unit.sentence) return unit.sentence;
  // The rules for a name say nothing of the control that edits its value.
  const field = isAboutName(unit) ? undefined : owner;
  const rare = wording.rareMessage?.(language, field, unit);
  if (isForbidden(unit)) {
    if (rare) return rare;
    return field?.kind === 'checkboxes' || !owner?.parent
      ? msg('This value is not allowed', { id: 'notAllowed' })
      : msg('This is not allowed here. Remove it', { id: 'forbidden' });
  }
  const isEmpty = field && (field.value === undefined || field.isEmptyKey || (isBlank(field.value) && field.isSlot));
  if (isMissing(unit) || isEmpty) return askForValue(language, field);

  const isAboutValues = keyword === 'enum' || keyword === 'const' || keyword === 'type' || isUnion(keyword);
  if (isAboutValues && !params.matches && field && params.$data === undefined) {
    if (field.shape.kind === 'boolean' && field.shape.choices) return askForValue(language, field);
    if (field.kind === 'choice' && isOffered(field)) return msg('This value is not allowed', { id: 'notAllowed' });
    if (field.kind === 'choice') return msg('Choose one of the options', { id: 'choice' });
    if (field.kind === 'checkboxes') return msg('Untick what is not one of the options', { id: 'choices' });
    if (field.pickers.some(({ selected }) => selected < 0)) return askForValue(language, field);
  }
  const ofChoices = wording.choiceMessage?.(language, field, unit, (other) => sentence(wording, field, other));
  if (isUnion(keyword))
    return (
      ofChoices ??
      (field?.children[0] ? msg('This combination is not allowed', { id: 'notCombination' }) : formatMessage(language))
    );
  if (rare) return rare;
  switch (keyword) {
    case 'type':
      return typeMessage(language, namesIn(params.types));
    case 'format':
      return limitMessage(language, unit) ?? formatMessage(language, params.format);
    case 'const':
    case 'enum':
      return ofChoices ?? msg('This value is not allowed', { id: 'notAllowed' });
    case 'pattern':
      return ofPattern ?? msg('Enter this in the expected form', { id: 'pattern' });
    case 'uniqueItems':
      return msg('This is in the list twice', { id: 'uniqueItems' });
    default:
      return limitMessage(language, unit, field) ?? msg('This value is not valid', { id: 'invalid' });
  }
}

function isOffered({ shape, value }: Field): boolean {
  return !!shape.choices?.some((choice) => equal(choice.value, value));
}

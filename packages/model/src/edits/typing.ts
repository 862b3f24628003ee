import type { Json, SchemaNode } from '#validator';
import { hasNoMembers, isBlank } from '../common/blank.js';
import { acceptedEmpty } from '../fields/abilities.js';
import { controlOf } from '../fields/control.js';
import type { Field } from '../fields/field.js';
import { inputText, withLineBreaksOf } from '../fields/input-text.js';
import { layoutCode } from '../fields/layout-code.js';
import { accepts } from '../fields/pass.js';
import { numberOrText } from '../fields/presentation.js';
import { emptyValue } from '../fields/values.js';
import { asDateFormat, fromLocalText, type DateFormat } from '../i18n/dates.js';
import { numberText, parseNumber } from '../i18n/numbers.js';
import type { Fault } from '../parts/input.js';
import { mapChanged } from '../parts/pair.js';
import { withInput, withPick, type Part } from '../parts/part.js';
import { withValue } from '../parts/with-value.js';
import { reachOf } from '../schema/closure.js';
import type { Control } from '../schema/control.js';
import { hintIn } from '../schema/hints.js';
import type { FormState } from '../state/form-state.js';

/** Sets a value that needs no reading, as a checkbox gives it. */
export function setValue(form: FormState, field: Field, value: Json | undefined): void {
  form.write(field, value === undefined ? emptied(form, field) : value, { typed: undefined, chosen: undefined });
}

/** Sets the value of a field that one widget edits, with all that is inside it. */
export function setWhole(form: FormState, field: Field, value: Json | undefined): void {
  const isEmptied =
    value === '' ? !field.shape.choices : hasNoMembers(value) && field.kind === 'list' && !field.required;
  const isEmpty = value === undefined || (isEmptied && value !== field.part.loaded);
  const part = withEdits(field.part, withValue(field.part, isEmpty ? emptied(form, field) : value));
  form.put(field, withInput(part, { typed: undefined, chosen: undefined }));
}

/** Marks all that differs as the user's edit. Else a default would come back into a part that was just emptied. */
export function withEdits(before: Part, after: Part): Part {
  return mapChanged(before, after, (part) => withInput(part, { edited: true }));
}

/** Answers a required field with the empty value that its schema accepts. */
export function leaveEmpty(form: FormState, field: Field): void {
  const empty = acceptedEmpty(form.session!, field);
  if (empty !== undefined) setValue(form, field, empty);
}

/** Keeps a text that names none of the choices in its input and out of the value, where it blocks a submit. */
export function refuseText(form: FormState, field: Field, text: string): void {
  const value = field.kind === 'checkboxes' ? field.value : emptyValue(field);
  form.write(field, value, { typed: { text, fault: 'noChoice' }, chosen: undefined });
  // The user has finished, also where Enter leaves the focus in the input.
  form.update(field.path, { touched: true });
}

/**
 * Takes the text of a field's input.
 * @param partial Whether a date control holds a part of a date, for which it gives no text.
 * @param shown The control that the text stands in.
 */
export function typeText(form: FormState, field: Field, text: string, partial = false, shown = controlOf(field)): void {
  const [part, control = shown] = followText(form, field, text);
  const [value, fault] = partial ? [undefined, 'partialDate' as const] : read(form, field, text, control);
  const wasEmpty = part.input.typed?.wasEmpty || !text;
  const typed = { text, fault, control: control === 'json' && !text ? undefined : control, wasEmpty };
  form.put(field, withInput(withValue(part, value === undefined ? emptied(form, field) : value), { typed }));
}

/**
 * In a field that takes a number or a text, the variant follows what is typed, unless the user has picked one or the
 * field holds a text. @returns The control that reads it, if another.
 */
function followText({ language, session }: FormState, field: Field, text: string): [Part, Control?] {
  const { part, kind, shape } = field;
  const [picker, numberOption, textOption] = numberOrText(field) ?? [];
  // Kubernetes takes a port in quotes for the name of one.
  const isPort = picker && /^\d{1,15}$/.test(text) && hintIn(shape.nodes, 'integerOrString') === true;
  const { followsText = kind === 'number' || undefined } = part.input;
  if (!picker || !(followsText || isPort)) return [part];
  const read = parseNumber(text, language.tag);
  const isNumber =
    isPort ||
    !text ||
    (typeof read === 'number' && numberText(read, language.tag) === text && accepts(session!, field, read));
  const picked = withPick(part, picker.id, isNumber ? numberOption! : textOption!);
  return [withInput(picked, { followsText: true }), isNumber ? 'number' : 'text'];
}

/** A field that was loaded as `""` or `null` goes back to that, so that undoing an edit gives the document back as it was. */
function emptied(form: FormState, field: Field): Json | undefined {
  if (field.ui.emptyValue !== undefined) return field.ui.emptyValue;
  const { required } = field;
  const { loaded } = field.part;
  const returns = loaded !== undefined && isBlank(loaded) && (required || accepts(form.session!, field, loaded));
  return returns ? loaded : required && mayBeEmptyText(form, field) ? '' : emptyValue(field);
}

/** Whether the schema names `""` as an answer, by its default or by a branch. */
function mayBeEmptyText(form: FormState, field: Field): boolean {
  const namesIt = (node: SchemaNode) =>
    [node.annotation('default'), node.get('const'), node.get('enum')].flat().includes('') ||
    node.get('maxLength') === 0;
  return field.kind === 'text' && reachOf(field.sources).some(namesIt) && accepts(form.session!, field, '');
}

function read(
  form: FormState,
  field: Field,
  text: string,
  control: Control | undefined,
): [value: Json | undefined, fault?: Fault] {
  const { language } = form;
  const { loaded, input } = field.part;
  const date = asDateFormat(control);
  if (!(control === 'number' || control === 'json' ? text.trim() : text)) return [undefined];
  // The loaded text gives the loaded value, with its spelling of a date and its line breaks.
  const isSameType = control === 'json' || typeof loaded === (control === 'number' ? 'number' : 'string');
  // So it does for a value of the wrong type, unless the user has cleared the input or replaced it in one go to mend it.
  const isUndoing = loaded !== undefined && !!input.typed && !input.typed.wasEmpty;
  if ((isSameType || isUndoing) && text === inputText(language, field, loaded ?? null)) return [loaded];
  // A date control makes the year 24 of a year that is typed with two digits.
  if (/^0\d{3}-\d\d-\d\d/.test(text) && asDateFormat(field.asked ?? field.shape.annotation('format')))
    return [undefined, 'earlyYear'];
  if (date) return [spelled(form, field, date, fromLocalText(date, text))];
  if (control === 'number') {
    const number = parseNumber(
      layoutCode?.withoutUnit(language, field, text) ?? text,
      language.tag,
      field.shape.type === 'integer',
    );
    return typeof number === 'number' ? [number] : [undefined, number];
  }
  if (control === 'json' || control === 'checkboxes') return readJson(text);
  return [withLineBreaksOf(field.value ?? loaded, text)];
}

export function spelled({ settings }: FormState, field: Field, format: DateFormat, value: string): string {
  return settings.respellDate?.(field, format, value) ?? value;
}

function readJson(text: string): [value: Json | undefined, fault?: Fault] {
  try {
    const value = JSON.parse(text) as Json;
    const numbers = text.replace(/"(?:[^"\\]|\\.)*"/g, '').match(/\d[\d.e+-]*/gi) ?? [];
    return numbers.some((number) => parseNumber(number, 'en') === 'tooPrecise') ? [undefined, 'tooPrecise'] : [value];
  } catch {
    return [undefined, 'notJson'];
  }
}

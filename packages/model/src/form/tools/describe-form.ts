import { member, type Json } from '#validator';
import { isWithin } from '../../common/is-within.js';
import type { Field } from '../../fields/field.js';
import { holdsSecret, placeIn, placeOfField, withoutSecrets, type Place } from '../../records/secrets.js';
import type { FormField } from '../form-field.js';
import type { Form } from '../form.js';
import { redactorOf } from './secret-texts.js';

/** In characters, of which a model's token has about four. */
const PAGE = 8_000;
/** How many characters of a text and how many choices are told: of each field in a list, and of one that is asked for. */
const BRIEF = { text: 160, choices: 12 };
const FULL = { text: 4_000, choices: 300 };

const LIMITS = ['format', 'minimum', 'maximum', 'minLength', 'maxLength', 'pattern', 'minItems', 'maxItems'];

/** One page of the fields at or below a pointer. */
export function describeForm(form: Form, pointer: string, offset: number): object {
  // The fold of a very large value gets its fields when it is asked for.
  if (form.store.state.fieldAt(pointer).isUnbuilt) form.field(pointer)?.setView({ open: { '': true } });
  const top = form.field(pointer);
  const all = shownIn(form.field('')!).filter((field) => isWithin(field.pointer, pointer));
  if (!top || !all[0]) throw new Error(`The form shows no field at ${JSON.stringify(pointer)}`);
  const fields: object[] = [];
  const redact = redactorOf(form);
  let [index, length] = [Math.max(0, Math.floor(offset)), 0];
  for (; all[index] && length < PAGE; index++) {
    fields.push(describeField(form, all[index]!, all[index] === top && pointer ? FULL : BRIEF, redact));
    length += JSON.stringify(fields.at(-1)).length;
  }
  return { fields, ...(all[index] && { nextOffset: index, total: all.length }) };
}

function shownIn(field: FormField): FormField[] {
  return field.widget === 'hidden' ? [] : [field, ...field.children.flatMap(shownIn)];
}

function describeField(form: Form, shown: FormField, most: typeof BRIEF, redact: (text: string) => string): object {
  const { pointer, texts, description, type, required, readOnly, disabled, choices, errors, schema, children } = shown;
  const field = form.store.state.fieldAt(pointer);
  const cut = (text: string) => (text.length > most.text ? `${text.slice(0, most.text)}…` : text);
  const brief = (value: Json | undefined) =>
    typeof value === 'string'
      ? cut(value)
      : JSON.stringify(value ?? 0).length > most.text
        ? cut(JSON.stringify(value))
        : value;
  const secret = field.path.some(isSecret);
  const variants = field.pickers.map(({ tag, options, selected }, position) => ({
    property: tag?.name,
    options: options.slice(0, most.choices).map(({ branch }, index) => ({
      label: shown.variants[position]!.options[index]?.text,
      value: branch && tag?.values.get(branch)?.[0]?.value,
      selected: (!secret && index === selected) || undefined,
    })),
    moreOptions: options[most.choices] && options.length - most.choices,
  }));
  return {
    pointer,
    label: texts.label && cut(texts.label.text),
    description: description && cut(description),
    type,
    ...Object.fromEntries(LIMITS.map((keyword) => [keyword, brief(member(schema as Json, keyword))])),
    required: (required && !!pointer) || undefined,
    readOnly: readOnly || disabled || undefined,
    secret: secret || undefined,
    folded: field.isUnbuilt || undefined,
    value:
      children[0] || secret || field.isUnbuilt ? undefined : brief(withoutSecrets(field.part, placeOf(field)).value),
    choices: secret
      ? undefined
      : choices
          ?.slice(0, most.choices)
          .map(({ value, label }) => (label === value ? brief(label) : { value, label: cut(label) })),
    moreChoices: choices?.[most.choices] && choices.length - most.choices,
    variants: variants[0] && variants,
    errors: errors[0] && errors.map(redact).map(cut),
  };
}

/** From the root, as the schema that makes it a secret may not apply now. */
const placeOf = (field: Field): Place =>
  field.parent ? placeIn(placeOf(field.parent), field.key!) : placeOfField(field);

const isSecret = (field: Field) => holdsSecret(placeOf(field), field.part);

import { dataPointer, member, parsePointer, readFrom, valueAt, type Json, type Place } from '#validator';
import type { Field } from '../../fields/field.js';
import type { Language } from '../../i18n/language.js';
import { fillTemplate } from '../../i18n/translation/fill-template.js';
import type { FieldError } from '../field-error.js';
import type { SchemaMessage } from './schema-messages.js';

const PLACEHOLDER = /\$\{([^{}]*)\}/g;
/** A pasted document must not become the message. */
const LONGEST = 200;

/** Fills in `${data}`, `${schema}`, pointers into them, and the bare pointers into the value that ajv-errors has. */
export function fillSchemaMessage(language: Language, message: SchemaMessage, unit: FieldError, field: Field): string {
  let place: Place = { value: field.path.at(-1)!.value };
  for (const key of parsePointer(unit.instanceLocation ?? '') ?? []) {
    place = { value: member(place.value, key), key, parent: place };
  }
  let start = place;
  for (let level = 0; level < message.levels; level++) start = start.parent ?? start;
  const written = unit.node?.annotation(unit.keyword ?? '');
  const pointer = written === undefined ? undefined : dataPointer(written);
  const subjects = {
    data: /(?<!\/properties)\/propertyNames\//.test(unit.keywordLocation ?? '') ? place.key : place.value,
    schema: pointer === undefined ? (written ?? unit.params?.limit) : readFrom(place, pointer),
  };

  const value = (name: string) => {
    const [, subject, inner] = /^\s*(data|schema)(\/.*?)?\s*$/s.exec(name.slice(0, LONGEST)) ?? [];
    if (!subject && !/^[\d/]/.test(name)) return undefined;
    const found = subject
      ? valueAt(subject === 'data' ? subjects.data : subjects.schema, parsePointer(inner ?? '')!)
      : readFrom(start, name);
    return typeof found === 'number' ? found : shortened(asText(found));
  };
  const values = [...message.text.matchAll(PLACEHOLDER)].map(([, name]) => value(name!));
  return fillTemplate(message.text, {
    tag: message.lang ?? language.tag,
    placeholder: PLACEHOLDER,
    count: [...values, subjects.schema].find((given) => typeof given === 'number'),
    value,
    number: (number) => language.number(number),
  });
}

function asText(value: Json | undefined): string {
  if (Array.isArray(value)) return value.map(asText).join(', ');
  return typeof value === 'string' ? value : (JSON.stringify(value) ?? '');
}

function shortened(text: string): string {
  return text.length > LONGEST ? `${text.slice(0, LONGEST).replace(/\p{Cs}$/u, '')}…` : text;
}

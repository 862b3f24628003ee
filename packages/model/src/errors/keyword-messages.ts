import type { Json } from '#validator';
import type { Field } from '../fields/field.js';
import type { Language } from '../i18n/language.js';
import { str } from '../i18n/str.js';
import type { FieldError } from './field-error.js';

export function typeMessage({ msg }: Language, types: readonly string[]): string {
  const type = types.find((other) => other !== 'null');
  if (type === 'number') return msg('Enter a number', { id: 'number' });
  if (type === 'integer') return msg('Enter a whole number', { id: 'integer' });
  return msg('This value is not allowed', { id: 'notAllowed' });
}

export function formatMessage({ msg }: Language, format?: Json): string {
  switch (format) {
    case 'email':
    case 'idn-email':
      return msg('Enter an email address, such as name@example.com', { id: 'email' });
    case 'uri':
    case 'iri':
      return msg('Enter a full address, such as https://example.com', { id: 'url' });
    case 'date':
      return msg('Enter a valid date', { id: 'date' });
    case 'time':
      return msg('Enter a valid time', { id: 'time' });
    case 'date-time':
      return msg('Enter a valid date and time', { id: 'dateTime' });
  }
  return msg('Enter this in the expected form', { id: 'pattern' });
}

/** The sentence for a keyword that sets a limit; `undefined` for any other. */
export function limitMessage(
  { msg }: Language,
  { keyword, params = {} }: FieldError,
  field?: Field,
): string | undefined {
  const limit = params.limit ?? params.divisor;
  if (typeof limit !== 'number' && typeof limit !== 'string') return undefined;
  const ticks = field?.kind === 'checkboxes';
  switch (keyword) {
    case 'minLength':
      return msg(str`Enter at least ${limit} {one:character|other:characters}`, { id: 'minLength' });
    case 'maxLength':
      return msg(str`Enter at most ${limit} {one:character|other:characters}`, { id: 'maxLength' });
    case 'multipleOf':
      return msg(str`Must be a multiple of ${limit}`, { id: 'multipleOf' });
    case 'minItems':
      return ticks
        ? msg(str`Choose at least ${limit} {one:option|other:options}`, { id: 'minChoices' })
        : msg(str`Add at least ${limit} {one:item|other:items}`, { id: 'minItems' });
    case 'maxItems':
      return ticks
        ? msg(str`Choose at most ${limit} {one:option|other:options}`, { id: 'maxChoices' })
        : msg(str`Keep at most ${limit} {one:item|other:items}`, { id: 'maxItems' });
  }
  switch (params.comparison) {
    case '>=':
      return msg(str`Must be at least ${limit}`, { id: 'minimum' });
    case '<=':
      return msg(str`Must be at most ${limit}`, { id: 'maximum' });
    case '>':
      return msg(str`Must be more than ${limit}`, { id: 'exclusiveMinimum' });
    case '<':
      return msg(str`Must be less than ${limit}`, { id: 'exclusiveMaximum' });
  }
  return undefined;
}

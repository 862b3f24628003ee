import type { I18n } from '../i18n/language.js';
import { str } from '../i18n/str.js';
import type { FormField } from './form-field.js';

/** Attributes to spread on an element. They are spelled alike in HTML, React and Vue; one that is not set is `undefined`. */
export type Attributes = {
  readonly id?: string;
  readonly name?: string;
  readonly disabled?: true | undefined;
  readonly 'aria-label'?: string | undefined;
  readonly 'aria-required'?: 'true' | undefined;
  readonly 'aria-invalid'?: 'true' | undefined;
  readonly 'aria-describedby'?: string | undefined;
};

/** What ties the parts of a field together, for any renderer. */
export interface FieldAttributes {
  readonly control: Attributes;
  /** For the `<fieldset>` of a field that has no control, or several. */
  readonly group: Attributes;
  /** For the name input of a map's entry. */
  readonly entryName: Attributes;
  /** One for each picker. */
  readonly variants: readonly Attributes[];
  /** One for each message. */
  readonly errors: readonly Attributes[];
  readonly description: Attributes;
  readonly help: Attributes;
}

/** An id that follows from the pointer alone, and so is the same on a server and in the browser. It is safe in a selector. */
export function idOf(prefix = 'sf', pointer: string): string {
  return prefix + pointer.replace(/[^a-z\d]/gi, (sign) => (sign === '/' ? '_' : `__${sign.charCodeAt(0)}_`));
}

/** @param valueErrors How many of its messages are about its value, and not about its name. */
export function attributesOf(field: FormField, valueErrors: number, { msg }: I18n): FieldAttributes {
  const { id, texts, entryName, label } = field;
  const errors = field.errors.map((_, index) => ({ id: `${id}-e${index}` }));
  const others = [field.proposal && 'p', texts.description && 'd', texts.help && 'h'];
  const ids = [...errors.map((error) => error.id), ...others.flatMap((suffix) => (suffix ? `${id}-${suffix}` : []))];
  const group = { 'aria-describedby': ids.join(' ') || undefined };
  const input = (isInvalid: unknown): Attributes => ({
    'aria-describedby': group['aria-describedby'],
    disabled: field.disabled || undefined,
    'aria-invalid': isInvalid ? 'true' : undefined,
  });
  return {
    control: { id, name: field.pointer, 'aria-required': field.required ? 'true' : undefined, ...input(valueErrors) },
    group,
    entryName: { 'aria-label': entryName && msg('Name', { id: 'name' }), ...input(errors.length > valueErrors) },
    variants: field.variants.map((picker, index) => ({
      id: `${id}-v${index}`,
      'aria-label': picker.label?.text ?? msg(str`Kind of ${label}`, { id: 'variant' }),
      ...input(picker.selected < 0 && valueErrors),
    })),
    errors,
    description: { id: `${id}-d` },
    help: { id: `${id}-h` },
  };
}

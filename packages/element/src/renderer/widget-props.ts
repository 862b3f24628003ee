import type { FormField } from '#model';
import type { WidgetProps } from '../contract/widget.js';
import { hidesLabel } from '../templates/frame.js';
import type { RenderContext } from './render-context.js';

/** A part's name followed by its field's states, for selectors such as `::part(control invalid)`. */
export function withStates(part: string, { errors, required, role, disabled, readOnly }: FormField): string {
  if (errors[0]) part += ' invalid';
  if (required && role !== 'root') part += ' required';
  if (disabled) part += ' disabled';
  return readOnly ? `${part} read-only` : part;
}

/** How a control is tied to the texts around it. */
export interface Labelling {
  readonly id: string;
  readonly describedBy: string | undefined;
  readonly grouped: boolean;
}

export function widgetProps(
  field: FormField,
  { view, isRecord }: RenderContext,
  { id, describedBy, grouped }: Labelling,
): WidgetProps {
  const { pointer, options, required, disabled, control } = field;
  const errors = !control && field.errorCount > 0 ? [...field.errors, ...field.nestedErrors] : field.errors;
  const attributes: Record<string, string | true | undefined> = {
    id,
    part: withStates('control', field),
    name: pointer,
    disabled: disabled || undefined,
    'aria-required': required ? 'true' : undefined,
    'aria-invalid': errors[0] ? 'true' : undefined,
    'aria-describedby': errors.length > field.errors.length ? `${id}-i ${describedBy ?? ''}`.trim() : describedBy,
    'aria-labelledby': grouped ? `${id}-l` : undefined,
  };
  // Checkers take a label that is out of sight for none.
  if (!grouped && hidesLabel(field, true)) attributes['aria-label'] = field.label;
  if (options.autocomplete) attributes.autocomplete = options.autocomplete;
  if (options.autocapitalize) attributes.autocapitalize = options.autocapitalize;
  // For a dialog that opens later.
  if (options.autofocus) attributes.autofocus = true;
  return {
    pointer,
    type: field.type,
    format: field.format,
    schema: field.schema,
    options,
    value: field.value,
    text: field.text,
    label: field.label,
    description: field.description,
    // In a record, an example would pass for a value.
    placeholder:
      isRecord && (field.kind === 'text' || field.kind === 'number') && field.widget !== 'password'
        ? '–'
        : field.placeholder,
    errors,
    required,
    disabled,
    readOnly: field.readOnly,
    lang: field.lang,
    choices: field.choices,
    id,
    attributes,
    setValue: field.setValue,
    setText: field.setText,
    // Most widgets need none, and it is made when it is asked for.
    get signal() {
      return field.signal;
    },
    waitFor: field.waitFor,
    field,
    view,
  };
}

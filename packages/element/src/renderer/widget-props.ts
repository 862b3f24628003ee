import type { Attributes, FormField } from '#model';
import type { WidgetProps } from '../contract/widget.js';
import { hidesLabel } from '../templates/frame.js';
import type { TemplateContext } from './render-context.js';

/** A part's name followed by its field's states, for selectors such as `::part(control invalid)`. */
export function withStates(
  part: string,
  { required, role, disabled, readOnly }: FormField,
  isInvalid: unknown,
): string {
  if (isInvalid) part += ' invalid';
  if (required && role !== 'root') part += ' required';
  if (disabled) part += ' disabled';
  return readOnly ? `${part} read-only` : part;
}

/** @param grouped Whether its label is a legend. */
export function widgetProps(
  field: FormField,
  { view, isRecord }: TemplateContext,
  own: Attributes,
  grouped: boolean,
): WidgetProps {
  const { id, pointer, options, required, disabled, control } = field;
  const errors = !control && field.errorCount > 0 ? [...field.errors, ...field.nestedErrors] : field.errors;
  const attributes: Record<string, string | true | undefined> = {
    ...own,
    part: withStates('control', field, own['aria-invalid']),
  };
  if (grouped) attributes['aria-labelledby'] = `${id}-l`;
  // One widget edits all that is in it, and so has those messages too.
  if (errors.length > field.errors.length) {
    attributes['aria-invalid'] = 'true';
    attributes['aria-describedby'] = `${id}-i ${own['aria-describedby'] ?? ''}`.trim();
  }
  // Checkers take a label that is out of sight for none.
  if (hidesLabel(field, true)) attributes['aria-label'] = field.label;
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

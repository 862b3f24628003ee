import type { Binding } from './binding.js';

/** A part's name followed by its field's states, for selectors such as `::part(control invalid)`. */
export function withStates(part: string, { field, disabled, readOnly }: Binding): string {
  if (field.messages.length > 0) part += ' invalid';
  if (field.required && field.parent) part += ' required';
  if (disabled) part += ' disabled';
  return readOnly ? `${part} read-only` : part;
}

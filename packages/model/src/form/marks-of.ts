import type { FormField } from './form-field.js';

/** The `ui:marks` that holds for a field. */
export function marksOf({ options, parent }: FormField): string | undefined {
  return options.marks ?? (parent && marksOf(parent));
}

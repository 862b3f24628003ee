import type { FormField, FormView } from '#element';

/** Small controls for a document, a table and a compact form. Else the size is up to MUI's theme. */
export function sizeOf({ field, view }: { field: FormField; view: FormView }): { size?: 'small' } {
  const isCell = field.parent?.parent?.options.layout === 'table';
  return field.document || isCell || view.host.getAttribute('density') === 'compact' ? { size: 'small' } : {};
}

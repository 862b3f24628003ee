import * as React from 'react';

export interface SchemaFieldProps extends Omit<React.HTMLAttributes<HTMLElement>, 'children'> {
  /** The JSON Pointer of the field. */
  pointer: string;
}

/** These hold by being present, and React 18 writes `false` on a custom element as the text "false". */
const BOOLEAN_ATTRIBUTES = new Set(['hidden', 'inert', 'autoFocus', 'itemScope']);

/** Renders one field at this place among the children of a `SchemaForm`. */
export function SchemaField({ className, ...rest }: SchemaFieldProps): React.ReactElement {
  const props = Object.entries(rest).filter(([name, value]) => value || !BOOLEAN_ATTRIBUTES.has(name));
  // React 18 does not translate `className` for a custom element.
  return React.createElement('schema-field', { ...Object.fromEntries(props), class: className });
}

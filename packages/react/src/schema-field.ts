import * as React from 'react';
import type { Pointer } from '#element';

export interface SchemaFieldProps<T = unknown> extends Omit<React.HTMLAttributes<HTMLElement>, 'children'> {
  /** The JSON Pointer of the field. */
  pointer: Pointer<T>;
}

/** These hold by being present, and React 18 writes `false` on a custom element as the text "false". */
const BOOLEAN_ATTRIBUTES = new Set(['hidden', 'inert', 'autoFocus', 'itemScope']);

/** Renders one field at this place among the children of a `SchemaForm`. */
export function SchemaField<T = unknown>({ className, ...rest }: SchemaFieldProps<NoInfer<T>>): React.ReactElement {
  const props = Object.entries(rest).filter(([name, value]) => value || !BOOLEAN_ATTRIBUTES.has(name));
  // React 18 does not translate `className` for a custom element.
  return React.createElement('schema-field', { ...Object.fromEntries(props), class: className });
}

import type { ComponentType, ReactElement } from 'react';
import type { FormField, WidgetProps } from '#element';
import { Checkboxes, Radios, Select, Tick } from './choices.js';
import { Range } from './range.js';
import { Combobox, Tags } from './search.js';
import { Text } from './text.js';

/** The built-in widgets that it replaces. The others keep their own markup, in MUI's colours. */
export const WIDGET_NAMES = [
  ...['text', 'textarea', 'json', 'password', 'email', 'url', 'color', 'number', 'date', 'time', 'date-time'],
  ...['range', 'checkbox', 'switch', 'select', 'radio', 'combobox', 'checkboxes', 'tags'],
];

/** A UI schema may ask for a widget that cannot hold the field's value, so what the field is has the last word. */
function componentFor({ kind, widget, control, search, value }: FormField): ComponentType<WidgetProps> {
  if (kind === 'boolean') return Tick;
  if (kind === 'flags') return Checkboxes;
  if (kind === 'checkboxes') return /^(tags|select|combobox)$/.test(widget!) ? Tags : Checkboxes;
  if (kind === 'list') return Tags;
  if (search && (widget === control || widget === 'combobox')) return Combobox;
  if (kind === 'choice') {
    const isLong = widget === 'combobox' || (control === 'combobox' && widget !== 'select');
    return widget === 'radio' ? Radios : isLong ? Combobox : Select;
  }
  return widget === 'range' && kind === 'number' && typeof (value ?? 0) === 'number' ? Range : Text;
}

export function Control(props: WidgetProps): ReactElement {
  const { kind, takesTexts, widget, pointer } = props.field;
  // The form then shows its own control, and reports this.
  if (kind === 'object' || (kind === 'list' && !takesTexts))
    throw new TypeError(`"${widget}" cannot edit "${pointer}"`);
  const Component = componentFor(props.field);
  return <Component {...props} />;
}

import type { WidgetProps } from '#element';
import { markedLabel, marksOf } from '#model';
import { sizeOf } from '../size.js';

/** The label as it shows. One that is only for screen readers is among the attributes. */
export function shownLabel({ field, view, attributes }: WidgetProps): string | undefined {
  return attributes['aria-label'] ? undefined : markedLabel(field, view.form.i18n);
}

export function isMarkedRequired({ field, required }: WidgetProps): boolean {
  return required && marksOf(field) !== 'optional';
}

/** For the native control. The form does its own validation, and moves the focus itself. */
export function controlAttributes({ attributes }: WidgetProps): Record<string, string | boolean | undefined> {
  const own = Object.entries(attributes).filter(([name]) => name !== 'autofocus');
  return { ...Object.fromEntries(own), required: false };
}

/** What every kind of `TextField` takes. */
export function textFieldProps(props: WidgetProps) {
  const { id, disabled, errors } = props;
  const required = isMarkedRequired(props);
  return {
    ...sizeOf(props),
    id,
    label: shownLabel(props),
    required,
    disabled,
    error: errors.length > 0,
    fullWidth: true,
  };
}

import { IconButton } from '@mui/material';
import type { ReactNode } from 'react';
import type { WidgetProps } from '#element';
import { str } from '#model';
import { Icon } from '../icon.js';

/** For a control that has no way of its own back to no answer. */
export function ClearButton({
  field,
  view,
  label,
  value,
  required,
  disabled,
  readOnly,
  setValue,
}: WidgetProps): ReactNode {
  if (readOnly || (required && !field.nullable) || (value ?? null) === null) return null;
  const name = view.form.i18n.msg(str`Clear ${label}`, { id: 'clear' });
  const clear = () => {
    setValue(undefined);
    view.focus(field);
  };
  return (
    <IconButton part="clear" size="small" aria-label={name} title={name} disabled={disabled} onClick={clear}>
      <Icon name="clear" />
    </IconButton>
  );
}

import { FormLabel, Slider, Stack, Typography } from '@mui/material';
import type { ReactElement } from 'react';
import type { WidgetProps } from '#element';
import { sliderScale } from '#model';
import { sizeOf } from '../size.js';
import { ClearButton } from './clear-button.js';
import { controlAttributes, isMarkedRequired, shownLabel } from './common.js';

/** A slider is always somewhere on its scale, so the text beside it tells the true value, or that there is none. */
export function Range(props: WidgetProps): ReactElement {
  const { field, view, id, value, errors, disabled, readOnly, setText } = props;
  const scale = sliderScale(props);
  const isSet = typeof value === 'number';
  const text = isSet ? props.text : view.form.i18n.msg('Not set', { id: 'notSet' });
  const send = (_: unknown, position: number) => setText(field.toText(position));
  const input = { ...controlAttributes(props), 'aria-required': undefined, 'aria-readonly': readOnly || undefined };
  return (
    <>
      <FormLabel htmlFor={id} required={isMarkedRequired(props)} error={errors.length > 0} disabled={disabled}>
        {shownLabel(props)}
      </FormLabel>
      <Stack direction="row" useFlexGap spacing={2} sx={{ alignItems: 'center', paddingInlineStart: 1.25 }}>
        <Slider
          {...sizeOf(props)}
          {...scale}
          value={isSet ? value : scale.min}
          disabled={disabled}
          aria-valuetext={text}
          sx={isSet ? {} : { color: 'text.disabled' }}
          slotProps={{ input }}
          onChange={send}
          // The first stop is where an empty slider stands already, so taking it is no change.
          onChangeCommitted={isSet ? undefined : send}
        />
        <Typography aria-hidden sx={{ flex: 'none', minWidth: '3ch', textAlign: 'end' }}>
          {text}
        </Typography>
        <ClearButton {...props} />
      </Stack>
    </>
  );
}

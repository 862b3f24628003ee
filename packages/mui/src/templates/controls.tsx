import { Alert, AlertTitle, Box, Button, IconButton, Link, TextField } from '@mui/material';
import type { MouseEvent, ReactElement } from 'react';
import type { ButtonProps, PickerProps, SummaryProps } from '#element';
import { Icon } from '../icon.js';
import { sizeOf } from '../size.js';

export function Action({ field, part, label, text, lang, disabled, press }: ButtonProps): ReactElement {
  const common = { part, lang, disabled, 'aria-label': label, onClick: () => press?.() };
  if (part === 'submit') {
    const { className } = field.options.submitButtonOptions?.props ?? {};
    return (
      <Button {...common} variant="contained" className={className}>
        {text}
      </Button>
    );
  }
  if (part === 'add' || part === 'leave-empty')
    return (
      <Button {...common} size="small" startIcon={part === 'add' && <Icon name="add" />}>
        {text}
      </Button>
    );
  return (
    <IconButton {...common} size="small" title={label}>
      <Icon name={part} />
    </IconButton>
  );
}

export function Picker(props: PickerProps): ReactElement {
  const { id, field, label, attributes, options, selected, clearable, description, pick } = props;
  const { readOnly, disabled } = field;
  return (
    <TextField
      {...sizeOf(props)}
      {...{ id, label, disabled }}
      select
      fullWidth
      error={!!attributes['aria-invalid']}
      value={selected < 0 ? '' : selected}
      helperText={description?.text}
      onChange={({ target }) => pick(Number(target.value || -1))}
      slotProps={{ select: { native: true }, htmlInput: { ...attributes, part: 'variant' } }}
    >
      {(selected < 0 || (clearable && !readOnly)) && <option value="" />}
      {options.map(
        ({ text, lang }, index) =>
          (!readOnly || index === selected) && (
            <option key={index} value={index} lang={lang}>
              {text}
            </option>
          ),
      )}
    </TextField>
  );
}

export function Summary({ label, lang, items }: SummaryProps): ReactElement {
  const goTo = (focus: () => void) => (event: MouseEvent) => {
    event.preventDefault();
    focus();
  };
  return (
    <Alert severity="error" tabIndex={-1} sx={{ mb: 3 }}>
      <AlertTitle lang={lang}>{label}</AlertTitle>
      <Box component="ul" sx={{ m: 0, paddingInlineStart: 2, '& li': { py: 0.5 } }}>
        {items.map(({ text, lang, href, focus }, index) => (
          <li key={index} lang={lang}>
            {focus ? (
              <Link href={href} color="inherit" onClick={goTo(focus)}>
                {text}
              </Link>
            ) : (
              text
            )}
          </li>
        ))}
      </Box>
    </Alert>
  );
}

import { Box, FormHelperText, FormLabel, Stack, Typography } from '@mui/material';
import type { ReactElement, ReactNode } from 'react';
import type { ReactTemplateProps } from '#react';
import { usePalette } from '../styles.js';

function Notes({ errors, description, help, notes, control }: ReactTemplateProps): ReactNode {
  const line = (part: ReactNode, isError = false) =>
    part && (
      <FormHelperText component="div" error={isError} sx={{ m: 0, mx: control ? 1.75 : 0 }}>
        {part}
      </FormHelperText>
    );
  return (
    <>
      {line(errors, true)}
      {line(description)}
      {line(help)}
      {notes}
    </>
  );
}

function Title({ field, id, label, labelHidden, required, grouped, toggle, control }: ReactTemplateProps): ReactNode {
  if (labelHidden && !toggle) return null;
  if (control) {
    const state = { required, error: field.errors.length > 0, disabled: field.disabled };
    return (
      <FormLabel {...state} {...(grouped ? { component: 'div' } : { htmlFor: id })} part="label" sx={{ flex: 1 }}>
        {label}
      </FormLabel>
    );
  }
  const isMajor = field.parent?.role === 'root' && field.role === 'property' && !field.document;
  const variant = field.role === 'root' ? 'h5' : isMajor ? 'h6' : 'subtitle1';
  return (
    <Typography component="div" part="label" variant={variant} sx={{ flex: 1, fontWeight: field.parent && 500 }}>
      {toggle ?? label}
      {required && <span aria-hidden> *</span>}
    </Typography>
  );
}

const LINE = { display: 'flex', flexWrap: 'wrap', alignItems: 'center', gap: 1, '&:empty': { display: 'none' } };

/**
 * A field, a group, a list or a row. MUI's own controls show their labels themselves. It is one component, so that a
 * picker keeps the focus when its variant is of another kind.
 */
export function Frame(props: ReactTemplateProps): ReactElement {
  const { field, view, nameInput, pickers, control, children, buttons, addButton } = props;
  usePalette(view);
  const name = nameInput && <Box sx={{ flex: control ? '0 1 30%' : 1, minWidth: '6rem' }}>{nameInput}</Box>;
  const tools = buttons && <Box sx={{ marginInlineStart: 'auto' }}>{buttons}</Box>;
  return (
    // A document and a read-only form have no gaps between their fields, and a floating label needs some room.
    <Stack
      useFlexGap
      spacing={control ? 0.5 : 1}
      sx={{ py: control && (field.document || view.form.readOnly) ? 0.75 : 0 }}
    >
      <Box sx={LINE}>
        <Title {...props} />
        {!control && name}
        {!control && tools}
      </Box>
      {!control && <Notes {...props} />}
      <Box sx={LINE}>
        {control && name}
        {pickers && <Box sx={{ flex: control ? '0 1 11rem' : 1, display: 'grid', gap: 1 }}>{pickers}</Box>}
        {control && <Box sx={{ flex: '1 1 6rem', minWidth: 0 }}>{control}</Box>}
        {control && tools}
      </Box>
      {control && <Notes {...props} />}
      {children && <div>{children}</div>}
      {addButton && <div>{addButton}</div>}
    </Stack>
  );
}

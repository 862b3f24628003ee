import {
  Checkbox,
  FormControl,
  FormControlLabel,
  FormGroup,
  FormHelperText,
  FormLabel,
  Radio,
  Stack,
  Switch,
  TextField,
} from '@mui/material';
import { Fragment, type ReactElement } from 'react';
import type { WidgetChoice, WidgetProps } from '#element';
import { sizeOf } from '../size.js';
import { ClearButton } from './clear-button.js';
import { controlAttributes, isMarkedRequired, shownLabel, textFieldProps } from './common.js';

const valueOf = ({ value }: WidgetChoice) => (typeof value === 'object' ? JSON.stringify(value) : String(value));

/** Native, for autofill and a phone's own picker. A choice is found by its position, so that every value keeps its type. */
export function Select(props: WidgetProps): ReactElement {
  const { choices = [], readOnly, placeholder, options, setValue } = props;
  const chosen = choices.find(({ selected }) => selected);
  // A select knows no `readonly`, so it offers nothing else.
  const listed = readOnly ? [chosen] : [undefined, ...choices];
  const values = listed.map((choice) => (choice ? valueOf(choice) : ''));
  const distinct = values.map((value, index) => (values.indexOf(value) === index ? value : `${value} ${index}`));
  const prompt = options.placeholder === undefined ? undefined : placeholder;
  return (
    <TextField
      {...textFieldProps(props)}
      select
      value={distinct[listed.indexOf(chosen)]}
      helperText={chosen ? chosen.description?.text : !prompt && placeholder}
      onChange={({ target }) => {
        const choice = listed[distinct.indexOf(target.value)];
        if (choice) choice.choose();
        else setValue(undefined);
      }}
      slotProps={{
        select: { native: true },
        htmlInput: controlAttributes(props),
        inputLabel: prompt ? { shrink: true } : {},
      }}
    >
      {listed.map((choice, index) => (
        <option key={index} value={distinct[index]} lang={choice?.lang} disabled={choice?.disabled}>
          {choice?.label ?? prompt}
        </option>
      ))}
    </TextField>
  );
}

export function Tick(props: WidgetProps): ReactElement {
  const { field, value, choices, disabled, readOnly } = props;
  const mustBeTicked = !!choices && props.required;
  const input = {
    ...controlAttributes(props),
    'aria-required': mustBeTicked || undefined,
    'aria-readonly': readOnly || undefined,
  };
  const common = {
    ...sizeOf(props),
    checked: value === true,
    onChange: (_: unknown, checked: boolean) => field.setChecked(checked),
  };
  return (
    <FormControlLabel
      label={shownLabel(props)}
      required={mustBeTicked && isMarkedRequired(props)}
      disabled={disabled}
      control={
        field.widget === 'switch' ? (
          <Switch {...common} slotProps={{ input: { ...input, role: 'switch' } }} />
        ) : (
          <Checkbox {...common} indeterminate={field.indeterminate} slotProps={{ input }} />
        )
      }
    />
  );
}

function Options(props: WidgetProps & { type: 'checkbox' | 'radio' }): ReactElement {
  const { type, id, label, choices = [], attributes, errors, options, disabled, readOnly } = props;
  const Box = type === 'radio' ? Radio : Checkbox;
  const { part, name, 'aria-invalid': invalid, 'aria-describedby': describedBy } = attributes as Record<string, string>;
  const shown = shownLabel(props);
  // The frame is the group around checkboxes.
  const group = type === 'radio' && {
    role: 'radiogroup',
    'aria-label': label,
    'aria-describedby': describedBy,
    'aria-invalid': !!invalid || undefined,
    'aria-required': props.required || undefined,
    'aria-readonly': readOnly || undefined,
  };
  return (
    <FormControl error={errors.length > 0} disabled={disabled} fullWidth>
      <Stack direction="row" useFlexGap spacing={1} sx={{ alignItems: 'center', minHeight: shown && 30 }}>
        {shown && (
          <FormLabel component="span" required={isMarkedRequired(props)}>
            {shown}
          </FormLabel>
        )}
        {type === 'radio' && <ClearButton {...props} />}
      </Stack>
      <FormGroup {...group} row={!!options.inline && !choices.some(({ description }) => description)}>
        {choices.map((choice, index) => {
          const detail = choice.description && `${id}-c${index}`;
          const own = type === 'checkbox' && { 'aria-invalid': !!invalid || undefined };
          return (
            <Fragment key={index}>
              <FormControlLabel
                label={choice.label}
                lang={choice.lang}
                disabled={disabled || (!choice.selected && (choice.disabled || (readOnly && type === 'radio')))}
                control={
                  <Box
                    {...sizeOf(props)}
                    name={name || id}
                    value={valueOf(choice)}
                    checked={choice.selected}
                    onChange={(_, checked) => choice.choose(checked)}
                    slotProps={{ input: { part, 'aria-describedby': detail, ...own } }}
                  />
                }
              />
              {detail && (
                <FormHelperText id={detail} error={false} sx={{ mt: -1, mx: 4 }}>
                  {choice.description!.text}
                </FormHelperText>
              )}
            </Fragment>
          );
        })}
      </FormGroup>
    </FormControl>
  );
}

export const Radios = (props: WidgetProps): ReactElement => <Options {...props} type="radio" />;
export const Checkboxes = (props: WidgetProps): ReactElement => <Options {...props} type="checkbox" />;

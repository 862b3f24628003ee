import { IconButton, InputAdornment, TextField } from '@mui/material';
import { useState, type ClipboardEvent, type ReactElement, type ReactNode, type SyntheticEvent } from 'react';
import type { FormField, WidgetProps } from '#element';
import { str, unitsOf } from '#model';
import { Icon } from '../icon.js';
import { controlAttributes, textFieldProps } from './common.js';

const DATE_TYPES: Record<string, string> = { date: 'date', time: 'time', 'date-time': 'datetime-local' };
const AS_TYPED = { spellCheck: false, autoCapitalize: 'none' };

/** An address is plain text: with `type="email"` the browser rewrites a domain that is not ASCII. */
function inputAttributes({ control, widget, inputMode, options, text, schema, toText }: FormField, isMasked: boolean) {
  if (widget === 'password') return { ...AS_TYPED, inputMode, type: isMasked ? 'password' : 'text' };
  if (control === 'email' || control === 'url') return { ...AS_TYPED, inputMode: control, dir: 'ltr' };
  if (control === 'number') return { inputMode, dir: 'ltr' };
  if (control === 'json' || control === 'color') return { ...AS_TYPED, dir: 'ltr' };
  const type = DATE_TYPES[control!];
  if (!type) return { dir: 'auto', ...(/^(tel|search)$/.test(options.inputType!) && { type: options.inputType }) };
  const [min, max] = [schema.formatMinimum, schema.formatMaximum].map((it) =>
    typeof it === 'string' ? toText(it) : undefined,
  );
  return { type, min, max, step: /:.*:/.test(text) ? 1 : undefined };
}

/** Every control that is typed into. */
export function Text(props: WidgetProps): ReactElement {
  const { field, view, id, text, label, placeholder, readOnly, disabled, options } = props;
  const { control, widget, suggestions, stateKey } = field;
  const { i18n } = view.form;
  const { msg } = i18n;
  // By the field's state, so that a load hides a password again.
  const [revealed, reveal] = useState<object>();
  const isMasked = widget === 'password' && revealed !== stateKey;
  const isDate = control! in DATE_TYPES;
  const isMultiline = control === 'textarea' || control === 'json';
  const [prefix, suffix] = unitsOf(i18n, options);

  const send = ({ target }: SyntheticEvent) => {
    const { value, validity } = target as HTMLInputElement;
    field.setText(value, validity.badInput);
  };
  // No input event comes while a date control holds only a part of a date.
  const catchUp = (event: SyntheticEvent) => {
    if (isDate && (event.target as HTMLInputElement).validity.badInput !== (field.unreadable && !text)) send(event);
  };
  // A date control ignores a paste, and any other input drops its line breaks.
  const onPaste = (event: ClipboardEvent) => {
    const pasted = event.clipboardData.getData('text');
    if (readOnly || isMultiline || !(isDate || /[\r\n]/.test(pasted.trim()))) return;
    const { value, selectionStart, selectionEnd } = event.target as HTMLInputElement;
    event.preventDefault();
    const before = value.slice(0, selectionStart ?? 0) + pasted.replace(/\r\n?/g, '\n');
    field.paste(before + value.slice(selectionEnd ?? value.length));
    // The field may get another widget, which must take over the focus and the caret.
    void view.form.ready.then(() => {
      view.focus(field);
      view.elementOf(field)?.querySelector('textarea')?.setSelectionRange(before.length, before.length);
    });
  };

  let end: ReactNode = suffix;
  if (widget === 'password') {
    const name = isMasked ? msg('Show password', { id: 'showPassword' }) : msg('Hide password', { id: 'hidePassword' });
    end = (
      <IconButton
        part="reveal"
        edge="end"
        aria-label={name}
        disabled={disabled}
        onClick={() => reveal(isMasked ? stateKey : undefined)}
      >
        <Icon name={isMasked ? 'show' : 'hide'} />
      </IconButton>
    );
  } else if (control === 'color') {
    end = (
      <input
        part="swatch"
        type="color"
        aria-label={msg(str`Pick a colour: ${label}`, { id: 'pickColor' })}
        disabled={disabled || readOnly}
        value={/^#[\da-f]{6}$/i.test(text) ? text.toLowerCase() : '#000000'}
        onChange={send}
      />
    );
  }

  const htmlInput = {
    ...inputAttributes(field, isMasked),
    ...controlAttributes(props),
    readOnly,
    list: suggestions[0] && `${id}-s`,
    onPaste,
    ...(isMultiline && { type: undefined }),
  };
  const font = {
    fontFamily: control === 'json' ? 'monospace' : undefined,
    WebkitTextSecurity: isMasked ? 'disc' : undefined,
  };
  return (
    <>
      <TextField
        {...textFieldProps(props)}
        {...(isMultiline && {
          multiline: true,
          minRows: options.rows ?? (control === 'json' ? 1 : 3),
          sx: { '& textarea': font },
        })}
        value={text}
        placeholder={placeholder}
        onChange={send}
        onBlur={catchUp}
        slotProps={{
          htmlInput,
          inputLabel: isDate || (placeholder && field.document) ? { shrink: true } : {},
          input: {
            startAdornment: prefix && <InputAdornment position="start">{prefix}</InputAdornment>,
            endAdornment: end && <InputAdornment position="end">{end}</InputAdornment>,
          },
        }}
      />
      {suggestions[0] && (
        <datalist id={`${id}-s`}>
          {suggestions.map((suggestion, index) => (
            <option key={index} value={suggestion.text} label={suggestion.label} />
          ))}
        </datalist>
      )}
    </>
  );
}

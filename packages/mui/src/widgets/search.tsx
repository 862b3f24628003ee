import { Autocomplete, ListItemText, TextField, type AutocompleteRenderInputParams } from '@mui/material';
import { useState, type ClipboardEvent, type HTMLAttributes, type KeyboardEvent, type ReactElement } from 'react';
import type { Json, WidgetChoice, WidgetProps } from '#element';
import { namedChoice, str } from '#model';
import { sizeOf } from '../size.js';
import { controlAttributes, textFieldProps } from './common.js';
import { useOptions } from './use-options.js';

/**
 * What both search boxes share. What is typed stays here until it is settled, by Enter or by leaving the input.
 * @param settle Takes a text for which no option was picked.
 */
function useSearchBox(props: WidgetProps, restingText: string, settle: (text: string) => void) {
  const { id, view, label, choices, field, placeholder, disabled, readOnly } = props;
  const { msg } = view.form.i18n;
  const [typed, setTyped] = useState<string>();
  const [isOpen, setOpen] = useState(false);
  const hasList = !!(choices ?? field.search);
  const { options, status } = useOptions(props, isOpen ? (typed ?? '') : undefined);
  const finish = () => {
    setTyped(undefined);
    if (typed !== undefined) settle(typed);
  };
  const onKeyDown = (event: KeyboardEvent & { defaultMuiPrevented?: boolean }) => {
    if (event.key === 'Escape' && !(isOpen && hasList) && typed !== undefined) {
      // A dialog around the form stays open.
      event.stopPropagation();
      setTyped(undefined);
    }
    const hasMarked = isOpen && (event.target as Element).hasAttribute('aria-activedescendant');
    if (event.key !== 'Enter' || event.nativeEvent.isComposing || !typed || hasMarked) return;
    event.preventDefault();
    event.defaultMuiPrevented = true;
    setOpen(false);
    if (!isOpen || options.length !== 1 || options[0]!.disabled) return finish();
    setTyped(undefined);
    options[0]!.choose();
  };
  return {
    ...sizeOf(props),
    ...{ id, disabled, readOnly, options, onKeyDown },
    open: isOpen && hasList,
    forcePopupIcon: hasList && !readOnly,
    inputValue: typed ?? restingText,
    loading: status === 'searching',
    loadingText: msg('Searching…', { id: 'searching' }),
    noOptionsText:
      status === 'failed'
        ? msg('The options could not be loaded', { id: 'searchFailed' })
        : msg('Nothing matches', { id: 'noMatches' }),
    openText: msg('Show options', { id: 'showOptions' }),
    closeText: msg('Show options', { id: 'showOptions' }),
    clearText: msg(str`Clear ${label}`, { id: 'clear' }),
    filterOptions: (all: WidgetChoice[]) => all,
    getOptionDisabled: (choice: WidgetChoice) => choice.disabled,
    isOptionEqualToValue: (a: WidgetChoice, b: WidgetChoice) => JSON.stringify(a.value) === JSON.stringify(b.value),
    onOpen: () => setOpen(true),
    onClose: () => setOpen(false),
    onBlur: finish,
    onInputChange(_: unknown, text: string, reason: string) {
      if (reason === 'input') setTyped(text);
      else if (/^(selectOption|removeOption|clear)$/.test(reason)) setTyped(undefined);
    },
    renderOption: (item: HTMLAttributes<HTMLLIElement>, choice: WidgetChoice, { index }: { index: number }) => (
      <li {...item} key={index} part="option" lang={choice.lang}>
        <ListItemText primary={choice.label} secondary={choice.description?.text} sx={{ my: 0 }} />
      </li>
    ),
    renderInput: ({ slotProps, ...input }: AutocompleteRenderInputParams) => (
      <TextField
        {...input}
        {...textFieldProps(props)}
        placeholder={placeholder}
        slotProps={{ ...slotProps, htmlInput: { ...slotProps.htmlInput, ...controlAttributes(props) } }}
      />
    ),
  };
}

/** A text that names no choice stays in the input and out of the value, where it blocks a submit. */
function chooseByName({ field, choices = [] }: WidgetProps, text: string): void {
  const named = namedChoice(choices, text);
  if (named) named.choose();
  else field.refuseText(text);
}

export function Combobox(props: WidgetProps): ReactElement {
  const { field, view, choices, text, setValue, setText } = props;
  const chosen = field.unreadable ? undefined : choices?.find(({ selected }) => selected);
  const box = useSearchBox(props, chosen?.label ?? text, (typed) => {
    if (!typed.trim()) return setValue(undefined);
    if (!field.search) return chooseByName(props, typed);
    // A field with no choices of its own takes any text, and validation has the last word.
    setText(typed);
    view.form.commit();
  });
  return (
    <Autocomplete
      {...box}
      value={chosen ?? null}
      onChange={(_, choice) => (choice ? choice.choose() : setValue(undefined))}
    />
  );
}

/** Several of many choices, or any number of short texts. */
export function Tags(props: WidgetProps): ReactElement {
  const { field, view, choices, schema, value, text, setValue } = props;
  const items = Array.isArray(value) ? (value as Json[]) : [];
  const tags =
    choices?.filter(({ selected }) => selected) ??
    items.map((item, index): WidgetChoice => ({
      value: [index],
      label: typeof item === 'string' && item.trim() ? item : JSON.stringify(item),
      lang: undefined,
      selected: true,
      disabled: false,
      choose: () => setValue(items.toSpliced(index, 1)),
    }));
  const add = (lines: string) => {
    const typed = lines.split(/[\r\n]+/).flatMap((line) => line.trim() || []);
    const added = schema.uniqueItems === true ? [...new Set(typed)].filter((tag) => !items.includes(tag)) : typed;
    if (added[0]) setValue([...items, ...added]);
  };
  const box = useSearchBox(props, field.unreadable ? text : '', (typed) => {
    if (!choices) return add(typed);
    return typed.trim() ? chooseByName(props, typed) : setValue(value);
  });
  // An input would join the lines.
  const onPaste = (event: ClipboardEvent) => {
    const pasted = event.clipboardData.getData('text');
    if (choices || !/[\r\n]/.test(pasted)) return;
    event.preventDefault();
    add(pasted);
  };
  return (
    <Autocomplete
      {...box}
      multiple
      disableClearable
      value={tags}
      slotProps={{ chip: { part: 'tag' } }}
      onChange={(_, __, reason, details) => {
        // The second click of a double click lands on the next tag.
        if (reason === 'selectOption' || view.takePress()) details?.option.choose(reason === 'selectOption');
      }}
      onPaste={onPaste}
    />
  );
}

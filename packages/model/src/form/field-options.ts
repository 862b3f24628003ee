import { isRounded } from '../common/is-rounded.js';
import { latestAnswers } from '../common/memoize.js';
import type { FieldAction } from '../edits/action.js';
import { chosenIn, isChosen, offeredChoices, toChosen } from '../fields/choices.js';
import type { Field } from '../fields/field.js';
import { choiceLabel, detailOf } from '../fields/labels.js';
import { optionLabels, pickerLabel } from '../fields/option-labels.js';
import type { Text } from '../i18n/language.js';
import type { Choice } from '../schema/choices.js';
import type { FieldChoice, Variants } from './field-types.js';
import type { Store } from './store.js';

const latestLabels = latestAnswers<Text[]>();

/** Does what the user does to a field, unless it has left the form. @returns The field to move on to. */
export function act(store: Store, field: Field, action: FieldAction): Field | undefined {
  const { pointer } = field;
  return store.snapshots.isShown(field) ? store.dispatch({ origin: 'user', pointer, ...action }) : undefined;
}

export function describeChoice(store: Store, field: Field, choice: Choice, selected: boolean): FieldChoice {
  const { language } = store.state;
  const label = choiceLabel(language, choice);
  const disabled = !!choice.disabled || (!selected && isRounded(choice.value));
  return {
    value: choice.value,
    label: label.text,
    lang: label.lang,
    description: detailOf(language, choice.branch, [label]),
    selected,
    disabled,
    choose(chosen = true) {
      if (!chosen || !disabled)
        act(store, field, { type: 'choose', choice: toChosen(field, choice), selected: chosen });
    },
  };
}

export function describeChoices(store: Store, field: Field): FieldChoice[] {
  const offered = offeredChoices(field);
  const isMultiple = field.kind === 'checkboxes' || field.kind === 'flags';
  const chosen = isMultiple ? undefined : chosenIn(field, offered);
  const choices = offered.map((choice) =>
    describeChoice(store, field, choice, isMultiple ? isChosen(field, choice) : choice === chosen),
  );
  // The text "2" must not look like the number 2 beside it.
  const numbers = new Set<unknown>(choices.map(({ value, label }) => typeof value === 'number' && label));
  return choices.map((it) => (it.value === it.label && numbers.has(it.label) ? { ...it, label: `"${it.label}"` } : it));
}

export function describePicker(store: Store, field: Field, position: number, description: Text | undefined): Variants {
  const { language } = store.state;
  const picker = field.pickers[position]!;
  const { selected, clearable } = picker;
  // The rows of a list share them.
  const options = latestLabels(picker.options, [language], () => optionLabels(language, picker));
  return {
    label: pickerLabel(language, field, picker),
    options,
    selected,
    description: detailOf(language, picker.options[selected]?.branch?.node, [options[selected], description]),
    clearable,
    pick: (option) => void act(store, field, { type: 'pick', picker: position, option }),
  };
}

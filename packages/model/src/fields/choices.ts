import { equal, type Json } from '#validator';
import type { Chosen } from '../parts/input.js';
import type { Choice } from '../schema/choices.js';
import { annotationIn, closure } from '../schema/closure.js';
import type { Field } from './field.js';

/** Whether a choice is the field's value, or is ticked in it. */
export function isChosen({ kind, value, shape }: Field, choice: Choice): boolean {
  if (kind === 'checkboxes') return Array.isArray(value) && value.some((item) => equal(item, choice.value));
  return kind === 'flags' ? shape.flags!.isSet(value, choice.value) : equal(value, choice.value);
}

/** What the field holds that is not on offer. It is shown as a choice until the user takes it away. */
function strays(field: Field): Json[] {
  const { kind, value, shape } = field;
  const isStray = (item: Json) => !shape.choices!.some((choice) => equal(choice.value, item));
  if (value === undefined || (value === null && (shape.nullable || field.isSlot || kind === 'checkboxes'))) return [];
  if (kind === 'checkboxes') return (value as Json[]).filter(isStray);
  return kind === 'flags' ? shape.flags!.strays(value) : [value].filter(isStray);
}

/** What each field last showed as chosen. A choice keeps its label when another field takes it off the list. */
const lastChosen = new WeakMap<Field, readonly Choice[]>();

/** What a select or a checkbox group lists. A deprecated choice is offered only while it is chosen. */
export function offeredChoices(field: Field): Choice[] {
  const isRetired = ({ branch }: Choice) => branch && annotationIn(closure([branch]), 'deprecated') === true;
  const choices = field.shape.choices!.filter((choice) => !isRetired(choice) || isChosen(field, choice));
  for (const value of strays(field))
    choices.push(lastChosen.get(field)?.find((choice) => equal(choice.value, value)) ?? { value });
  lastChosen.set(
    field,
    choices.filter((choice) => isChosen(field, choice)),
  );
  return choices;
}

/** A choice as plain data. */
export function toChosen({ shape }: Field, choice: Choice): Chosen {
  const { value, title } = choice;
  return { value, title, nth: shape.choices?.filter((other) => equal(other.value, value)).indexOf(choice) };
}

/** The one that a select shows. Of two with the same value, that is the one which the user took. */
export function chosenIn(field: Field, choices: readonly Choice[]): Choice | undefined {
  const fitting = choices.filter((choice) => isChosen(field, choice));
  const { value, nth = 0 } = field.input.chosen ?? {};
  return (equal(value, field.value) && fitting[nth]) || fitting[0];
}

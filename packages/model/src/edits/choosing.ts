import { equal, type Json } from '#validator';
import type { Field } from '../fields/field.js';
import type { Chosen } from '../parts/input.js';
import type { FormState } from '../state/form-state.js';
import { setValue } from './typing.js';

/** Takes a choice or gives it up. In a checkbox group, that ticks or unticks one box. */
export function choose(form: FormState, field: Field, choice: Chosen, selected: boolean): void {
  if (field.kind === 'flags') setValue(form, field, field.shape.flags!.toggled(field, choice.value, selected));
  else if (field.kind === 'checkboxes') toggleItem(form, field, choice.value, selected);
  else if (selected) form.write(field, choice.value, { chosen: choice, typed: undefined });
  else setValue(form, field, undefined);
}

export function check(form: FormState, field: Field, checked: boolean): void {
  // An optional box that can only be true has no `false` to go back to.
  setValue(
    form,
    field,
    checked || (field.shape.choices && (!field.required || field.shape.nullable) ? undefined : false),
  );
}

function toggleItem(form: FormState, field: Field, item: Json, ticked: boolean): void {
  const { value, loaded } = field.part;
  const others = (Array.isArray(value) ? value : []).filter((other) => !equal(other, item));
  // What was loaded keeps its order. What is new follows in the order of the boxes or, left as it is, of the ticks.
  const added = field.policy.tidies ? field.shape.choices!.map((offered) => offered.value) : [...others, item];
  const order = [...(Array.isArray(loaded) ? loaded : []), ...added];
  const rank = (one: Json) => order.findIndex((other) => equal(other, one));
  setValue(form, field, ticked ? [...others, item].sort((a, b) => rank(a) - rank(b)) : others);
}

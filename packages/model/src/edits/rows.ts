import { member } from '#validator';
import { canMove } from '../fields/abilities.js';
import type { Field } from '../fields/field.js';
import { emptyValue, withItems } from '../fields/values.js';
import { newPart, partsOf, withInput } from '../parts/part.js';
import { withMember, withMoved, withRows, withValue } from '../parts/with-value.js';
import type { FormState } from '../state/form-state.js';
import { start } from './initial-value.js';
import { retryNames } from './rename.js';

/** Adds a row to a list or an entry to a map, or opens a group that waits for it. @returns The field to move on to. */
export function add(form: FormState, field: Field): Field | undefined {
  const { part, kind } = field;
  if (field.collapsed) {
    // A required group cannot wait for a first entry, as its schema may ask for none.
    if (field.required) form.write(field, kind === 'list' ? [] : {}, { opened: true });
    else form.update([field], { opened: true }, 'edit');
    return field;
  }
  const name = kind === 'list' ? undefined : unusedName(field);
  const key = name ?? partsOf(part).length;
  // `null` holds the place until the row's own field can say what it starts with.
  const row = newPart(null, name, 'user');
  if (name === undefined) form.put(field, withItems(field, [...partsOf(part), row]));
  else form.put(field, withMember(part, name, withInput(row, { typedName: { text: '', fault: 'noName' } })));
  const added = field.child(key);
  if (added && !form.problem) start(form, added);
  return added;
}

/** A new entry has no name yet. Until it gets one, it is kept under a blank key. */
function unusedName({ value }: Field): string {
  let name = '';
  while (member(value, name) !== undefined) name += ' ';
  return name;
}

export function remove(form: FormState, field: Field): void {
  const { key, role, part } = field;
  const parent = field.parent!;
  if (role === 'property' && field.policy.tidies) {
    const value = emptyValue(field);
    return form.put(field, withValue({ ...part, value: undefined, input: {}, children: [] }, value));
  }
  const touched = withInput(parent.part, { touched: true });
  if (role === 'row') return form.put(parent, withRows(touched, partsOf(touched).toSpliced(key as number, 1)));
  form.put(parent, withMember(touched, key as string, undefined));
  retryNames(form, parent);
}

export function move(form: FormState, field: Field, by: number): void {
  const from = field.key as number;
  if (by && canMove(field, by)) form.put(field.parent!, withMoved(field.parent!.part, from, from + by));
}

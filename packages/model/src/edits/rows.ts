import { member } from '#validator';
import { canMove } from '../fields/abilities.js';
import type { Field } from '../fields/field.js';
import { emptyValue, withItems } from '../fields/values.js';
import { copyOf, newPart, partsOf, withInput, type Part } from '../parts/part.js';
import { withMember, withMembers, withMoved, withRows, withValue } from '../parts/with-value.js';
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
  const key = name ?? field.children.length;
  // `null` holds the place until the row's own field can say what it starts with.
  const row = newPart(null, name, 'user');
  if (name === undefined) form.put(field, withItems(field, [...partsOf(part), row]));
  else form.put(field, withMember(part, name, withInput(row, { typedName: { text: '', fault: 'noName' } })));
  const added = field.child(key);
  if (added) start(form, added);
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

/** Puts a copy of a row after it. */
export function copy(form: FormState, field: Field): void {
  const list = field.parent!;
  const row = withInput(withoutReadOnly(copyOf(field.part), field), { edited: true });
  form.put(list, withRows(list.part, partsOf(list.part).toSpliced((field.key as number) + 1, 0, row)));
}

/** A read-only property, such as an id, belongs to the row that the server gave it to. */
function withoutReadOnly(copy: Part, { children, kind }: Field): Part {
  if (!children[0] || copy.value === undefined) return copy;
  const parts = partsOf(copy).map((part, index) => {
    const field = children[index]!;
    const isOwn = field.role === 'property' && !field.isTag && (field.ui.readonly ?? field.shape.readOnly);
    return isOwn ? newPart(undefined, part.name) : withoutReadOnly(part, field);
  });
  const changed = parts.filter((part, index) => part.value !== children[index]!.value);
  if (kind === 'list') return changed[0] ? withRows(copy, parts) : copy;
  return withMembers(copy, parts, new Map(changed.map(({ name, value }) => [name!, value])));
}

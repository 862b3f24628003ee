import { isObject, member, type Json } from '#validator';
import { hasNoMembers } from '../../common/blank.js';
import { initialValue } from '../../edits/initial-value.js';
import { rename } from '../../edits/rename.js';
import { remove } from '../../edits/rows.js';
import { fittingDefault } from '../../fields/defaults.js';
import type { Field } from '../../fields/field.js';
import { accepts } from '../../fields/pass.js';
import { partAt } from '../../parts/pair.js';
import { newPart, withInput, withPick } from '../../parts/part.js';
import { withMember, withValue } from '../../parts/with-value.js';
import { declaredIn } from '../../schema/closure.js';
import { allowsNothing } from '../../schema/members.js';
import type { FormState } from '../../state/form-state.js';
import { originalOf, restored } from '../../state/original.js';
import { inheritedAt, ownValue } from './inherited.js';
import { otherVariants, refusalOf } from './offers.js';
import { formerName, isChanged } from './original.js';

export function addProperty(form: FormState, field: Field, name: string): Field | undefined {
  const { shape, value } = field;
  if (field.kind !== 'object' || refusalOf(form, field, name)) return undefined;
  if (member(value, name) !== undefined) return field.child(name);
  let part = withValue(field.part, isObject(value) ? value : {});
  if (!shape.members.has(name)) {
    const variant = otherVariants(field).find(([, , nodes]) => declaredIn(nodes).includes(name));
    if (variant) part = withPick(part, variant[0].id, variant[1]);
    // A condition that declares it must no longer wait for an answer.
    part = withInput(part, { wanted: [...(part.input.wanted ?? []), name] });
  }
  // The first write shows what kind of field it is, and the second gives it the value to start with.
  form.put(
    field,
    withMember(part, name, withInput(partAt(part, name) ?? newPart(undefined, name, 'user'), { added: true })),
  );
  const child = field.child(name);
  if (!child) return undefined;
  // Its schema may come with its presence, for which `null` stands in.
  if (child.role === 'entry' && field.shape.applied.dynamic && allowsNothing(child.sources)) form.write(child, null);
  start(form, child);
  return child;
}

export function include(form: FormState, field: Field): void {
  if (field.value === undefined) start(form, field);
  else if (ownValue(form, field) === undefined) form.write(field, field.value, { added: true });
}

/** Takes a field out of the value, so that what is inherited shows in its place. */
export function inherit(form: FormState, field: Field): void {
  if (field.parent && inheritedAt(field) !== undefined)
    form.put(field, { ...newPart(undefined, field.part.name), origin: field.part.origin });
}

/** An object that came into the value only to hold a property goes with the last of them. */
export function dropEmptyParents(form: FormState, from: Field): void {
  const isSpare = (field: Field) =>
    (field.role === 'property' || field.role === 'entry') &&
    isObject(field.value) &&
    hasNoMembers(field.value) &&
    !(field.input.added ?? field.part.loaded ?? originalOf(form, field)?.value) &&
    !field.children.some(({ input }) => input.added) &&
    inheritedAt(field) === undefined;
  for (const field of from.path) if (field.isInForm && isSpare(field)) remove(form, field);
}

function start(form: FormState, field: Field): void {
  if (form.problem) return;
  const preset = fittingDefault(form.session!, field);
  form.write(field, preset === undefined ? emptyStart(field) : preset, { added: true });
  // The user has not typed in it yet, so leaving it shows no error.
  form.update([field], { edited: false });
}

/** A union of a group and a list, say, starts as the first of them. One with a tag waits for its pick. */
function emptyStart(field: Field): Json | undefined {
  const value = initialValue(field);
  const open = value === undefined ? field.pickers.find(({ selected, tag }) => selected < 0 && !tag) : undefined;
  const [type] = open?.options[0]?.types ?? [];
  return type === 'object' ? {} : type === 'array' ? [] : value;
}

export function isNullable(form: FormState, field: Field): boolean {
  if (field.parent && inheritedAt(field) !== undefined) return true;
  return field.shape.nullable && accepts(form.session!, field, null);
}

export function setNull(form: FormState, field: Field, isNull: boolean): void {
  // An empty row of a number is `null` too, and has nothing else to be.
  if (!isNullable(form, field) || isNull === (ownValue(form, field) === null)) return;
  if (!isNull && inheritedAt(field) !== undefined) return inherit(form, field);
  if (!isNull) return form.write(field, initialValue(field), { added: true });
  // The fields in it start afresh, as their typed text and picked variants belong to the old value.
  const part = { ...field.part, value: null, children: [] };
  form.put(field, withInput(part, { added: true, typed: undefined, chosen: undefined }));
}

export function revert(form: FormState, field: Field): void {
  if (!isChanged(form, field) && !field.input.typed?.fault) return;
  const original = originalOf(form, field) ?? newPart(undefined);
  const name = formerName(form, field);
  if (original.value === undefined && inheritedAt(field) !== undefined && field.parent) return inherit(form, field);
  if (original.value === undefined && field.parent && field.role !== 'position') return remove(form, field);
  if (name !== undefined) rename(form, field, name);
  form.put(field, restored(field.part, original));
}

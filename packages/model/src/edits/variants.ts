import { equal, isObject, keysOf, member, type Json, type JsonObject } from '#validator';
import { isBlank } from '../common/blank.js';
import { isRounded } from '../common/is-rounded.js';
import { sameItems } from '../common/same-items.js';
import type { Field } from '../fields/field.js';
import { accepts } from '../fields/pass.js';
import { emptyValue, isEntered } from '../fields/values.js';
import { NO_INPUT } from '../parts/input.js';
import { membersOf, partsOf, withHidden, withInput, withPick, type Part } from '../parts/part.js';
import { inOrder, withValue } from '../parts/with-value.js';
import type { Option, Picker } from '../schema/applied.js';
import { constantsOf } from '../schema/choices.js';
import { annotationIn, closure, declaredIn, reachOf } from '../schema/closure.js';
import { placeOf } from '../schema/form-schema.js';
import { itemSources, propertySources } from '../schema/members.js';
import { holds, withoutNull } from '../schema/types.js';
import { fixedBy } from '../schema/union.js';
import type { FormState } from '../state/form-state.js';
import { initialValue } from './initial-value.js';

/** Switches to another option of a picker, or to none with -1. What does not fit is kept for a switch back. */
export function pick(form: FormState, field: Field, position: number, index: number): void {
  const picker = field.pickers[position];
  if (!picker || index === picker.selected || !(index < 0 ? picker.clearable : picker.options[index])) return;
  const from = picker.options[picker.selected];
  const to = picker.options[index];
  const keyOf = (option: Option | undefined) =>
    `variant:${option?.branch ? placeOf(form.session!.schema, option.branch.node) : option?.types?.[0]}`;
  const { input } = field;
  const remembered = input.hidden?.[keyOf(to)];
  const [kept, dropped] = split(form, field, picker, from, to);
  const keyOrder = isObject(field.value)
    ? [...new Set([...(input.keyOrder ?? []), ...keysOf(field.value)])]
    : input.keyOrder;

  // A list that is still only the value that it was made from is made anew the next time.
  const isWrapped = equal(dropped, [remembered?.value ?? NaN]);
  const left = dropped === undefined || isWrapped ? undefined : { ...withValue(field.part, dropped), input: NO_INPUT };
  let part = withHidden(withHidden(field.part, keyOf(to), undefined), keyOf(from), left);
  part = withInput(withPick(part, picker.id, index), {
    added: true,
    typed: undefined,
    followsText: index < 0 ? undefined : false,
    keyOrder,
  });
  part = withReturned(
    part,
    remembered,
    (name) => field.child(name)?.role === 'entry' && member(dropped, name) !== undefined,
  );
  const value = valueFor(form, field, picker, to, kept, remembered?.value, keyOrder);
  const picked = to && field;
  // The first write shows what kind of field the option makes, and the second gives it the value to start with.
  form.put(field, withValue(part, value === undefined && field.isSlot ? null : value), picked);
  if (value === undefined)
    form.put(field, withValue(field.part, to ? startValue(form, field) : emptyValue(field)), picked);
}

/**
 * A part with the children that a variant had, so that these come back as what they were.
 * @param hasLeft Whether an entry stays with the old variant. The new one may have a property of that name.
 */
function withReturned(part: Part, remembered: Part | undefined, hasLeft: (name: string) => boolean): Part {
  if (Array.isArray(remembered?.value)) return { ...part, value: remembered.value, children: remembered.children };
  const returning = remembered ? membersOf(remembered).filter(({ value }) => value !== undefined) : [];
  const isReplaced = ({ name, origin }: Part) =>
    name !== undefined && (hasLeft(name) || returning.some((other) => other.name === name || other.origin === origin));
  return { ...part, children: [...partsOf(part).filter((child) => !isReplaced(child)), ...returning] };
}

/** What was kept and what the option held before, with the constants that picking it answers. */
function valueFor(
  form: FormState,
  { value }: Field,
  { tag }: Picker,
  to: Option | undefined,
  kept: Json | undefined,
  remembered: Json | undefined,
  keyOrder: readonly string[] = [],
): Json | undefined {
  const tags = to?.branch && tag?.values.get(to.branch);
  const fixed = to?.branch && holds(to.types, {}) ? fixedBy(to.branch) : [];
  if (!isObject(kept) && !tags && fixed.length === 0) return remembered === undefined ? kept : remembered;
  const preset =
    form.settings.defaults === 'fill' && remembered === undefined && annotationIn(to?.branch?.nodes ?? [], 'default');
  const own = isObject(remembered) ? remembered : {};
  const tagged = tags && { [tag!.name]: (tags.length > 1 ? own[tag!.name] : undefined) ?? tags[0]!.value };
  // The tag stays where it was, or comes first.
  const first = tagged && member(value, tag!.name) === undefined ? [tag!.name] : [];
  const merged: JsonObject = {
    ...(isObject(preset) && !isRounded(preset) && preset),
    ...(kept as JsonObject),
    ...own,
    ...Object.fromEntries(fixed),
    ...tagged,
  };
  return inOrder(merged, [...first, ...keyOrder]);
}

function startValue(form: FormState, field: Field): Json | undefined {
  const { applied } = field.shape;
  const preset = applied.nodes.find((node) => applied.deciders.has(node) && node.annotation('default') !== undefined);
  const value = form.settings.defaults === 'fill' ? preset?.annotation('default') : undefined;
  return value !== undefined && holds(applied.types, value) && !isRounded(value) ? value : initialValue(field);
}

/** The part of the value that the new option has a place for, and the rest. */
function split(
  form: FormState,
  field: Field,
  { tag }: Picker,
  from: Option | undefined,
  to: Option | undefined,
): [kept: Json | undefined, dropped: Json | undefined] {
  const { value, shape } = field;
  const session = form.session!;
  if (!isObject(value) || (to && !holds(to.types, value))) {
    const fits =
      to &&
      !isBlank(value) &&
      holds(to.types, value!) &&
      accepts(session, field, value!, to.branch && [to.branch.node]);
    if (fits) return [value, undefined];
    // In a document, one value that becomes a list is its first row.
    const isFirstRow =
      !field.policy.tidies &&
      withoutNull(to?.types ?? []).join() === 'array' &&
      !isBlank(value) &&
      accepts(session, field, value!, itemSources(to!.branch?.nodes ?? shape.nodes, 0));
    return [isFirstRow ? [value!] : undefined, isBlank(value) ? undefined : value];
  }
  // What the old branch does not bring in belongs to the schema around it, another union or a condition.
  const old = new Set(reachOf(from?.branch?.nodes ?? []));
  const staying = closure(shape.nodes.filter((node) => shape.ownNodes.includes(node) || !old.has(node)));
  const next = reachOf(to?.branch?.nodes ?? []);
  const common = new Set(declaredIn(staying));
  const declaredNext = new Set(declaredIn(next));
  const fits = (key: string) => {
    const child = field.child(key);
    if (key === tag?.name) return false;
    if (common.has(key)) return true;
    if (!to || !child || (child.role === 'property' && !declaredNext.has(key))) return false;
    const sources = propertySources(to.branch?.nodes ?? [], key);
    // A property that both have stays, finished or not, unless the new branch has other constants for it.
    const isShared = child.role === 'property' && !sources.some((source) => constantsOf(source));
    return isShared || sameItems(sources, child.sources) || accepts(session, child, value[key]!, sources);
  };
  // An untouched default follows the branch: the new one fills in its own.
  const isDefault = (key: string) => !common.has(key) && isUntouched(field.child(key));
  const keys = keysOf(value);
  const part = (kept: boolean) =>
    Object.fromEntries(keys.filter((key) => !isDefault(key) && fits(key) === kept).map((key) => [key, value[key]!]));
  const kept = part(true);
  return [to || keysOf(kept).length > 0 ? kept : undefined, from && part(false)];
}

function isUntouched(field: Field | undefined): boolean {
  return !!field && !field.input.edited && !isEntered(field.part);
}

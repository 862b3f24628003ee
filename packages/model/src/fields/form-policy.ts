import { isObject, keysOf, type Json } from '#validator';
import { isBlank, isFilled } from '../common/blank.js';
import { DATE_FORMATS } from '../i18n/dates.js';
import { mapParts, membersOf, newPart, withHidden, withInput, type Part } from '../parts/part.js';
import { replaceValue } from '../parts/with-value.js';
import { fieldsByOrigin, type Field } from './field.js';
import type { Pass } from './pass.js';
import type { Policy } from './policy.js';
import { isEntered } from './values.js';

export const FORM_POLICY: Policy = {
  members,
  emptyValue,
  isRemovable,
  tidies: true,
  dateFormats: DATE_FORMATS,
  copyable: false,
};

/** Each declared property, then each other one in the value. One that an edit hides is kept for its return. */
function members({ mode }: Pass, field: Field): Part {
  const declared = field.shape.members;
  let { part } = field;
  const others = new Map(membersOf(part).map((child) => [child.name!, child]));
  const children: Part[] = [];

  for (const name of declared.keys()) {
    const own = others.get(name);
    const hidden = part.input.hidden?.[`property:${name}`];
    const returning =
      hidden && own?.value === undefined && (mode === 'view' ? replaceValue(hidden, undefined) : hidden);
    children.push(returning || own || newPart(undefined, name));
    if (hidden) part = withHidden(part, `property:${name}`, undefined);
    others.delete(name);
  }

  for (const [name, child] of others) {
    const shown = fieldsByOrigin.get(child.origin);
    const hides = mode !== 'view' && shown?.role === 'property' && field.child(name) === shown;
    const isDefault = hides && child.value === shown.value && !isEntered(child);
    if (hides && mode === 'edit')
      part = withHidden(
        part,
        `property:${name}`,
        isDefault && !child.input.edited ? replaceValue(child, undefined) : mapParts(child, left),
      );
    if (child.value === undefined || isDefault || (hides && mode === 'edit')) others.delete(name);
  }

  // Entries keep their order, which the keys of an object do not when they look like numbers.
  const names = mode === 'load' && isObject(part.value) ? keysOf(part.value) : [];
  for (const name of new Set([...names, ...others.keys()])) if (others.has(name)) children.push(others.get(name)!);
  return { ...part, children };
}

/** A field that hides while it is typed in has been left. */
function left(part: Part): Part {
  const { typed } = part.input;
  return typed?.control
    ? withInput(part, { touched: true, typed: typed.fault ? typed : { ...typed, control: undefined } })
    : part;
}

export function emptyValue({ shape, role, isSlot, required }: Field): Json | undefined {
  const isContainer = shape.kind === 'object' || shape.kind === 'list' || shape.kind === 'checkboxes';
  const container = shape.kind === 'object' ? {} : [];
  if (isSlot) return isContainer ? container : shape.kind === 'text' ? '' : null;
  if (role === 'root' && isContainer) return container;
  // An absent list or map would mean its default.
  const preset = shape.annotation('default');
  const hasEntries = isObject(preset) ? keysOf(preset).some((name) => !shape.members.has(name)) : isFilled(preset);
  if (isContainer && hasEntries) return container;
  return shape.emptiesToNull(required) ? null : undefined;
}

function isRemovable(field: Field): boolean {
  const { kind, value } = field;
  if (field.deferred) return !field.collapsed;
  // A checkbox has no way of its own back to `null`.
  if (kind === 'boolean') return field.shape.nullable && !isBlank(value) && field.pickers.length === 0;
  // A ticked and unticked box stays in the value, and would keep the rest of an optional group required for good.
  const isBinding = kind === 'object' && field.pickers.length === 0 && field.children.some((child) => child.required);
  return !isBlank(value) && !field.required && isBinding;
}

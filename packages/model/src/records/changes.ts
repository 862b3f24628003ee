import { equal, member, type Json } from '#validator';
import { hasNoMembers } from '../common/blank.js';
import { fieldsByOrigin, type Field } from '../fields/field.js';
import { hasFault } from '../parts/input.js';
import { outlineOf } from '../parts/merge.js';
import { pair } from '../parts/pair.js';
import { partsOf, type Part } from '../parts/part.js';
import { keysIn, updateAt } from '../parts/patch.js';
import { withValue } from '../parts/with-value.js';
import type { FormState } from '../state/form-state.js';
import { isComputed } from '../state/permissions.js';

/** The default that a field's value came from: its own, or what that of a group around it has for it. */
function presetOf({ part, parent, key }: Field): Json | undefined {
  return part.preset === undefined && parent ? member(presetOf(parent), key!) : part.preset;
}

function holdsFault(part: Part): boolean {
  return hasFault(part.input) || !!part.children?.some(holdsFault);
}

/**
 * Whether the user or the host has made a part differ from its saved version. Untouched defaults and computed values
 * do not count, and text that is not in the value does.
 */
export function hasChanges(form: FormState, saved: Part, part: Part): boolean {
  const { value, input, origin } = part;
  if (value === saved.value || (Array.isArray(value) && equal(value, saved.value))) return holdsFault(part);
  const field = fieldsByOrigin.get(origin);
  const isDefault = !input.edited && (value === part.preset || (!!field && value === presetOf(field)));
  if (value !== undefined && (isDefault || value === form.unreturned.get(field!))) return false;
  if (field && isComputed(form, field)) return false;
  if (outlineOf(part) !== outlineOf(saved)) {
    // A group that is there only for its defaults is none of their doing. Nor is the empty root of a new form.
    const isGroup = saved.value === undefined && !!value && typeof value === 'object';
    const isAdded = field?.role === 'row' || field?.role === 'entry';
    if (!isGroup || (field?.parent && (hasNoMembers(value) || (isAdded && origin.from !== 'host')))) return true;
  }
  const isPresent = (child: Part) => child.value !== undefined;
  const earlier = pair(saved, part);
  const kept = earlier.filter(isPresent);
  const all = partsOf(saved).filter(isPresent);
  return (
    hasFault(input) ||
    kept.length < all.length ||
    (Array.isArray(value) && kept.some((row, index) => row !== all[index])) ||
    partsOf(part).some((child, index) => {
      const old = earlier[index]!;
      return (isPresent(old) && old.name !== child.name) || hasChanges(form, old, child);
    })
  );
}

/** Whether there is something to save. Without a saved record, whether the user has changed the value since the load. */
export function isDirty(form: FormState): boolean {
  return form.isSaved ? hasChanges(form, form.saved, form.part) : form.edited;
}

/** The root part without what a server has got already, and does not give back. */
export function outgoing({ part, unreturned }: FormState): Part {
  for (const [field, value] of unreturned) {
    const isSent = (held: Part) => held.origin === field.part.origin && held.value === value;
    part = updateAt(part, keysIn(field.pointer), (held) => (isSent(held) ? withValue(held, undefined) : held));
  }
  return part;
}

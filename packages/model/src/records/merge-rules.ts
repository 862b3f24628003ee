import { equal, isObject, member } from '#validator';
import { fieldsByOrigin } from '../fields/field.js';
import type { MergeRules } from '../parts/merge.js';
import { ABSENT, partsOf, type Part } from '../parts/part.js';
import { declaredIn } from '../schema/closure.js';
import type { FormState } from '../state/form-state.js';
import { hasChanges } from './changes.js';

/** Keeps the user's side of each conflict, and notes it. */
export function notingConflicts(form: FormState): MergeRules {
  return {
    ...keepingOurs(form),
    collide: editsLeftVariant,
    resolve(ours, theirs) {
      for (const side of [ours, theirs]) if (side !== ABSENT) form.conflicts.add(side.origin);
      return ours;
    },
  };
}

export function keepingOurs(form: FormState): MergeRules {
  return {
    isChanged: (base, ours, theirs) =>
      hasChanges(form, base, ours) || isHalfTyped(ours) || (theirs.value === undefined && isRenamed(base, ours)),
    resolve: (ours) => ours,
  };
}

const isRenamed = (base: Part, ours: Part) => ours.value !== undefined && base.name !== ours.name;

/** Whether one side has switched to another variant, and the other has changed what only the old one has. */
function editsLeftVariant({ value: base }: Part, ours: Part, theirs: Part): boolean {
  const field = fieldsByOrigin.get(ours.origin);
  if (!field?.shape || !isObject(ours.value) || !isObject(theirs.value)) return false;
  const common = declaredIn(field.shape.ownNodes);
  return field.pickers.some(({ tag }) => {
    const keepsTag = ({ value }: Part) => equal(member(value, tag!.name), member(base, tag!.name));
    if (!tag || (keepsTag(ours) && keepsTag(theirs))) return false;
    if (equal(member(ours.value, tag.name), member(theirs.value, tag.name))) return false;
    const [edited, switched] = keepsTag(ours) ? [ours, theirs] : [theirs, ours];
    const own = declaredIn([...tag.values.keys()].flatMap(({ nodes }) => nodes));
    return partsOf(edited).some(
      ({ name, value, preset }) =>
        own.includes(name!) &&
        !common.includes(name!) &&
        preset === undefined &&
        value !== undefined &&
        !equal(value, member(base, name!)) &&
        (name === tag.name || member(switched.value, name!) === undefined),
    );
  });
}

/** As `1.` is, on the way from 1 to 1.5. */
function isHalfTyped({ input: { typed }, value }: Part): boolean {
  return typed?.control === 'number' && typeof value === 'number' && /[.,]0*$/.test(typed.text);
}

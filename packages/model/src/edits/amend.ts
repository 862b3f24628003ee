import { equal, isObject, member, type Json } from '#validator';
import { hasNoMembers } from '../common/blank.js';
import { fieldsByOrigin, type Field } from '../fields/field.js';
import { mapChanged } from '../parts/pair.js';
import { withInput, type Part } from '../parts/part.js';
import { declaredIn } from '../schema/closure.js';
import type { FormState } from '../state/form-state.js';

/** Takes a root part in which the host, a server or a rule has changed values. All else that the user did stays. */
export function amend(form: FormState, part: Part, mode: 'edit' | 'load', before = form.part): void {
  form.replace(asAmended(before, part, form.typingIn), mode);
}

/** Marks each value that differs as loaded. The user's text and variant there were for the old one. */
export function asAmended(before: Part, after: Part, typingIn?: Field): Part {
  return mapChanged(before, after, (part) => asLoaded(part, typingIn));
}

function asLoaded(part: Part, typingIn: Field | undefined): Part {
  const { value, input } = part;
  const field = fieldsByOrigin.get(part.origin);
  // A host that only reformats what is being typed does not bring out its errors.
  const isTyping = !!field && field === typingIn && (typeof value !== 'object' || value === null);
  const isGroup = field?.kind === 'object' && isObject(value);
  const isList = field?.kind === 'list' && Array.isArray(value);
  const isLoaded = !isTyping && (!(isGroup || isList) || hasNoMembers(value));
  const text = value ?? '';
  const readsTheSame = isTyping && typeof text === 'string' && input.typed?.text.trim() === text.trim();
  return withInput(
    { ...part, loaded: isLoaded ? value : part.loaded, preset: undefined },
    {
      picks: (isGroup ? namesOtherVariant(field, value) : !isTyping && !isList) ? undefined : input.picks,
      typed: readsTheSame ? input.typed : undefined,
      // What the host has taken out does not come back as a default.
      edited: value === undefined || (isLoaded ? undefined : input.edited),
    },
  );
}

/** Whether a new value changes a tag, or has a property that only another variant declares. */
function namesOtherVariant(field: Field, next: Json | undefined): boolean {
  const isChanged = (key: string) => !equal(member(next, key), field.child(key)?.value);
  return field.pickers.some(
    ({ tag, options }) =>
      (tag && isChanged(tag.name)) ||
      options.some(({ branch }) =>
        declaredIn(branch?.nodes ?? []).some((key) => !field.shape.members.has(key) && isChanged(key)),
      ),
  );
}

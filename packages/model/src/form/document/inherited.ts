// A document's fields show its value over the inherited one, merged as Helm does. The form's value stays the file's own.
import { isObject, keysOf, member, parsePointer, valueAt, type Json, type JsonObject } from '#validator';
import { hasNoMembers } from '../../common/blank.js';
import type { Field } from '../../fields/field.js';
import { assemble, mapParts, membersOf, newPart, partsOf, withInput, type Part } from '../../parts/part.js';
import { withValue } from '../../parts/with-value.js';
import type { FormState } from '../../state/form-state.js';

/** A part that shows what is inherited has that as its `preset`, until it is edited. */
const isInherited = ({ preset, value, input }: Part, inherited: Json) =>
  preset === inherited && value === inherited && !input.edited;

/** A `null` that takes an inherited value away shows as an empty field. */
const isDropped = ({ preset, value }: Part) => preset === null && value === undefined;

/** Turns the parts of a value into those that the fields show, and back. Both keep their origins. */
export class Inheritance {
  /** For each part its other form, and the inherited value for which that holds. */
  readonly #shown = new WeakMap<Part, [inherited: Json, Part]>();
  readonly #own = new WeakMap<Part, [inherited: Json, Part]>();
  /** An inherited list has the same rows each time, so that they keep their fields. */
  readonly #rows = new WeakMap<object, Part>();
  #last: Json | undefined;

  constructor(readonly values: JsonObject) {}

  /** @param part The root, in either form: an edit has put the fields' parts into it. */
  around(part: Part, sync: (shown: Part) => Part): Part {
    const own = this.#ownOf(sync(this.#show(part, this.values, true)), this.values, this.#last, true);
    this.#last = own.value;
    return own;
  }

  #show(part: Part, inherited: Json | undefined, isRoot = false): Part {
    if (inherited === undefined || isDropped(part) || this.#own.get(part)?.[0] === inherited) return part;
    const [known, shown] = this.#shown.get(part) ?? [];
    if (known === inherited) return shown!;
    const { value, preset } = part;
    if (value === null && !isRoot && !isInherited(part, inherited))
      return { ...withInput(withValue({ ...part, children: [] }, undefined), { added: true }), preset: null };
    const untouched = () => ({ ...withInput(part, { edited: undefined, added: undefined }), preset: inherited });
    if (isObject(inherited) && isObject(value ?? {})) {
      const parts = new Map(membersOf(part).map((child) => [child.name!, child]));
      for (const name of keysOf(inherited)) if (!parts.has(name)) parts.set(name, newPart(undefined, name));
      const children = [...parts].map(([name, child]) => this.#show(child, member(inherited, name)));
      return { ...(value === undefined ? untouched() : part), children, value: assemble(children, inherited) };
    }
    if (value === undefined) {
      if (this.#rows.get(part.origin)?.value !== inherited)
        this.#rows.set(part.origin, newPart(inherited, undefined, 'host'));
      return { ...untouched(), value: inherited, loaded: inherited, children: partsOf(this.#rows.get(part.origin)!) };
    }
    if (preset === undefined || isInherited(part, inherited)) return part;
    // With one of its rows, all the others have become the file's own, and their fields must follow.
    return { ...mapParts(part, (inner) => ({ ...inner })), preset: undefined };
  }

  /** @param before Its own value so far, whose order of keys stays. */
  #ownOf(part: Part, inherited: Json | undefined, before: Json | undefined, isRoot = false): Part {
    if (inherited === undefined) return part;
    const [known, earlier] = this.#own.get(part) ?? [];
    if (known === inherited) return earlier!;
    const { value, loaded, input } = part;
    let own = part;
    if (isDropped(part)) own = { ...part, value: null, preset: undefined };
    else if (isObject(inherited) && isObject(value)) {
      const children = partsOf(part).map((child) =>
        this.#ownOf(child, member(inherited, child.name!), member(before, child.name!)),
      );
      const object = assemble(children, ...[before, loaded, {}].filter(isObject));
      const isWritten = !hasNoMembers(object) || hasNoMembers(loaded) || input.added || (isRoot && loaded !== null);
      own = { ...part, children, preset: undefined, value: isWritten ? object : isRoot ? null : undefined };
    } else if (isInherited(part, inherited))
      own = { ...part, value: undefined, loaded: undefined, preset: undefined, children: [] };
    this.#own.set(part, [inherited, own]);
    this.#shown.set(own, [inherited, part]);
    return own;
  }
}

/** What the value itself has in a field's place. */
export function ownValue(form: FormState, field: Field): Json | undefined {
  return field.policy.inheritance ? valueAt(form.value, parsePointer(field.pointer)!) : field.value;
}

/** What is inherited in a field's place. A list is inherited whole, so its rows have nothing. */
export function inheritedAt({ parent, key, policy }: Field): Json | undefined {
  if (!parent) return policy.inheritance?.values;
  const around = typeof key === 'string' ? inheritedAt(parent) : undefined;
  return isObject(around) ? member(around, key!) : undefined;
}

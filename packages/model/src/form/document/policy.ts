import { appendKey, isObject, keysOf, member, type Json, type JsonObject } from '#validator';
import type { Field } from '../../fields/field.js';
import { emptyValue as emptyInForm } from '../../fields/form-policy.js';
import type { Pass } from '../../fields/pass.js';
import type { Policy } from '../../fields/policy.js';
import { membersOf, newPart, withInput, type Part } from '../../parts/part.js';
import type { FormState } from '../../state/form-state.js';
import { originalOf } from '../../state/original.js';
import { filterOf } from './filter-state.js';
import { Inheritance } from './inherited.js';

/** A document shows what its value holds, and an edit takes nothing else away. */
export function documentPolicy(form: FormState, inherited: unknown): Policy {
  return {
    inheritance: isObject(inherited as Json) ? new Inheritance(inherited as JsonObject) : undefined,
    members: (pass, field) => members(form, pass, field),
    emptyValue,
    isRemovable: ({ value, required, part }) => value !== undefined || (!required && isKept(part)),
    tidies: false,
    // A time is plain text, as a date control cannot show or take its zone.
    dateFormats: ['date'],
    copyable: true,
  };
}

function emptyValue(field: Field): Json | undefined {
  const { kind, choices } = field.shape;
  if (typeof field.key !== 'string') return emptyInForm(field);
  if (kind === 'text') return '';
  if (kind === 'object') return {};
  if (kind === 'list' || kind === 'checkboxes') return [];
  return kind === 'boolean' && !choices ? false : undefined;
}

/** Whether a field stays although it has no value, as a number does that was added or emptied. */
export function isKept({ input, loaded }: Part): boolean {
  return !!input.added || (!!input.edited && (loaded !== undefined || !!input.typed));
}

/** A property that no longer applies keeps its data, as an entry. */
function members(form: FormState, { mode }: Pass, field: Field): Part {
  const { value, shape, pointer, part } = field;
  const { revealed } = filterOf(field);
  const parts = new Map(membersOf(part).map((child) => [child.name!, child]));
  const isRevealed = (name: string) => revealed.size > 0 && revealed.has(appendKey(pointer, name));
  const isShown = (name: string) =>
    member(value, name) !== undefined || (parts.has(name) && isKept(parts.get(name)!)) || isRevealed(name);
  const isNeeded = isObject(value) || (value === undefined && (field.required || field.role !== 'property'));
  const isRequired = (name: string) => isNeeded && !!shape.members.get(name)?.required;
  const missing = () =>
    [...shape.members.keys()].filter((name) => isRequired(name) && member(value, name) === undefined);
  // They stand in the file's order, and no edit moves one. The keys of an object keep none when they look like numbers.
  const known = new Set([
    ...(mode === 'load' || !field.children[0] ? [...missing(), ...namesOf(value)] : []),
    ...parts.keys(),
    ...shape.members.keys(),
    ...(revealed.size > 0 ? namesOf(originalOf(form, field)?.value) : []),
  ]);
  const names = [...known].filter((name) => isRequired(name) || isShown(name));
  // What a filter reveals comes last, with the best match of a search first.
  const placeOf = (name: string) => revealed.get(appendKey(pointer, name)) ?? -1;
  if (revealed.size > 0) names.sort((a, b) => placeOf(a) - placeOf(b));
  const children = names.map((name) =>
    // A large or recursive group costs nothing here, as only what is revealed in it gets a field.
    withInput(parts.get(name) ?? newPart(undefined, name), isRevealed(name) ? { opened: true } : undefined),
  );
  return { ...part, children };
}

export function namesOf(value: Json | undefined): string[] {
  return isObject(value) ? keysOf(value) : [];
}

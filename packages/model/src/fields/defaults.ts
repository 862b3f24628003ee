import { equal, isObject, type Json } from '#validator';
import { hasNoMembers, isBlank } from '../common/blank.js';
import { isRounded } from '../common/is-rounded.js';
import type { Part } from '../parts/part.js';
import { withValue } from '../parts/with-value.js';
import { hasAny } from '../schema/closure.js';
import { holds } from '../schema/types.js';
import type { Field } from './field.js';
import { accepts, type Pass, type Session } from './pass.js';
import { branchesFirst } from './ranking.js';
import { isEntered } from './values.js';

/** The `default` that the schema gives, a branch's before that of the schema around it. */
export function declaredDefault(field: Field): Json | undefined {
  const { shape, pickers, required, input } = field;
  // The variant that an optional field merely opens on is not picked yet.
  const nodes = pickers[0] && !required && !input.picks ? shape.ownNodes : shape.nodes;
  const giving = nodes.filter((node) => node.annotation('default') !== undefined);
  return branchesFirst(field, giving)[0]?.annotation('default');
}

/** An object may leave its required properties to the user. Any other wrong default would only be an error to mend. */
export function fittingDefault(session: Session, field: Field): Json | undefined {
  const value = declaredDefault(field);
  if (value === undefined || isRounded(value)) return undefined;
  return (isObject(value) ? holds(field.shape.applied.types, value) : accepts(session, field, value))
    ? value
    : undefined;
}

export function defaultOf(pass: Pass, field: Field): Json | undefined {
  const { shape } = field;
  const value = fittingDefault(pass, field);
  if (value !== undefined) {
    // A default that holds its own schema again would never end.
    const repeats =
      typeof value === 'object' && !!value && field.parent?.path.some((above) => above.part.preset === value);
    // In a tuple, a blank is a gap.
    if (!repeats && !(field.role === 'position' && isBlank(value))) return value;
  }
  const [sole, other] = shape.choices ?? [];
  if (
    field.required &&
    sole &&
    !other &&
    sole.value !== true &&
    !isRounded(sole.value) &&
    hasAny(shape.nodes, ['const']) &&
    !field.pickers[0]
  )
    return sole.value;
  const isPlainCheckbox = shape.kind === 'boolean' && !shape.choices && field.pickers.length === 0;
  return isPlainCheckbox && field.required ? false : undefined;
}

/** The field's part, with its default if the value is missing or is an untouched default already. */
export function withDefault(pass: Pass, field: Field): Part {
  const { part } = field;
  const { value, preset, input } = part;
  const isTaken = input.edited || (value !== undefined && preset === undefined);
  if (pass.mode === 'view' || !field.fills || isTaken || !wantsDefault(field)) return part;
  const wanted = defaultOf(pass, field);
  if ((field.collapsed && isObject(wanted)) || (wanted === preset && (value !== undefined || wanted === undefined)))
    return part;
  if (wanted !== undefined) pass.filled.add(field);
  return { ...withValue(part, wanted), preset: wanted };
}

function wantsDefault({ input, shape, value }: Field): boolean {
  return value !== undefined || !(input.noDefault || shape.annotation('deprecated') === true);
}

/** Whether the fields in a group get their defaults. Those of an absent group would make it present. */
export function fillsChildren(field: Field): boolean {
  const { value, required, role, shape, pickers } = field;
  if (value !== undefined) return value !== null;
  // That would also decide between its variants or types, `null` among them.
  return wantsDefault(field) && (required || role !== 'property' || !(pickers[0] || shape.nullable));
}

function holdsDeclaredDefault(field: Field): boolean {
  const { value, preset, input } = field.part;
  if (value === undefined) return false;
  return (
    (preset !== undefined && !input.edited && preset === declaredDefault(field)) ||
    field.children.some(holdsDeclaredDefault)
  );
}

/** Whether an optional object or list has nothing in it that is worth its place in the value. */
export function isSuperfluous(pass: Pass, field: Field): boolean {
  const { value, input, loaded, preset } = field.part;
  if (pass.mode === 'view' || !field.policy.tidies || pass.picked === field || field.role !== 'property') return false;
  if (field.required) return field.ui.emptyValue !== undefined && !!input.edited && hasNoMembers(value);
  if (typeof value !== 'object' || value === null) return false;
  if (field.kind !== 'object' && field.kind !== 'list' && field.kind !== 'checkboxes') return false;
  // What the user has left in place stays there when only the schema changes.
  if (input.edited && pass.mode === 'load') return false;
  if (loaded !== undefined && (!input.edited || equal(value, loaded))) return false;
  if (field.kind === 'checkboxes') return !!input.edited && hasNoMembers(value);
  // What a parent's default or a remembered variant put here is not this field's to take away.
  if (!input.edited && preset === undefined && hasNoMembers(value)) return false;
  if ((preset === undefined || input.edited) && field.children.some(({ part }) => isEntered(part))) return false;
  return !(holdsDeclaredDefault(field) && accepts(pass, field, value));
}

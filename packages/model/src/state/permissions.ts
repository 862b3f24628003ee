import {
  acceptedEmpty,
  canMove,
  isDisabled,
  isExtensible,
  isFull,
  isReadOnly,
  isRemovable,
} from '../fields/abilities.js';
import type { Field } from '../fields/field.js';
import type { FormState } from './form-state.js';
import type { Direction } from './history.js';

/**
 * The actions of groups and rows. One that a field does not offer is absent. One that it offers but cannot take now,
 * such as adding to a full list, is `false`.
 */
export interface Abilities {
  readonly add?: boolean | undefined;
  readonly remove?: boolean | undefined;
  readonly moveUp?: boolean | undefined;
  readonly moveDown?: boolean | undefined;
  readonly copy?: boolean | undefined;
  /** Answering a required field with the empty value that its schema accepts. Offered beside its error. */
  readonly leaveEmpty?: boolean | undefined;
}

const NONE: Abilities = Object.freeze({});

export function readOnlyIn(form: FormState, field: Field): boolean {
  return !!form.settings.readOnly || isComputed(form, field) || isReadOnly(field);
}

export function disabledIn({ settings }: FormState, field: Field): boolean {
  return !!settings.disabled || isDisabled(field);
}

export function isEditable(form: FormState, field: Field): boolean {
  return !form.problem && field.isInForm && !readOnlyIn(form, field) && !disabledIn(form, field);
}

export function abilitiesOf(form: FormState, field: Field): Abilities {
  const { parent, isSlot } = field;
  const readOnly = readOnlyIn(form, field);
  const adds = !readOnly && (field.kind === 'object' || field.kind === 'list') && isExtensible(field);
  // A row that is read-only itself can still be taken out of a list that is not.
  const removes = isRemovable(field) && !(readOnly && (!isSlot || readOnlyIn(form, parent!)));
  const empties = !readOnly && field.errors.messages.length > 0 && acceptedEmpty(form.session!, field) !== undefined;
  if (!adds && !removes && !empties) return NONE;
  const enabled = !disabledIn(form, field);
  const moves = removes && field.role === 'row' && parent!.ui.orderable !== false;
  return {
    add: adds ? enabled && !isFull(field) : undefined,
    remove: removes && !(isSlot && parent!.ui.removable === false) ? enabled : undefined,
    moveUp: moves ? enabled && canMove(field, -1) : undefined,
    moveDown: moves ? enabled && canMove(field, 1) : undefined,
    copy:
      field.role === 'row' && (parent!.ui.copyable ?? field.policy.copyable)
        ? abilitiesOf(form, parent!).add
        : undefined,
    leaveEmpty: empties ? enabled : undefined,
  };
}

export function canStep({ history, settings }: FormState, direction: Direction): boolean {
  return (settings.history ?? history).has(direction) && !settings.disabled && !settings.readOnly;
}

export function isComputed({ settings }: FormState, field: Field): boolean {
  return settings.plugins.some((plugin) => plugin.isComputed?.(field));
}

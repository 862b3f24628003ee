import { appendKey, equal, valueAt, type Json } from '#validator';
import { fieldsByOrigin, type Field } from '../fields/field.js';
import { isListAt } from '../fields/values.js';
import { withInput, type Origin, type Part } from '../parts/part.js';
import { keysIn, setAt, updateAt } from '../parts/patch.js';
import type { FormState } from '../state/form-state.js';
import { isComputed } from '../state/permissions.js';

/** A value that somebody proposes for one place. */
export interface Offer {
  /** The innermost row or entry around the place, which it follows when that moves. The root has none. */
  readonly anchor: Origin | undefined;
  /** From there to the place or, for a new row, to its list. */
  readonly keys: readonly string[];
  /** Its keys in the value that was proposed. */
  readonly source: readonly string[];
  readonly isRow?: boolean;
  readonly value: Json;
  /** For a list as a whole: the rows that would go. */
  readonly removed?: readonly Json[];
  readonly by: string;
  /** Its field in a form that has accepted it, which tells its labels and errors. */
  tried?: Field | undefined;
  /** The offers without which it has no field. */
  needs?: readonly Offer[];
}

/** An offer, and where it is now. */
export type Placed = readonly [pointer: string, Offer];

/** Whether the user has no say in a field. One that only its error has unlocked still counts. */
export function isOffLimits(form: FormState, field: Field): boolean {
  const { path } = field;
  const readOnly = path
    .map(({ ui, shape }) => ui.readonly ?? (shape.readOnly || undefined))
    .find((it) => it !== undefined);
  const disabled = path.map(({ ui }) => ui.disabled).find((it) => it !== undefined);
  return !!(readOnly || disabled) || path.some((step) => step.ui.widget === 'hidden' || isComputed(form, step));
}

export function placeOf({ anchor, keys }: Offer): string | undefined {
  const field = anchor && fieldsByOrigin.get(anchor);
  return anchor && !field?.isInForm ? undefined : keys.reduce<string>(appendKey, field?.pointer ?? '');
}

/** Those that would change the value. One in a removed row waits for an undo. */
export function openOffers({ value }: FormState, offers: readonly Offer[]): Placed[] {
  const lengths = new Map<string, number>();
  return offers.flatMap((offer): Placed[] => {
    const place = placeOf(offer);
    if (place === undefined) return [];
    const now = valueAt(value, keysIn(place));
    if (!offer.isRow) return equal(now, offer.value) ? [] : [[place, offer]];
    const index = lengths.get(place) ?? (Array.isArray(now) ? now.length : 0);
    lengths.set(place, index + 1);
    return [[appendKey(place, index), offer]];
  });
}

/** @param form The one that has `part`, for what its fields know. */
export function withOffers(form: FormState, part: Part, offers: readonly Placed[]): Part {
  for (const [pointer, { isRow, value }] of offers) {
    const keys = keysIn(pointer);
    const list = valueAt(part.value, keys.slice(0, -1));
    if (isRow) keys[keys.length - 1] = String(Array.isArray(list) ? list.length : 0);
    part = setAt(part, keys, value, (at) => (!!isRow && at.length === keys.length - 1) || isListAt(form.root, at));
    part = updateAt(part, keys, (own) => withInput(own, { typed: undefined, chosen: undefined, picks: undefined }));
    // The value says which variant it is of, and no longer an earlier pick.
    const field = form.fieldAt(pointer);
    const group = field.pointer !== pointer ? field : field.isTag && field.parent;
    if (group && group.pickers[0])
      part = updateAt(part, keysIn(group.pointer), (own) => withInput(own, { picks: undefined }));
  }
  return part;
}

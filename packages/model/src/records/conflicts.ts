import { appendKey, equal } from '#validator';
import { fieldsByOrigin } from '../fields/field.js';
import { pair } from '../parts/pair.js';
import { ABSENT, partsOf, type Origin, type Part } from '../parts/part.js';
import { withRows } from '../parts/with-value.js';
import type { FormState } from '../state/form-state.js';
import { restored } from '../state/original.js';
import { isComputed } from '../state/permissions.js';

/** A place where the user's version has won for now. What the server has there is read from the saved record. */
export interface Conflict {
  readonly pointer: string;
  /** What it would be with the server's version. */
  readonly theirs: Part;
  /** Those of the form's `conflicts` that it stands for. */
  readonly origins: readonly Origin[];
  /** For a list whose rows are in conflict, and not its whole value: those that the user has removed. */
  readonly removedRows?: readonly Part[];
}

/**
 * The open conflicts, in the form's order.
 * @param over Gets the origins of those in which both sides now agree.
 */
export function conflictsOf(form: FormState, root = form.part, over: Origin[] = []): Conflict[] {
  const { conflicts } = form;
  const found: Conflict[] = [];
  const offer = (ours: Part, conflict: Conflict) => {
    const field = fieldsByOrigin.get(ours.origin);
    const isAgreed = equal(ours.value, conflict.theirs.value) && !ours.input.typed?.fault;
    if (isAgreed || (field && isComputed(form, field))) over.push(...conflict.origins);
    else found.push(conflict);
  };
  const visit = (saved: Part, ours: Part, pointer: string): void => {
    const origins = [ours.origin, saved.origin].filter((origin) => conflicts.has(origin));
    const hasRows = Array.isArray(saved.value) && Array.isArray(ours.value);
    if (origins[0] && !hasRows) return offer(ours, { pointer, theirs: restored(ours, saved), origins });
    const earlier = pair(saved, ours);
    const removed = partsOf(saved).filter((child) => conflicts.has(child.origin) && !earlier.includes(child));
    const removedRows = removed.filter(({ name }) => name === undefined);
    if (origins[0] ?? removedRows[0]) {
      const theirs = withRows(ours, rowsFor(saved, ours, removedRows, !!origins[0]));
      offer(ours, { pointer, theirs, origins: [...origins, ...removedRows.map(({ origin }) => origin)], removedRows });
    }
    partsOf(ours).forEach((child, index) => {
      // Where the server has given its name to another entry, that is the conflict.
      const isOusted = child.name !== undefined && removed.some(({ name }) => name === child.name);
      if (!isOusted) visit(earlier[index]!, child, appendKey(pointer, child.name ?? index));
    });
    for (const child of removed) {
      if (child.name === undefined) continue;
      const ousted = partsOf(ours).find(({ name }) => name === child.name) ?? ABSENT;
      offer(ousted, {
        pointer: appendKey(pointer, child.name),
        theirs: restored(child, child),
        origins: [child.origin, ousted.origin],
      });
    }
  };
  if (conflicts.size > 0) visit(form.saved, root, '');
  return found;
}

/** Our rows, with some removed ones back after their neighbours, and perhaps in the server's order. */
function rowsFor(saved: Part, ours: Part, returning: readonly Part[], takesOrder: boolean): Part[] {
  const earlier = pair(saved, ours);
  const placeOf = new Map(partsOf(ours).map((row, index) => [row, partsOf(saved).indexOf(earlier[index]!)]));
  const known = partsOf(ours).filter((row) => placeOf.get(row)! >= 0);
  if (takesOrder) known.sort((a, b) => placeOf.get(a)! - placeOf.get(b)!);
  const rows = partsOf(ours).map((row) => (placeOf.get(row)! < 0 ? row : known.shift()!));
  for (const old of returning) {
    const row = restored(old, old);
    const place = partsOf(saved).indexOf(old);
    rows.splice(rows.findLastIndex((other) => placeOf.get(other)! >= 0 && placeOf.get(other)! < place) + 1, 0, row);
    placeOf.set(row, place);
  }
  return rows;
}

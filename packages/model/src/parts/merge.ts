import { equal, isObject, type Json } from '#validator';
import type { Input } from './input.js';
import { movedAmong, pair } from './pair.js';
import { ABSENT, assemble, partsOf, type Part } from './part.js';
import { withValue } from './with-value.js';

export interface MergeRules {
  /** Whether our side has changed a part. By default, whether its value differs. */
  readonly isChanged?: (base: Part, ours: Part, theirs: Part) => boolean;
  /** Whether the two sides' changes to an object exclude each other, although they are to other members. */
  readonly collide?: (base: Part, ours: Part, theirs: Part) => boolean;
  /** Returns the one that wins where both sides have changed a part, or the order of a list. A removed part is `ABSENT`. */
  readonly resolve: (ours: Part, theirs: Part) => Part;
}

export const OURS: MergeRules = { resolve: (ours) => ours };
/** But for a row that we have removed, which a change in it does not bring back. */
export const THEIRS: MergeRules = { resolve: (ours, theirs) => (ours === ABSENT && !theirs.name ? ours : theirs) };

const LIST: Json = [];
const OBJECT: Json = {};

/** Two values have the same outline if they are two lists, two objects, or equal. */
export function outlineOf({ value }: Part): Json | undefined {
  return Array.isArray(value) ? LIST : isObject(value) ? OBJECT : value;
}

/** A three-way merge: our version of a part, with the changes that lead from `base` to theirs. */
export function merge(base: Part, ours: Part, theirs: Part, rules: MergeRules): Part {
  if (theirs === base) return ours;
  if (ours === base) return theirs;
  if (ours === ABSENT && theirs.value === undefined) return ours;
  const { isChanged = (from, to) => !equal(from.value, to.value), resolve } = rules;
  if (rules.collide?.(base, ours, theirs)) return resolve(ours, theirs);
  let outline = outlineOf(theirs);
  // Without its last row, an optional list leaves the value.
  const isEmptied = ours !== ABSENT && ours.value === undefined && outline === LIST && outlineOf(base) === LIST;
  if (outline !== outlineOf(ours)) {
    if (equal(base.value, theirs.value)) return ours;
    if (!isEmptied && isChanged(base, ours, theirs)) return resolve(ours, theirs);
    if (ours === ABSENT || (theirs === ABSENT && ours.name === undefined)) return theirs;
  }
  // An untouched default gives way as a whole.
  if (ours.preset !== undefined && !ours.input.edited && !equal(base.value, theirs.value)) base = ours;

  const children = mergeChildren(base, ours, theirs, rules);
  const own = <K extends 'name' | 'loaded' | 'preset'>(key: K) =>
    (theirs[key] === base[key] || (key === 'name' && (theirs === ABSENT || base === ABSENT)) ? ours : theirs)[key];
  const input = Object.keys({ ...base.input, ...theirs.input }).reduce<Input>((merged, name) => {
    const key = name as keyof Input;
    return base.input[key] === theirs.input[key] ? merged : { ...merged, [key]: theirs.input[key] };
  }, ours.input);
  const part = {
    origin: ours.origin,
    name: own('name'),
    loaded: own('loaded'),
    preset: own('preset'),
    input,
    children,
  };
  if (isEmptied && children.every(({ value }) => value === undefined)) outline = undefined;
  // The empty fields stay in a group that has lost its value.
  if (outline !== LIST && outline !== OBJECT)
    return children.some(({ value }) => value !== undefined)
      ? withValue({ ...part, value: OBJECT }, outline)
      : { ...part, value: outline };
  const fitting = children.filter(({ name }) => (name === undefined) === (outline === LIST));
  const models = (ours.value === base.value ? [theirs, ours] : [ours, theirs]).filter(
    (it) => outlineOf(it) === outline,
  );
  return { ...part, children: fitting, value: assemble(fitting, ...models.map(({ value }) => value!)) };
}

/** The three versions of one child. */
interface Slot {
  base: Part;
  ours: Part;
  theirs: Part;
}

function mergeChildren(base: Part, ours: Part, theirs: Part, rules: MergeRules): Part[] {
  const slots = new Map<Part, Slot>();
  const [ourBases, theirBases, theirTwins] = [pair(base, ours), pair(base, theirs), pair(ours, theirs)];
  const slotOf = (key: Part, old: Part) => {
    if (!slots.has(key)) slots.set(key, { base: old, ours: ABSENT, theirs: ABSENT });
    return slots.get(key)!;
  };
  const ourSlots = partsOf(ours).map((child, index) => {
    const old = ourBases[index]!;
    return Object.assign(slotOf(old === ABSENT ? child : old, old), { ours: child });
  });
  const theirSlots = partsOf(theirs).map((child, index) => {
    const old = theirBases[index]!;
    // Both sides may have added it.
    const key = old !== ABSENT ? old : slots.get(theirTwins[index]!)?.base === ABSENT ? theirTwins[index]! : child;
    return Object.assign(slotOf(key, old), { theirs: child });
  });

  const children: Part[] = [];
  const byName = new Map<string | undefined, number>();
  for (const slot of orderOf(base, ourSlots, theirSlots, () => rules.resolve(ours, theirs) === theirs)) {
    const child = merge(slot.base, slot.ours, slot.theirs, rules);
    const isRow = child.name === undefined && children.length >= ours.origin.positions;
    if (child === ABSENT || (isRow && child.value === undefined)) continue;
    // One side has given a member the name that the other has used.
    const index = child.name === undefined ? undefined : byName.get(child.name);
    const other = children[index!];
    if (!other) byName.set(child.name, children.push(child) - 1);
    else if (other.value === undefined) children[index!] = child;
    else if (child.value !== undefined)
      children[index!] = slot.ours === ABSENT ? rules.resolve(other, child) : rules.resolve(child, other);
  }
  return children;
}

/** Our order, with the children that only they have, and those that they have moved, after their neighbour there. */
function orderOf(base: Part, ours: readonly Slot[], theirs: readonly Slot[], takesTheirs: () => boolean): Slot[] {
  const isCommon = (slot: Slot) => slot.base !== ABSENT && slot.ours !== ABSENT && slot.theirs !== ABSENT;
  const [ourRows, theirRows] = [ours.filter(isCommon), theirs.filter(isCommon)];
  const isSameOrder = ourRows.every((slot, index) => slot === theirRows[index]);
  const movesOf = (rows: readonly Slot[], side: 'ours' | 'theirs') =>
    movedAmong(base, isSameOrder ? [] : rows.map((slot) => [slot[side], slot.base]));
  const [ourMoves, theirMoves] = [movesOf(ourRows, 'ours'), movesOf(theirRows, 'theirs')];
  const isContested = [...theirMoves].some((row) => ourMoves.has(row));
  if (isContested && (ourRows[0]!.base.name !== undefined || takesTheirs())) ourMoves.clear();

  const followers = new Map<Slot | undefined, Slot[]>();
  const placed = new Set<Slot>();
  let neighbour: Slot | undefined;
  for (const slot of theirs) {
    if (ourMoves.has(slot.base)) continue;
    if (slot.ours !== ABSENT && !theirMoves.has(slot.base)) neighbour = slot;
    else if (placed.add(slot) && !followers.get(neighbour)?.push(slot)) followers.set(neighbour, [slot]);
  }
  return [undefined, ...ours.filter((slot) => !placed.has(slot))].flatMap((slot) => [
    ...(slot ? [slot] : []),
    ...(followers.get(slot) ?? []),
  ]);
}

import { equal, member } from '#validator';
import { memoize } from '../common/memoize.js';
import { sameItems } from '../common/same-items.js';
import { ABSENT, partsOf, type Origin, type Part } from './part.js';

const indexOf = memoize((parts: readonly Part[]) => {
  const index = new Map<Origin | string | undefined, Part>();
  for (const part of parts) index.set(part.origin, part).set(part.name, part);
  return index;
});

/** The member or row under one key of a pointer. */
export function partAt(part: Part, key: string): Part | undefined {
  const parts = partsOf(part);
  const row = member(parts, key) as Part | undefined;
  return row && row.name === undefined ? row : indexOf(parts).get(key);
}

/**
 * The version that one child of `after` had in `before`: the part of the same origin. A property, or a position of a
 * tuple, is also the one that had its place, unless that has gone elsewhere or the user has added this one.
 */
export function counterpart(before: Part, after: Part, child: Part, position?: number): Part | undefined {
  const earlier = partsOf(before);
  const { origin, name } = child;
  const same = indexOf(earlier).get(origin);
  if (same) return same;
  // In a set of choices, one that was unticked and ticked again is the same.
  const isEqual = ({ value }: Part) => equal(value, child.value);
  const twin = after.origin.isSet && partsOf(after).find(isEqual) === child && earlier.find(isEqual);
  if (twin && !indexOf(partsOf(after)).has(twin.origin)) return twin;
  if (origin.from === 'user') return undefined;
  const isPosition = position! < Math.max(before.origin.positions, after.origin.positions);
  const placed = name === undefined ? (isPosition ? earlier[position!] : undefined) : indexOf(earlier).get(name);
  return placed && placed.name === name && !indexOf(partsOf(after)).has(placed.origin) ? placed : undefined;
}

/** The counterpart of each child of `after`, or `ABSENT`. */
export function pair(before: Part, after: Part): readonly Part[] {
  const [earlier, later] = [partsOf(before), partsOf(after)];
  if (earlier.length === later.length && later.every(({ origin }, index) => origin === earlier[index]!.origin))
    return earlier;
  return later.map((child, index) => counterpart(before, after, child, index) ?? ABSENT);
}

/** The child of `before` that a part is a copy of, also through other copies. */
export function sourceOf(before: Part, { origin }: Part): Part | undefined {
  for (let { from } = origin; typeof from === 'object'; from = from.from) {
    const source = indexOf(partsOf(before)).get(from);
    if (source) return source;
  }
  return undefined;
}

/** Changes each part of `after` whose value is not that of its counterpart, deepest first. Values stay as they are. */
export function mapChanged(before: Part, after: Part, change: (part: Part, before: Part) => Part): Part {
  if (before.value === after.value) return after;
  const earlier = pair(before, after);
  const children = partsOf(after).map((child, index) =>
    earlier[index] === ABSENT ? child : mapChanged(earlier[index]!, child, change),
  );
  return change(sameItems(children, partsOf(after)) ? after : { ...after, children }, before);
}

/**
 * The fewest rows that must have moved to give a list its order.
 * @param rows Each with its counterpart, in the later order.
 */
export function movedAmong(before: Part, rows: readonly (readonly [row: Part, counterpart: Part])[]): Set<Part> {
  const places = new Map(partsOf(before).map((part, index) => [part, index]));
  const stayingOf = (some: typeof rows) =>
    longestAscending(
      some.map(([, old]) => old),
      places,
    );
  const any = stayingOf(rows);
  const unmoved = stayingOf(rows.filter(([row, old]) => row.input.moves === old.input.moves));
  const staying = new Set(unmoved.length < any.length ? any : unmoved);
  return new Set(rows.map(([, old]) => old).filter((old) => !staying.has(old)));
}

function longestAscending(parts: readonly Part[], places: ReadonlyMap<Part, number>): Part[] {
  /** The last part of the best run of each length. */
  const ends: Part[] = [];
  const previous = new Map<Part, Part | undefined>();
  for (const part of parts) {
    const length = ends.findLastIndex((end) => places.get(end)! < places.get(part)!) + 1;
    previous.set(part, ends[length - 1]);
    ends[length] = part;
  }
  const run: Part[] = [];
  for (let part = ends.at(-1); part; part = previous.get(part)) run.push(part);
  return run;
}

import { equal, fingerprint, isObject, typeOf, type Json, type JsonObject } from '#validator';
import type { Entry } from '../source/tree.js';
import { matchRenames, matchRows, mostSimilar, similarity } from './match.js';
import { added, allParts, byName, changed, copyOf, meansSame, membersOf, original, type Part } from './part.js';
import { replaced } from './replace.js';

/** Whether a value is so unusual that an equal one elsewhere is likely its origin. */
function isTraceable({ value, members }: Part): boolean {
  if (typeof value !== 'number') return members.length > 0;
  return Math.abs(value) > Number.MAX_SAFE_INTEGER || Number(value.toPrecision(15)) !== value;
}

const idOf = (part: Part) => (isTraceable(part) ? '' : JSON.stringify(part.name ?? 0)) + fingerprint(part.value);

/** The parts of one value and, unless that is unusual, one name. */
interface Group {
  first: Part;
  count: number;
  /** Whether some differ in a tag, or in digits that were rounded off, so that none is a safe guess. */
  isMixed: boolean;
}

function groupParts(root: Part): Map<string, Group> {
  const groups = new Map<string, Group>();
  for (const part of allParts(root)) {
    if (part === root) continue;
    const id = idOf(part);
    const { first = part, count = 0, isMixed = false } = groups.get(id) ?? {};
    groups.set(id, { first, count: count + 1, isMixed: isMixed || (count > 0 && !meansSame(part, first)) });
  }
  return groups;
}

/** Guesses where each part of a value came from, when there is no patch to tell. */
export class Guesser {
  /** The file's value for the caller, who may change it in place. No two parts are one object, as with an alias. */
  readonly value: Json;
  private readonly before: Part;
  private readonly handedOut = new WeakMap<object, Part>();
  private byContent?: Map<string, Group>;

  constructor(root: Entry) {
    this.before = original(root, true);
    this.value = this.handOut(this.before);
  }

  guess(value: Json): Part {
    const root = this.follow(this.before, value, true);
    const taken = new Set<object | undefined>();
    const claim = (top: Part) => {
      for (const part of allParts(top)) {
        if ((part.ownsEntry &&= !taken.has(part.entry))) taken.add(part.entry);
        if ((part.ownsNode &&= !taken.has(part.node))) taken.add(part.node);
      }
      return top;
    };
    // What has no counterpart in its parent is looked for elsewhere, once it is known which entries have stayed.
    let after: Map<string, Group> | undefined;
    const isOnly = (part: Part) => (after ??= groupParts(added(value))).get(idOf(part))!.count === 1;
    for (const parent of allParts(claim(root))) {
      parent.members = parent.members.map((part, index) => {
        const found = !part.node && !part.entry && this.find(parent, index, isOnly, taken);
        return found ? claim({ ...found, name: part.name }) : part;
      });
    }
    return root;
  }

  private handOut(part: Part): Json {
    const { value, members } = part;
    if (typeof value !== 'object' || !value) return value;
    const copy = Array.isArray(value)
      ? members.map((row) => this.handOut(row))
      : Object.fromEntries(members.map((member) => [member.name!, this.handOut(member)]));
    this.handedOut.set(copy, part);
    return copy;
  }

  /** The part that this very object was handed out for. */
  private readonly sourceOf = (value: Json): Part | undefined =>
    typeof value === 'object' && value ? this.handedOut.get(value) : undefined;

  /** @param isSure Whether the value is known to be that part's, so that it may take its tag. */
  private follow(old: Part, value: Json, isSure: boolean): Part {
    if (typeOf(old.value) !== typeOf(value)) return replaced(old, value, isSure);
    const source = this.sourceOf(value);
    if (source) isSure = source === old;
    const members = Array.isArray(value)
      ? this.rows(old, value, isSure)
      : isObject(value)
        ? this.properties(old, value, isSure)
        : [];
    return changed(old, value, members, isSure);
  }

  private rows({ members }: Part, rows: Json[], isSure: boolean): Part[] {
    const matches = matchRows(members, rows, this.sourceOf);
    const isInPlace = members.length === rows.length && matches.every((old, index) => old === members[index]);
    const edits = isInPlace ? rows.filter((row, index) => !equal(row, members[index]!.value)).length : 0;
    return rows.map((row, index) => {
      const old = matches[index];
      if (!old) return added(row);
      // Once rows have come, gone or moved, a changed one may as well be another.
      const isEdited = (edits === 1 && old.members.length < 2) || (edits > 0 && similarity(old.value, row) > 0);
      return this.follow(old, row, isSure && isEdited);
    });
  }

  private properties(old: Part, value: JsonObject, isSure: boolean): Part[] {
    const [earlier, renames] = [byName(old), matchRenames(old, value)];
    const left = new Set(old.members.flatMap((each) => (each.value === value[each.name!] ? [] : [each.value])));
    return membersOf(value).map(([name, member]) => {
      const same = earlier.get(name);
      // A value that another property has lost may have been swapped with this one's.
      if (same) return this.follow(same, member, isSure && !left.has(member));
      const renamed = renames.get(name!);
      return renamed ? { ...this.follow(renamed, member, false), name } : added(member, name);
    });
  }

  /** The origin of a part that has come from another parent, or is a copy. */
  private find(parent: Part, index: number, isOnly: (part: Part) => boolean, taken: Set<unknown>): Part | undefined {
    const part = parent.members[index]!;
    const { value } = part;
    const source = this.sourceOf(value);
    if (source) return this.follow(source, value, true);

    const same = (this.byContent ??= groupParts(this.before)).get(idOf(part));
    const hasMoved = same?.count === 1 && !taken.has(same.first.entry) && isOnly(part);
    if (hasMoved) return this.follow(same.first, value, false);
    const isClear = same && !same.isMixed && isTraceable(part);
    const model = isClear ? same.first : part.name === undefined && mostSimilar(parent.members, index);
    return model ? copyOf(this.follow(model, value, false)) : undefined;
  }
}

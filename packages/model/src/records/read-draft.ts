import { equal, isObject, keysOf, member, type Json } from '#validator';
import { isJson } from '../common/differs.js';
import type { Fault, Input } from '../parts/input.js';
import { partAt } from '../parts/pair.js';
import { ABSENT, newPart, type Origin, type Part } from '../parts/part.js';
import type { StoredPart } from './write-draft.js';

const FAULTS: Record<Fault, true> = {
  notNumber: true,
  tooPrecise: true,
  ambiguousNumber: true,
  notJson: true,
  partialDate: true,
  earlyYear: true,
  noChoice: true,
  uploadFailed: true,
  nameTaken: true,
  noName: true,
};

type Test = (value: unknown) => boolean;

const isFlag: Test = (value) => typeof value === 'boolean';
const isText: Test = (value) => typeof value === 'string';
const isKey: Test = (value) => isText(value) || Number.isInteger(value);
const listOf = (test: Test) => (value: unknown) => Array.isArray(value) && value.every(test);
const mapOf = (test: Test) => (value: unknown) => isObject(value) && Object.values(value).every(test);
const isTyped: Test = (value) =>
  isObject(value) &&
  isText(value.text) &&
  (value.fault === undefined || Object.hasOwn(FAULTS, `${value.fault}`)) &&
  (value.control === undefined || /^[a-z-]+$/.test(value.control as string));

const TESTS: Record<keyof StoredPart | 'value', Test> = {
  name: isText,
  from: (value) => value === null || isKey(value),
  copy: isFlag,
  value: isJson,
  loaded: Array.isArray,
  preset: isJson,
  conflict: isFlag,
  conflicts: listOf(isKey),
  hidden: mapOf(isObject),
  children: Array.isArray,
  edited: isFlag,
  touched: isFlag,
  submitted: isFlag,
  opened: isFlag,
  added: isFlag,
  unlocked: isFlag,
  hadError: isFlag,
  noDefault: isFlag,
  followsText: isFlag,
  withheld: isFlag,
  lost: isFlag,
  moves: Number.isInteger,
  typed: isTyped,
  typedName: isTyped,
  chosen: (value) => member(value, 'value') !== undefined,
  picks: mapOf(Number.isInteger),
  keyOrder: listOf(isText),
  wanted: listOf(isText),
};

/** Makes parts of a draft's value and `fields`. What is damaged in `fields` is left out, and the value counts. */
export class DraftReader {
  readonly conflicts: Origin[] = [];
  isDamaged = false;

  /**
   * @param saved Its counterpart in the record that the draft started from.
   * @param shown The part that is in its place in the form now, whose field it takes over.
   */
  read(value: Json | undefined, given: unknown, saved: Part, shown: Part): Part {
    const { name, from, copy, loaded, preset, conflict, conflicts, hidden, children, ...input } = this.#checked(given);
    const isAdded = from === null || copy;
    const own = newPart(value, name, copy ? saved.origin : isAdded ? 'user' : undefined);
    const { origin } = isAdded ? own : saved === ABSENT ? (shown === ABSENT ? own : shown) : saved;
    if (conflict) this.conflicts.push(origin);
    for (const key of conflicts ?? []) this.conflicts.push((partAt(saved, String(key)) ?? ABSENT).origin);
    const taken = new Set<Part>();
    const readChild = (key: string | number, item: Json | undefined, stored: unknown): Part => {
      const checked = this.#checked(stored);
      const { from = key } = checked;
      const found = from === null ? undefined : partAt(saved, String(from));
      // All that is in a copy is a copy, and no two parts of a list or an object have one origin.
      const old = found && (checked.copy || (!taken.has(found) && taken.add(found))) ? found : ABSENT;
      const placed = typeof key === 'string' && !found && !partAt(saved, key) && partAt(shown, key);
      const name = typeof key === 'string' ? key : undefined;
      const inner = old === ABSENT ? placed : partAt(shown, String(from));
      return this.read(
        item,
        { ...checked, name, copy: (checked.copy || !!copy) && old !== ABSENT },
        old,
        inner || ABSENT,
      );
    };
    const parts = this.#childrenOf(value, children ?? []).map(([key, stored]) =>
      readChild(key, member(value, key), stored),
    );
    const hiddenParts = Object.entries(hidden ?? {}).map(([key, { value: data, ...stored }]) => [
      key,
      key.startsWith('property:')
        ? readChild(key.slice('property:'.length), data, stored)
        : this.read(data, stored, saved, ABSENT),
    ]);
    const kept = (other: Json | undefined) => (equal(other, value) ? value : other);
    return {
      origin,
      name,
      value,
      loaded: kept(loaded ? loaded[0] : copy ? undefined : saved.value),
      preset: kept(preset),
      input: { ...(input as Input), hidden: hidden && Object.fromEntries(hiddenParts) },
      children: parts,
    };
  }

  /** The key of each child, with what is stored of it. */
  #childrenOf(value: Json | undefined, stored: readonly unknown[]): [string | number, unknown][] {
    const nameOf = (child: unknown) => member(child, 'name');
    if (Array.isArray(value) || (!isObject(value) && stored[0] && nameOf(stored[0]) === undefined))
      return Array.from({ length: Math.max(stored.length, Array.isArray(value) ? value.length : 0) }, (_, i) => [
        i,
        stored[i],
      ]);
    const named = stored.filter((child) => isText(nameOf(child)));
    this.isDamaged ||= named.length < stored.length;
    const children = new Map(named.map((child) => [nameOf(child) as string, child]));
    for (const name of isObject(value) ? keysOf(value) : []) if (!children.has(name)) children.set(name, undefined);
    return [...children];
  }

  #checked(given: unknown): StoredPart {
    const entries = Object.entries(isObject(given) ? given : {}).filter(([, value]) => value !== undefined);
    const sound = entries.filter(([key, value]) => (member(TESTS, key) as Test | undefined)?.(value));
    this.isDamaged ||= sound.length < entries.length || (given !== undefined && !isObject(given));
    return Object.fromEntries(sound);
  }
}

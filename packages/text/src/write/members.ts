import { isObject, member } from '#validator';
import { isInteger } from '../origin/match.js';
import { byName, meansSame, original, ownsSpelling, type Part } from '../origin/part.js';
import { entriesOf, type Entry, type Node } from '../source/tree.js';
import type { Anchors } from './anchors.js';

/** A row or property to write, and the index of the old entry whose place it keeps. */
export type Member = [part: Part, index?: number];

/** For each entry of the node that is still there, its member. */
function stayingIn(node: Node | undefined, parent: Part): Map<Entry, Part> {
  const staying = new Map<Entry, Part>();
  for (const part of parent.members) {
    const { entry, name } = part;
    if (!entry || !node || entry.parent !== node || part.ownsEntry !== ownsSpelling(parent)) continue;
    // Within a copy, several members can come from one entry.
    if (!staying.has(entry) || (entry.key && name === entry.name)) staying.set(entry, part);
  }
  return staying;
}

/** What a merge key is to hold, if it can stay. Adds the properties that it brings to `inherited`. */
function mergeIn(parent: Part, entry: Entry, anchors: Anchors, inherited: Map<unknown, Part>): Part | undefined {
  const merge = original(entry, ownsSpelling(parent));
  const resolve = (part: Part) => (part.node!.target ? anchors.read(part.node!) : part);
  /** The part as it reads here, unless it is gone or brings a property that the object lacks. */
  const fitting = (part: Part): Part[] => {
    const read = resolve(part);
    const objects = Array.isArray(read?.value) && part === merge ? read.members : [read];
    const fits = (object?: Part) =>
      isObject(object?.value) && object.members.every(({ name }) => member(parent.value, name!) !== undefined);
    if (!read || !objects.every(fits)) return [];
    for (const each of objects.flatMap((object) => object!.members))
      if (!inherited.has(each.name)) inherited.set(each.name, each);
    return [{ ...part, value: read.value, members: read.members, tag: read.tag }];
  };
  if (entry.node.kind !== 'array') return fitting(merge)[0];
  const members = merge.members.flatMap(fitting);
  const isLeft = members.length > 0 || !merge.members.length;
  return isLeft ? { ...merge, members, value: members.map(({ value }) => value) } : undefined;
}

function* properties(node: Node | undefined, parent: Part, anchors: Anchors): Generator<Member> {
  const entries = node?.entries ?? [];
  const staying = stayingIn(node, parent);
  const places = new Map(entries.map((entry, index) => [staying.get(entry), index + 1]));
  const lastMerge = entries.findLast(({ merge }) => merge);
  const merged = new Set(lastMerge && entriesOf(node!).filter((entry) => entry.parent !== node));

  // A new property follows the one before it in the value.
  const lastStaying = parent.members.findLastIndex((part) => places.has(part));
  const after = Array.from({ length: entries.length + 1 }, (): Part[] => []);
  const overrides = new Set<Part>();
  let place = 0;
  parent.members.forEach((part, index) => {
    const isNumber = isInteger(part.name!);
    if (places.has(part)) place = isNumber ? place : places.get(part)!;
    else if (merged.has(part.entry!)) overrides.add(part);
    else after[index > lastStaying || isNumber ? entries.length : place]!.push(part);
  });

  const inherited = new Map<unknown, Part>();
  function* missing(parts: Iterable<Part>): Generator<Member> {
    for (const part of parts) {
      const same = inherited.get(part.name);
      if (!same || part.ownsEntry || !meansSame(same, part)) yield [part];
    }
  }
  const names = byName(parent);
  for (const [index, entry] of entries.entries()) {
    yield* missing(after[index]!);
    let part = entry.merge ? mergeIn(parent, entry, anchors, inherited) : staying.get(entry);
    if (entry.shadowed) {
      const last = names.get(entry.name);
      if (places.has(last) && last?.entry?.name === entry.name) part = original(entry, ownsSpelling(parent));
    }
    if (part) yield [part, index];
    else if (entry === lastMerge) {
      yield* missing(overrides);
      overrides.clear();
    }
  }
  yield* missing([...overrides, ...after.at(-1)!]);
}

/**
 * The members of an object or array in the order of the text, with its merge keys and without what these bring. Each
 * must be written before the next is asked for, because a merge key depends on the anchors above it.
 * @param node The object or array that it is written like.
 */
export function membersToWrite(node: Node | undefined, parent: Part, anchors: Anchors): Iterable<Member> {
  if (!Array.isArray(parent.value)) return properties(node, parent, anchors);
  const staying = stayingIn(node, parent);
  const indexes = new Map(node?.entries.map((entry, index) => [staying.get(entry), index]));
  return parent.members.map((part) => [part, indexes.get(part)]);
}

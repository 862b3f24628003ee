import { equal, isObject, keysOf, typeOf, type Json } from '#validator';
import { isMisread } from '../source/plain-text.js';
import { entriesOf, type Entry, type Node } from '../source/tree.js';

/** A part of the value to write, and where in the file it came from. One that is new has no `entry` and no `node`. */
export interface Part {
  value: Json;
  /** Its name, if it is a property. */
  name?: string;
  members: Part[];
  /** The property or row that it was, which has its key and its comments. */
  entry?: Entry;
  /** The value that it was, which has its spelling and its anchor. */
  node?: Node;
  /** Comments and anchors go to one part alone. A copy, and what an alias or merge key repeats, owns neither. */
  ownsEntry: boolean;
  ownsNode: boolean;
  tag?: string;
  /** An object or array that no edit has reached. Its text stays as it is, and its members are not listed. */
  isClosed?: boolean;
}

/** The node that a part is spelled like. */
export const spellingOf = ({ node }: Part): Node | undefined => node?.target ?? node;

/** Whether the comments between the entries of that node are the part's. */
export const ownsSpelling = (part: Part): boolean => part.ownsNode && !part.node?.target;

/** An entry as the file has it. */
export function original(entry: Entry, isOwner: boolean): Part {
  const { node, name } = entry;
  const members = entriesOf(node).map((each) => original(each, isOwner && each.parent === node));
  const tag = (node.target ?? node).tag?.name;
  return { value: node.value, name, members, entry, node, ownsEntry: isOwner, ownsNode: isOwner, tag };
}

/** Like `original`, for a file without aliases, where a part depends on no other. */
export function closed(entry: Entry): Part {
  const { node, name } = entry;
  const isClosed = node.entries.length > 0;
  return {
    value: node.value,
    name,
    members: [],
    entry,
    node,
    ownsEntry: true,
    ownsNode: true,
    tag: node.tag?.name,
    isClosed,
  };
}

/** Lists the members of a closed part. */
export function open(part: Part): Part {
  if (!part.isClosed) return part;
  const { node } = part;
  const members = entriesOf(node!).map((entry) => (entry.parent === node ? closed(entry) : original(entry, false)));
  return Object.assign(part, { members, isClosed: false });
}

export function openAll(part: Part): Part {
  open(part).members.forEach(openAll);
  return part;
}

export const membersOf = (value: Json): [name: string | undefined, value: Json][] =>
  Array.isArray(value)
    ? value.map((row) => [undefined, row])
    : isObject(value)
      ? keysOf(value).map((name) => [name, value[name]!])
      : [];

export function added(value: Json, name?: string): Part {
  const members = membersOf(value).map(([key, member]) => added(member, key));
  return { value, name, members, ownsEntry: false, ownsNode: false };
}

export const copyOf = (part: Part): Part => ({
  ...part,
  members: part.members.map(copyOf),
  ownsEntry: false,
  ownsNode: false,
});

/** The value of one part under the key and comments of another. */
export const inPlaceOf = ({ name, entry, ownsEntry }: Part, part: Part): Part => ({ ...part, name, entry, ownsEntry });

/**
 * A part with another value. Its tag stays while its type does.
 * @param isSure Whether it is known to be the same part. If not, the tag stays only with an equal value.
 */
export function changed(old: Part, value: Json, members: Part[], isSure: boolean): Part {
  const fits = typeOf(old.value) === typeOf(value) && (old.tag !== '!!int' || Number.isSafeInteger(value));
  const keepsTag = old.tag && ((isSure && fits) || equal(old.value, value));
  return { ...old, value, members, tag: keepsTag ? old.tag : undefined };
}

export const byName = ({ members }: Part): Map<string | undefined, Part> =>
  new Map(members.map((member) => [member.name, member]));

export function* allParts(part: Part): Generator<Part> {
  const queue = [part];
  for (const next of queue) {
    yield next;
    for (const member of next.members) queue.push(member);
  }
}

/** The spelling of a scalar, if it may tell other readers more than its value does: `0644`, `no`, long digits. */
function tellingSpelling(part: Part): string | undefined {
  const { value } = part;
  const node = spellingOf(part);
  const plain = node?.value === value ? node.plain : undefined;
  if (typeof value === 'number') return plain ?? String(value);
  return typeof value === 'string' && plain && isMisread(value) ? plain : undefined;
}

/** Whether one can stand for the other: `!Ref a` and `a` are equal as values, but do not mean the same. */
export function meansSame(a: Part, b: Part): boolean {
  if (a.tag !== b.tag || typeOf(a.value) !== typeOf(b.value) || a.members.length !== b.members.length) return false;
  if (!a.members.length) return equal(a.value, b.value) && tellingSpelling(a) === tellingSpelling(b);
  const others = isObject(b.value) && byName(b);
  return a.members.every((member, index) => {
    const other = others ? others.get(member.name) : b.members[index];
    return other !== undefined && meansSame(member, other);
  });
}

import { isObject } from '#validator';
import { entriesOf, hasAliases, mergedBy, type Entry, type Node } from '../source/tree.js';
import { refresh } from './follow-patch.js';
import { allParts, copyOf, meansSame, original, type Part } from './part.js';

const isAsItWas = (part: Part, entry: Entry) => meansSame(part, original(entry, false));

/** Passes what has changed in an anchored part on to the aliases and merge keys that the edit has left alone. */
export function followAnchors(root: Part): void {
  if (!root.node || !hasAliases(root.node)) return;
  const owners = new Map<Node | undefined, Part>();
  for (const part of allParts(root)) if (part.ownsNode && part.node?.anchor) owners.set(part.node, part);
  const done = new Set<Part>();

  function visit(part: Part): Part {
    const { node } = part;
    if (done.has(part)) return part;
    done.add(part);
    const owner = node?.target && owners.get(node.target);
    if (owner && isAsItWas(part, node.entry!)) {
      const { value, members, tag } = copyOf(visit(owner));
      return Object.assign(part, { value, members, tag });
    }
    if (node?.kind === 'object' && isObject(part.value)) mergeAgain(part, node);
    part.members.forEach(visit);
    return part;
  }

  function mergeAgain(part: Part, node: Node): void {
    const sources = node.entries.flatMap((entry) => (entry.merge ? mergedBy(entry.node) : []));
    const merged = sources.map(({ target }) => owners.get(target));
    if (!merged[0] || !merged.every((owner) => isObject(owner?.value))) return;
    const inherited = new Set(entriesOf(node).filter(({ parent }) => parent !== node));
    const follows = (member: Part) =>
      inherited.has(member.entry!) && member.name === member.entry!.name && isAsItWas(member, member.entry!);
    const own = part.members.filter((member) => !follows(member));
    // What was removed here, or renamed, does not come back.
    const following = new Set(part.members.filter(follows).map(({ entry }) => entry));
    const taken = new Set([...own, ...[...inherited].filter((entry) => !following.has(entry))].map(({ name }) => name));
    const members = merged.flatMap((owner) => visit(owner!).members);
    part.members = [...own, ...members.filter(({ name }) => !taken.has(name) && taken.add(name)).map(copyOf)];
    for (const copy of part.members.slice(own.length)) done.add(copy);
  }

  refresh(visit(root));
}

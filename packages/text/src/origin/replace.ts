import { equal, fingerprint, isObject, type Json } from '#validator';
import { added, byName, changed, inPlaceOf, membersOf, type Part } from './part.js';

/** A part whose whole value is replaced. Within it, properties of the same name and equal rows are what they were. */
export function replaced(old: Part, value: Json, isSure = true): Part {
  if (Array.isArray(value) && !Array.isArray(old.value)) return wrapped(old, value, isSure);
  if (Array.isArray(old.value) && !Array.isArray(value)) {
    const row = old.members.find((each) => equal(each.value, value));
    if (row) return inPlaceOf(old, replaced(row, value));
  }
  const earlier = new Map<string, Part[]>();
  for (const member of Array.isArray(value) ? old.members.toReversed() : []) {
    const id = fingerprint(member.value);
    if (!earlier.get(id)?.push(member)) earlier.set(id, [member]);
  }
  const properties = byName(old);
  const members = membersOf(value).map(([name, member]) => {
    const before = name === undefined ? earlier.get(fingerprint(member))?.pop() : properties.get(name);
    return before ? replaced(before, member, isSure) : added(member, name);
  });
  return changed(old, value, members, isSure);
}

/** One value has become a row of a list. An object may have been edited since, and is then the first row. */
function wrapped(old: Part, rows: Json[], isSure: boolean): Part {
  let index = rows.findIndex((row) => equal(row, old.value));
  if (index < 0 && isObject(old.value) && isObject(rows[0])) index = 0;
  const list = added(rows);
  if (index < 0) return changed(old, rows, list.members, isSure);
  list.members[index] = inPlaceOf(list.members[index]!, replaced(old, rows[index]!, false));
  return inPlaceOf(old, list);
}

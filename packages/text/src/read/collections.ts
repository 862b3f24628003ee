import { isObject, type Json } from '#validator';
import { columnOf, indentOf, lineEnd, nextLine } from '../source/lines.js';
import { errorAt } from '../source/text-error.js';
import { nameOf, type Entry } from '../source/tree.js';

/**
 * Has some entries of a block end after their last line, and after the deeper comments that follow.
 * @returns Where the block ends.
 */
export function endBlock(text: string, entries: readonly Entry[], some: readonly Entry[]): number {
  const column = columnOf(text, entries[0]!.start);
  const isDeeperComment = (line: string) => indentOf(line).length > column && line[indentOf(line).length] === '#';
  for (const entry of some) {
    entry.end = nextLine(text, entry.node.end);
    while (isDeeperComment(text.slice(entry.end, lineEnd(text, entry.end)))) entry.end = nextLine(text, entry.end);
  }
  const { end } = entries.at(-1)!;
  return end - (text.startsWith('\r\n', end - 2) ? 2 : 1);
}

/** The object that some entries make, with what their merge keys bring. */
export function objectOf(text: string, entries: readonly Entry[]): Json {
  const members = new Map<string, Json>();
  const own = new Set<string>();
  for (const entry of entries) {
    const { value } = entry.node;
    const name = nameOf(entry);
    if (entry.merge) {
      for (const merged of Array.isArray(value) ? value : [value]) {
        if (!isObject(merged))
          throw errorAt(text, entry.start, 'The merge key << needs an object or a list of objects');
        for (const [key, part] of Object.entries(merged)) if (!members.has(key)) members.set(key, part);
      }
    } else {
      if (own.has(name)) throw errorAt(text, entry.start, `Duplicate key ${JSON.stringify(name)}`);
      if (!entry.shadowed) own.add(name);
      members.set(name, value);
    }
  }
  return Object.fromEntries(members);
}

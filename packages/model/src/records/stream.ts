import { isObject, keysOf, member, type Json } from '#validator';
import { HOST } from '../parts/match-rows.js';
import type { Part } from '../parts/part.js';
import { withValue } from '../parts/with-value.js';

/** The next state of a value that is still arriving. It only grows, so each row is the one that was in its place. */
export function grown(saved: Part, record: Json): Part {
  return withValue(withValue(saved, withoutNewRows(saved.value, record), HOST), record, HOST);
}

function withoutNewRows(before: Json | undefined, now: Json): Json {
  if (before === now) return now;
  if (Array.isArray(before) && Array.isArray(now))
    return now.slice(0, before.length).map((row, index) => withoutNewRows(before[index], row));
  if (!isObject(before) || !isObject(now)) return now;
  return Object.fromEntries(keysOf(now).map((name) => [name, withoutNewRows(member(before, name), now[name]!)]));
}

import { appendKey, type Json } from '#validator';
import type { Field } from '../fields/field.js';
import { idOf } from '../parts/match-rows.js';
import { placeOfField, withoutSecrets } from './secrets.js';

function scalarsOf(value: Json | undefined, pointer = ''): [string, Json][] {
  if (!value || typeof value !== 'object') return value === undefined ? [] : [[pointer, value]];
  return Object.entries(value).flatMap(([key, item]) => scalarsOf(item, appendKey(pointer, key)));
}

/**
 * For each item that is proposed for a list, the row that it stands for. An item may leave out parts of its row. Secrets
 * do not count, or the outcome would tell whether a guess is right.
 */
export function matchOffered({ children: rows }: Field, items: readonly Json[]): (Field | undefined)[] {
  const known = rows.map((row) => new Map(scalarsOf(withoutSecrets(row.part, placeOfField(row)).value)));
  const idsOf = (item: Json, row: Field) => new Set([idOf(item), idOf(row.value)]);
  const isOther = (item: Json, row: Field) => idsOf(item, row).size > 1 && !idsOf(item, row).has(undefined);
  const votes = items.flatMap((item, index) => {
    const scalars = scalarsOf(item);
    return rows.flatMap((row, at) => {
      const told = scalars.filter(([pointer]) => known[at]!.has(pointer));
      const same = told.filter(([pointer, value]) => known[at]!.get(pointer) === value).length;
      const hasId = idOf(item) !== undefined && idOf(item) === idOf(row.value);
      const score = hasId ? 1e6 : 2 * same - told.length;
      return score > 0 && !isOther(item, row) ? { index, row, score: score + (index === at ? 0.5 : 0) } : [];
    });
  });
  const matches: (Field | undefined)[] = items.map(() => undefined);
  const free = new Set(rows);
  for (const { index, row } of votes.sort((a, b) => b.score - a.score))
    if (!matches[index] && free.delete(row)) matches[index] = row;
  // Where no row has gone, one that nothing else tells is the one in its place.
  const isInPlace = items.length >= rows.length && matches.every((row, index) => !row || row === rows[index]);
  return matches.map((row, index) => {
    const placed = isInPlace ? rows[index] : undefined;
    return row ?? (placed && !isOther(items[index]!, placed) ? placed : undefined);
  });
}

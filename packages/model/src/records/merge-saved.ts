import { equal, isObject, keysOf, member, type Json } from '#validator';
import { isFilled } from '../common/blank.js';
import { fieldsByOrigin, type Field } from '../fields/field.js';
import { idOf } from '../parts/match-rows.js';
import { outlineOf } from '../parts/merge.js';
import { pair } from '../parts/pair.js';
import { ABSENT, assemble, partsOf, type Part } from '../parts/part.js';
import { withValue } from '../parts/with-value.js';
import type { FormState } from '../state/form-state.js';
import { SERVER } from './server-rows.js';

// What a three-way merge with a server's record needs beyond the merge of parts.

const isContainer = ({ value }: Part) => !!value && typeof value === 'object';

function withChildren(part: Part, children: readonly Part[], model = part.value!): Part {
  const isSame = children.length === partsOf(part).length && children.every((it, i) => it === partsOf(part)[i]);
  return isSame ? part : { ...part, children, value: assemble(children, model) };
}

/** Whether a server's value has all of ours, perhaps trimmed, in other capitals, or with more such as an id. */
function includes(theirs: Json | undefined, ours: Json | undefined): boolean {
  if (isObject(ours) && isObject(theirs)) return keysOf(ours).every((key) => includes(theirs[key], ours[key]));
  const plain = (value: Json | undefined) => (typeof value === 'string' ? value.trim().toLowerCase() : value);
  return equal(plain(theirs), plain(ours));
}

/** The version to compare a record with: the saved one, with those changes of a running save that the record has. */
export function baseDuringSave(saved: Part, sent: Part, record: Json): Part {
  return advance(saved, sent, withValue(saved, record, SERVER), withValue(sent, record, SERVER));
}

/** @param asSaved The record with the origins of `saved`, and `asSent` with those of `sent`. */
function advance(saved: Part, sent: Part, asSaved: Part, asSent: Part): Part {
  if (equal(saved.value, sent.value) && saved.name === sent.name) return saved;
  const record = sent === ABSENT ? asSaved : asSent;
  if (equal(sent.value, record.value)) return sent;
  const isNewRow = saved === ABSENT && sent.name === undefined;
  if (isNewRow) return includes(record.value, sent.value) ? sent : saved;
  const outline = outlineOf(sent);
  if (
    !isContainer(sent) ||
    outline !== outlineOf(record) ||
    (saved.value !== undefined && outline !== outlineOf(saved))
  )
    return saved;

  const [sentBases, sentNow, savedNow] = [pair(saved, sent), pair(asSent, sent), pair(asSaved, saved)];
  const nowOf = new Map(partsOf(saved).map((child, index) => [child, savedNow[index]!]));
  const inSentOrder = partsOf(sent).map((child, index) => {
    const old = sentBases[index]!;
    return [old, advance(old, child, nowOf.get(old) ?? ABSENT, sentNow[index]!)] as const;
  });
  const advanced = new Map(inSentOrder);
  const inSavedOrder = partsOf(saved).map(
    (old) => [old, advanced.get(old) ?? advance(old, ABSENT, nowOf.get(old)!, ABSENT)] as const,
  );
  const places = sentNow.map((child) => partsOf(asSent).indexOf(child)).filter((place) => place >= 0);
  const hasSentOrder = places.every((place, index) => !index || place > places[index - 1]!);
  const all = hasSentOrder
    ? [...inSentOrder, ...inSavedOrder.filter(([old]) => !advanced.has(old))]
    : [...inSavedOrder, ...inSentOrder.filter(([old]) => old === ABSENT)];
  const children = all.map(([, child]) => child).filter(({ value }) => value !== undefined);
  return { ...sent, children, value: assemble(children, sent.value!) };
}

/** Whether their row has all of ours, and beyond that nothing that a user would have entered. */
function isVersionOf({ value }: Part, ours: Part): boolean {
  const isEntered = ({ key, role, shape }: Field) =>
    role === 'property' &&
    member(ours.value, key!) === undefined &&
    isFilled(member(value, key!)) &&
    member(value, key!) !== idOf(value) &&
    shape.annotation('readOnly') !== true;
  return includes(value, ours.value) && !fieldsByOrigin.get(ours.origin)?.children.some(isEntered);
}

/** Their version, in which a row that both sides have added is one row. The host may have sent ours by itself. */
export function withSharedRows(base: Part, ours: Part, theirs: Part): Part {
  if (theirs === base || ours === base || !isContainer(theirs)) return theirs;
  const [theirBases, twins, ourBases] = [pair(base, theirs), pair(ours, theirs), pair(base, ours)];
  const isEntered = (part: Part): boolean =>
    isContainer(part) ? partsOf(part).some(isEntered) : isFilled(part.value) && part.preset === undefined;
  const added = new Set(
    partsOf(ours).filter((row, index) => row.name === undefined && ourBases[index] === ABSENT && isEntered(row)),
  );
  const children = partsOf(theirs).map((child, index) => {
    if (twins[index] !== ABSENT) return withSharedRows(theirBases[index]!, twins[index]!, child);
    const twin = theirBases[index] === ABSENT && [...added].find((row) => isVersionOf(child, row));
    return twin && added.delete(twin) ? withValue(twin, child.value, SERVER) : child;
  });
  return withChildren(theirs, children);
}

/** The base without the `writeOnly` parts that their version leaves out, which the server has thus not removed. */
export function withoutUnreturned(form: FormState, base: Part, theirs: Part): Part {
  if (base === theirs || !isContainer(base) || outlineOf(base) !== outlineOf(theirs)) return base;
  const later = pair(theirs, base);
  const children = partsOf(base).map((child, index) => {
    const field = fieldsByOrigin.get(child.origin);
    const isLeftOut = child.value !== undefined && later[index]!.value === undefined && field?.role === 'property';
    if (!isLeftOut || field.shape.annotation('writeOnly') !== true)
      return withoutUnreturned(form, child, later[index]!);
    form.unreturned.set(field, child.value!);
    return later[index]!;
  });
  return withChildren(base, children);
}

/** Whether a record is older than another. Texts of one length, such as dates, count by their characters. */
export function isOlder(record: Json | undefined, other: Json | undefined, versionOf?: (record: Json) => unknown) {
  const [a, b] = [record, other].map((one) => {
    try {
      return one === undefined ? undefined : (versionOf?.(one) ?? undefined);
    } catch (error) {
      return console.warn('schema-form: `versionOf` failed.', error);
    }
  });
  if (a === undefined || b === undefined) return false;
  if (typeof a === 'number' && typeof b === 'number') return a < b;
  const [first, second] = [String(a), String(b)];
  return first.length === second.length ? first < second : first.localeCompare(second, 'en', { numeric: true }) < 0;
}

import { equal, type Json } from '#validator';
import { memoize } from '../common/memoize.js';
import { fieldsByOrigin } from '../fields/field.js';
import type { FieldView } from '../fields/view.js';
import type { Input } from '../parts/input.js';
import { counterpart, pair, sourceOf } from '../parts/pair.js';
import { ABSENT, partsOf, type Origin, type Part } from '../parts/part.js';
import type { FormSchema } from '../schema/form-schema.js';
import type { FormState, RecordKey } from '../state/form-state.js';
import { viewsOf } from './views.js';
import { placeOfField, withoutSecrets } from './secrets.js';

/** A change to what a member means, or a new one that must not be ignored, takes the next number and a migration. */
export const DRAFT_VERSION = 1;

/** All that the user did to a record, as JSON. Store it whole: its other members are the form's own. */
export interface Draft {
  /** Of the format. */
  readonly version: number;
  readonly recordKey?: RecordKey;
  /** The record that it started from. */
  readonly saved?: Json;
  readonly value?: Json;
}

export interface StoredDraft extends Draft {
  /** Tells whether the schema is still the same. */
  readonly schema?: string;
  /** Whether `saved` is a server's record. */
  readonly isSaved?: boolean;
  readonly edited?: boolean;
  readonly fields?: StoredPart;
  /** The steps, tabs and folds, by the pointer of their group. */
  readonly views?: Record<string, FieldView> | undefined;
}

/** What a part has beside its value. All that is left out is as the value and the saved record suggest. */
export interface StoredPart extends Omit<Input, 'hidden'> {
  name?: string;
  /** Its name or index in the saved record, where that is another; `null` if it is not there. */
  from?: string | number | null;
  /** Whether it is a copy of that one. */
  copy?: boolean;
  /** What the host last gave it, or nothing, where that is not the saved value. */
  loaded?: [Json?];
  /** The default that its value came from. */
  preset?: Json;
  conflict?: boolean;
  /** The names or indexes, in the saved record, of removed members that are in conflict. */
  conflicts?: (string | number)[];
  hidden?: Record<string, StoredPart & { value?: Json }>;
  children?: StoredPart[];
}

/** FNV-1a, over all but the texts that a translation changes. */
export const digestOf = memoize(({ root }: FormSchema): string => {
  const isText = (key: string, value: unknown) => typeof value === 'string' && /^(title|description|\$id)$/.test(key);
  let hash = 0x811c9dc5;
  for (const character of JSON.stringify(root.schema, (key, value: unknown) =>
    isText(key, value) ? undefined : value,
  ))
    hash = Math.imul(hash ^ character.codePointAt(0)!, 0x01000193);
  return (hash >>> 0).toString(36);
});

/** @param standIn What takes the place of a secret or a file; by default nothing. */
export function draftOf(form: FormState, standIn?: (secret: Part) => Part): Draft {
  const { recordKey, session, root, conflicts } = form;
  // Without a schema there is no telling what is secret, and the user has done nothing yet.
  const [saved, part] = [form.saved, form.part].map((it) =>
    root.shape ? withoutSecrets(it, placeOfField(root), standIn) : ABSENT,
  );
  const draft: StoredDraft = {
    version: DRAFT_VERSION,
    recordKey,
    schema: session && digestOf(session.schema),
    isSaved: form.isSaved || undefined,
    edited: form.edited || undefined,
    saved: saved!.value,
    value: part!.value,
    fields: store(part!, saved!, conflicts),
    views: viewsOf(form),
  };
  return JSON.parse(JSON.stringify(draft)) as Draft;
}

/** @param saved Its counterpart in the saved record, or what it is a copy of. */
function store(part: Part, saved: Part, conflicts: ReadonlySet<Origin>, isCopy = false): StoredPart {
  const { hidden, ...input } = part.input;
  const keyOf = (child: Part) => child.name ?? partsOf(saved).indexOf(child);
  const storeChild = (child: Part, old: Part, key: string | number): StoredPart => {
    const source = old === ABSENT ? sourceOf(saved, child) : undefined;
    const origin = source ?? old;
    const isInPlace = origin === ABSENT ? !isTaken(key) && child.origin.from !== 'user' : keyOf(origin) === key;
    return {
      name: child.name,
      from: isInPlace ? undefined : origin === ABSENT ? null : keyOf(origin),
      copy: !!source || undefined,
      ...store(child, origin, conflicts, !!source),
    };
  };
  const isTaken = (key: string | number) =>
    partsOf(saved).some((old, index) => (old.name ?? index) === key && old.value !== undefined);
  const present = (old: Part | undefined) => (old?.value === undefined ? ABSENT : old);
  const earlier = pair(saved, part).map(present);
  const says = (stored: StoredPart) => Object.entries(stored).some(([key, it]) => key !== 'name' && it !== undefined);
  const all = partsOf(part).map((child, index) => storeChild(child, earlier[index]!, child.name ?? index));
  // Rows count by their place, and entries and all in a document keep an order that is not the schema's.
  const hasOwnOrder = (index: number) => {
    const field = fieldsByOrigin.get(partsOf(part)[index]!.origin);
    return field?.role === 'entry' || field?.context?.policy.tidies === false;
  };
  const children = all.filter((child, index) => child.name === undefined || says(child) || hasOwnOrder(index));
  const hasGaps = partsOf(part).some(({ value }, index) => value === undefined && hasOwnOrder(index));
  const removed = partsOf(saved).filter((old) => conflicts.has(old.origin) && !earlier.includes(old));
  const stored = Object.entries(hidden ?? {}).map(([key, data]) => {
    const child = key.startsWith('property:')
      ? storeChild(data, present(counterpart(saved, part, data)), data.name!)
      : store(data, saved, new Set());
    return [key, { ...child, value: data.value }];
  });
  return {
    ...input,
    loaded: equal(part.loaded, isCopy ? undefined : saved.value)
      ? undefined
      : part.loaded === undefined
        ? []
        : [part.loaded],
    preset: part.preset,
    conflict: (!isCopy && (conflicts.has(part.origin) || conflicts.has(saved.origin))) || undefined,
    conflicts: removed[0] && !isCopy ? removed.map(keyOf) : undefined,
    hidden: stored[0] && Object.fromEntries(stored),
    children: hasGaps || children.some((child) => says(child) || /^\d+$/.test(child.name ?? '')) ? children : undefined,
  };
}

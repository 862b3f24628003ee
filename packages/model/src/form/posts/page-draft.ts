import type { CompileOptions, Json } from '#validator';
import { isBlank } from '../../common/blank.js';
import { fieldsByOrigin } from '../../fields/field.js';
import { merge, OURS } from '../../parts/merge.js';
import { assemble, partsOf, type Part } from '../../parts/part.js';
import { withValue } from '../../parts/with-value.js';
import { DraftReader } from '../../records/read-draft.js';
import { placeOfField, withoutSecrets } from '../../records/secrets.js';
import { SERVER } from '../../records/server-rows.js';
import { restoreViews } from '../../records/views.js';
import { draftOf, type StoredDraft } from '../../records/write-draft.js';
import type { FormState } from '../../state/form-state.js';
import { settle } from '../../state/settle.js';
import type { Form } from '../form.js';

/** The draft that a server-rendered page carries, and posts back. */
export interface PageDraft extends StoredDraft {
  /** Whether the summary of errors shows. */
  readonly refused?: boolean | undefined;
  /** The pointers of the fields that an answer has revealed, and that have not been in sight since. */
  readonly unseen?: readonly string[] | undefined;
}

/** Unlike in a stored draft, a secret keeps its place, so that a row of files keeps its origin. */
function standIn(part: Part): Part {
  const { origin, name, value, loaded, input } = part;
  const field = fieldsByOrigin.get(origin);
  const blank = { origin, name, loaded: undefined, preset: undefined };
  const { submitted, typedName, picks, opened } = input;
  if (value && typeof value === 'object' && !origin.isSet && field?.kind !== 'json') {
    const children = partsOf(part).map(standIn);
    return { ...blank, children, value: assemble(children, value), input: { submitted, typedName, picks, opened } };
  }
  // Never by a comparison with the stored one, which would let a user guess that.
  const lost = input.lost || (!!input.edited && !isBlank(value)) || undefined;
  const withheld = (isBlank(value) ? input.withheld : !isBlank(loaded)) || undefined;
  // A row or an entry is there only for as long as it has a value.
  const keepsPlace = value !== undefined && (name === undefined || field?.role === 'entry');
  return {
    ...blank,
    children: [],
    value: keepsPlace ? (typeof value === 'string' ? '' : null) : undefined,
    input: { withheld, lost, submitted: lost ? undefined : submitted, typedName, picks },
  };
}

/** A part as a page may have it. */
export function forPage(form: FormState, part: Part): Part {
  return withoutSecrets(part, placeOfField(form.root), standIn);
}

export function pageDraftOf({ store: { state } }: Form): PageDraft {
  const draft = draftOf(state, standIn);
  return state.refused ? { ...draft, refused: true } : draft;
}

/**
 * Reads a page's draft.
 * @param record The saved record as it is now, whose origins the parts get.
 * @returns The record that the page started from, and what the user has made of it.
 */
export function readPageDraft(
  form: FormState,
  draft: PageDraft,
  record: Part,
): [base: Part, ours: Part, isDamaged: boolean] {
  const base = withValue(record, draft.saved, SERVER);
  const reader = new DraftReader();
  return [base, reader.read(draft.value, draft.fields, base, form.part), reader.isDamaged];
}

/** Puts a page's parts into the form, with its step and its summary. */
export function showPage(form: FormState, draft: PageDraft, part: Part): void {
  form.replace(part, 'view');
  settle(form);
  if (form.problem) return;
  restoreViews(form, draft.views);
  form.edited = draft.edited === true;
  form.refused = draft.refused === true;
  form.refresh();
}

/** In the browser: goes on where a server-rendered page stands. A record that the host has given meanwhile is merged. */
export function resumePage({ store }: Form, draft: PageDraft): void {
  store.transact(() => {
    const { state } = store;
    const before = state.part;
    const [base, ours] = readPageDraft(state, draft, state.saved);
    showPage(state, draft, merge(base, ours, state.saved, OURS));
    if (state.edited && store.host.keepsValue) store.report(before);
  });
}

/** Whether a field's value may decide which other fields there are, or which of them are read-only. */
export function isDecisive({ store }: Form, pointer: string): boolean {
  return store.state.fieldAt(pointer).path.some(({ parent, key }) => {
    const { dynamic, watches } = parent?.shape.applied ?? {};
    return dynamic && (watches?.includes(String(key)) ?? true);
  });
}

/** The schema as JSON, also for a `PreparedSchema` or a Standard Schema, with the documents that it has loaded. */
export function schemaDataOf({ store }: Form): { schema: Json; schemas: unknown; assertFormats: unknown } {
  const { root, options } = store.state.session!.schema;
  return { schema: root.schema, schemas: options.schemas, assertFormats: (options as CompileOptions).assertFormats };
}

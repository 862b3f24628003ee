import { isObject, type CompileOptions, type Json } from '#validator';
import { isBlank } from '../../common/blank.js';
import { fieldsByOrigin } from '../../fields/field.js';
import { merge, OURS } from '../../parts/merge.js';
import type { Part } from '../../parts/part.js';
import { withValue } from '../../parts/with-value.js';
import { DraftReader } from '../../records/read-draft.js';
import { placeOfField, withoutSecrets } from '../../records/secrets.js';
import { SERVER } from '../../records/server-rows.js';
import { restoreViews } from '../../records/views.js';
import { draftOf, type Draft, type StoredDraft } from '../../records/write-draft.js';
import type { FormState } from '../../state/form-state.js';
import { settle } from '../../state/settle.js';
import type { Form } from '../form.js';

/** The draft that a server-rendered page carries, and posts back. */
export interface PageDraft extends StoredDraft {
  /** Whether the summary of errors shows. */
  readonly refused?: boolean | undefined;
}

/** Unlike in a stored draft, a secret keeps its place, so that a row of files keeps its origin. */
function standIn({ origin, name, value, loaded, input }: Part): Part {
  const blank = name !== undefined ? undefined : Array.isArray(value) ? [] : isObject(value) ? {} : '';
  const isEntered = !!input.edited && !isBlank(value) && value !== loaded;
  const lost = input.lost || isEntered || undefined;
  // An entry of a map is there only for as long as it has a value.
  const held =
    value === undefined ? undefined : (blank ?? (fieldsByOrigin.get(origin)?.role === 'entry' ? '' : undefined));
  return {
    origin,
    name,
    value: held,
    loaded: undefined,
    preset: undefined,
    children: [],
    input: {
      withheld: (!isBlank(value) && !isBlank(loaded)) || (isBlank(value) && input.withheld) || undefined,
      lost,
      submitted: lost ? undefined : input.submitted,
      typedName: input.typedName,
      picks: input.picks,
    },
  };
}

/** A part as a page may have it. */
export function forPage(form: FormState, part: Part): Part {
  return withoutSecrets(part, placeOfField(form.root), standIn);
}

export function pageDraftOf({ store: { state } }: Form): Draft {
  const draft = draftOf(state, standIn);
  return state.refused ? ({ ...draft, refused: true } as PageDraft) : draft;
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

/** The schema as JSON, also for a `PreparedSchema` or a Standard Schema, with the documents that it has loaded. */
export function schemaDataOf({ store }: Form): { schema: Json; schemas: unknown; assertFormats: unknown } {
  const { root, options } = store.state.session!.schema;
  return { schema: root.schema, schemas: options.schemas, assertFormats: (options as CompileOptions).assertFormats };
}

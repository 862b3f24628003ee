import { isObject, type Json } from '#validator';
import { isJson } from '../../common/differs.js';
import { asAmended } from '../../edits/amend.js';
import { merge, OURS, outlineOf } from '../../parts/merge.js';
import { mapParts, newPart, withInput, type Part } from '../../parts/part.js';
import { withValue } from '../../parts/with-value.js';
import { notingConflicts } from '../../records/merge-rules.js';
import { isOlder, withSharedRows } from '../../records/merge-saved.js';
import { DraftReader } from '../../records/read-draft.js';
import { placeOfField, withoutSecrets } from '../../records/secrets.js';
import { SERVER } from '../../records/server-rows.js';
import { restoreViews } from '../../records/views.js';
import { digestOf, DRAFT_VERSION, type StoredDraft } from '../../records/write-draft.js';
import { withoutVariants, type FormState } from '../../state/form-state.js';
import { settle } from '../../state/settle.js';
import { keyText } from '../host-values.js';
import type { DraftReport } from '../record-types.js';
import type { Store } from '../store.js';

/** @param form The record that the form had when it was asked. @throws For a draft that it cannot take at all. */
export function loadDraft(store: Store, form: FormState, given: unknown): DraftReport {
  const draft = checked(given, form, store);
  const warnings: string[] = [];
  const isSameSchema = draft.schema === digestOf(form.session!.schema);
  if (!isSameSchema) warnings.push('It was made with another schema.');
  if (draft.version !== DRAFT_VERSION)
    warnings.push(`Its format is ${JSON.stringify(draft.version)}, and this release knows ${DRAFT_VERSION}.`);

  store.transact(() => {
    // A record that has turned into something else is damage, and must not take the form's place.
    const isGroup = form.root.children[0] && form.value !== undefined;
    const fits = (value: Json | undefined) => !isGroup || outlineOf(newPart(value)) === outlineOf(form.part);
    const saved = draft.saved === undefined || fits(draft.saved) ? draft.saved : form.saved.value;
    const value = fits(draft.value) ? draft.value : saved;
    startFrom(store, saved, draft.isSaved === true);

    const base = withValue(withoutSecrets(form.saved, placeOfField(form.root)), saved, SERVER);
    const reader = new DraftReader();
    let ours = reader.read(value, value === draft.value ? draft.fields : undefined, base, form.part);
    if (reader.isDamaged || saved !== draft.saved || value !== draft.value || !draft.fields)
      warnings.push('It is damaged.');
    if (!isSameSchema) ours = mapParts(ours, withoutControls);
    form.conflicts.clear();
    for (const origin of reader.conflicts) form.conflicts.add(origin);
    form.saved = withSharedRows(base, ours, form.saved);
    const part = asAmended(ours, merge(base, ours, form.saved, notingConflicts(form)));
    const isExact = !warnings[0] && part.value === ours.value;
    store.dispatch({ origin: 'user', type: 'replace', part, mode: isExact ? 'view' : 'load' });
    restoreViews(form, draft.views);
    form.edited = draft.edited === true || !!warnings[0];
  });
  if (warnings[0]) console.warn(`schema-form: The draft may not be restored in full. ${warnings.join(' ')}`);
  return { warnings };
}

function checked(given: unknown, form: FormState, store: Store): StoredDraft {
  const draft: unknown = typeof given === 'string' ? JSON.parse(given) : given;
  if (!isObject(draft) || !isJson(draft) || !['value', 'saved', 'fields'].some((name) => name in draft))
    throw new TypeError('This is no draft. Pass what `getDraft()` or `sf-leave` gave');
  const [key, own] = [draft.recordKey, store.state.recordKey].map(keyText);
  if (key !== own || form !== store.state)
    throw new Error(`The draft is of the record ${JSON.stringify(key)}, and the form shows ${JSON.stringify(own)}`);
  if (!form.session || form.problem) throw store.problem ?? new Error('A draft needs a schema');
  return draft as unknown as StoredDraft;
}

/** Makes the draft's record the form's, unless the form has a newer one. Secrets and files are only in the form's. */
function startFrom(store: Store, saved: Json | undefined, isSaved: boolean): void {
  const { state: form, options } = store;
  const hasRecord = form.saved.value !== undefined && (form.isSaved || form.recordKey !== undefined);
  if (hasRecord && !isOlder(form.saved.value, saved, options.versionOf)) return;
  const known = withoutSecrets(form.saved, placeOfField(form.root));
  const { value } = merge(known, withValue(known, saved, SERVER), form.saved, OURS);
  form.isSaved ||= isSaved;
  if (value === form.saved.value && !form.isLocked) return;
  form.isLocked = false;
  store.host.load(value, value);
  store.config.apply(true);
  settle(form);
}

/** In another schema, a field may have other variants and another control. */
function withoutControls(part: Part): Part {
  const { typed } = part.input;
  return withInput(withoutVariants(part), { typed: typed && { ...typed, control: undefined } });
}

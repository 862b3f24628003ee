import { draftOf, type Draft } from '../../records/write-draft.js';
import type { FormState } from '../../state/form-state.js';
import type { Form } from '../form.js';
import type { DraftReport } from '../record-types.js';
import { loadDraft as loadNow } from './load-draft.js';

export async function getDraft(form: Form, state: FormState): Promise<Draft> {
  if (!state.session) await form.ready;
  return draftOf(state);
}

export async function loadDraft(form: Form, state: FormState, draft: unknown): Promise<DraftReport> {
  await form.ready;
  return loadNow(form.store, state, draft);
}

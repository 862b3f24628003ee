import { useEffect, type RefObject } from 'react';
import type { SchemaFormElement } from 'schema-form';

/**
 * Carries a form's draft over Back and a reload. The browser does that only for controls that are in the page's HTML.
 * @param key In the tab's session storage.
 * @returns What to call after each edit.
 */
export function useKeptDraft(form: RefObject<SchemaFormElement | null>, key: string): () => void {
  useEffect(() => void restore(form.current!, key).catch(warn), [form, key]);
  return () => void keep(form.current!, key).catch(warn);
}

async function restore(form: SchemaFormElement, key: string): Promise<void> {
  const draft = sessionStorage.getItem(key);
  // Without a draft to load, this fetches the code for drafts, so that the first edit is kept at once.
  await (draft ? form.loadDraft(draft) : form.getDraft());
}

async function keep(form: SchemaFormElement, key: string): Promise<void> {
  sessionStorage.setItem(key, JSON.stringify(await form.getDraft()));
}

function warn(error: unknown): void {
  console.warn('The draft cannot be kept over a reload.', error);
}

import type { Form, FormField } from '#model';

/**
 * Whether the back button is to restore the value. Not that of a record, as the page may show another by then,
 * nor a very large one, whose unbuilt groups have no fields to tell their passwords by.
 */
export function isRestorable(form: Form): boolean {
  return form.status.dirty && form.recordKey === undefined && !form.store.state.session?.excess;
}

/** The value that the back button restores. Like a native control it leaves out passwords and files, as it may go to disk. */
export function restorableValue({ value, children, sensitive }: FormField): unknown {
  if (sensitive) return undefined;
  if (!children[0] || !value) return value;
  const kept = (Array.isArray(value) ? [...value] : { ...value }) as Record<string, unknown>;
  for (const child of children) if (Object.hasOwn(kept, child.name!)) kept[child.name!] = restorableValue(child);
  return kept;
}

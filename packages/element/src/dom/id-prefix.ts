/** On the window, so that two copies of this library count together. */
const counts = globalThis as { schemaFormCount?: number };

/** One for each form, in the order in which they are made. */
export function nextIdPrefix(): string {
  return `sf${(counts.schemaFormCount = (counts.schemaFormCount ?? 0) + 1)}`;
}

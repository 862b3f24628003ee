import type { Field } from '../../fields/field.js';
import type { DocumentFilter } from './document-field.js';

/** What a filter came to when it was set. Fields that have appeared since are shown. */
export interface FilterState extends DocumentFilter {
  /** The pointers of the absent properties that get a field, each with its place among them. */
  readonly revealed: ReadonlyMap<string, number>;
  readonly hidden: ReadonlySet<Field>;
  readonly leads: ReadonlyMap<Field, readonly string[]>;
  readonly count: number;
  readonly best: string | undefined;
  readonly truncated: boolean;
}

export const NO_FILTER: FilterState = {
  query: '',
  view: 'set',
  revealed: new Map(),
  hidden: new Set(),
  leads: new Map(),
  count: 0,
  best: undefined,
  truncated: false,
};

/** By the root's origin, which outlives an undo and ends with a load. */
const filters = new WeakMap<object, FilterState>();

function tokenOf({ parent, part }: Field): object {
  return parent ? tokenOf(parent) : part.origin;
}

export function filterOf(field: Field): FilterState {
  return filters.get(tokenOf(field)) ?? NO_FILTER;
}

export function storeFilter(field: Field, filter: FilterState): void {
  filters.set(tokenOf(field), filter);
}

import type { Text } from '../../i18n/language.js';

/** `set` is what the value holds and what it must hold. `all` adds the other properties of its objects. */
export type DocumentView = 'set' | 'changed' | 'wrong' | 'all';

export interface DocumentFilter {
  readonly query: string;
  readonly view: DocumentView;
}

/** A property that an object can take and does not show yet. */
export interface PropertyOffer {
  readonly name: string;
  readonly label: Text;
  readonly description: Text | undefined;
  readonly deprecated: boolean;
}

/** What a field has in document mode. An action that its state or schema forbids does nothing. */
export interface DocumentField {
  /** Its value in what was loaded, also if it was removed or moved since. */
  readonly original: unknown;
  /** Whether it differs from that. */
  readonly changed: boolean;
  /** Whether the search or the view leaves it out. */
  readonly hidden: boolean;
  /** The labels that lead to a match of the search which has no field yet, as it lies in a row or another variant. */
  readonly leadsTo: readonly string[] | undefined;
  /** For a list: the rows that were loaded and are gone, each with the index that it had, and in words without secrets. */
  readonly removedRows: readonly {
    readonly index: number;
    readonly value: unknown;
    readonly text: string;
    restore(): void;
  }[];
  /** What the option `inherited` has in its place. A list is inherited whole, so its rows have nothing. */
  readonly inherited: unknown;
  /** Whether what it shows is inherited, and not in the form's value. */
  readonly inherits: boolean;
  /** Whether the form's value has `null` there. Over an inherited value, the field is then empty. */
  readonly isNull: boolean;
  /** Whether `setNull` applies. */
  readonly nullable: boolean;
  /** Whether `addProperty` can take a name: only those on offer, or others too. */
  readonly takes: 'offers' | 'names' | undefined;
  /** On the root: the filter in force, how many fields it found, the best one's pointer, and whether it left some out. */
  readonly filter: (DocumentFilter & { count: number; best: string | undefined; truncated: boolean }) | undefined;

  /** The properties that it can take and that match a query, the best first. */
  offers(query?: string): PropertyOffer[];
  /** Why `addProperty` would not take a name. */
  refusal(name: string): string | undefined;
  /** Adds a property with its default or an empty value. @returns Its pointer, also if it was there already. */
  addProperty(name: string): string | undefined;
  /** Puts this absent field into the value, as `addProperty` would. One that inherits gets what it shows. */
  include(): void;
  /** Takes it out of the value, so that it inherits again. */
  inherit(): void;
  /** Sets it to `null` or, with `false`, from `null` to its empty value. */
  setNull(isNull?: boolean): void;
  /** Puts it back as it was loaded. One that was not there is removed. */
  revert(): void;
  /**
   * Filters the whole form, and gives fields to the matching properties that are not set. The value stays as it is.
   * What is found stays in sight while it is edited. A load ends the filter.
   */
  setFilter(filter: Partial<DocumentFilter>): void;
}

import type { Text } from '../i18n/language.js';

/** One of the values that a field offers. */
export interface FieldChoice {
  readonly value: unknown;
  readonly label: string;
  /** Set when the label is not in the form's language. */
  readonly lang: string | undefined;
  /** What it says of itself beyond its label. */
  readonly description?: Text | undefined;
  readonly selected: boolean;
  readonly disabled: boolean;
  /** Takes this choice or, with `false`, gives it up. */
  choose(selected?: boolean): void;
}

/** The picker of a union, or of a type. */
export interface Variants {
  /** Set when the picker stands for a tag property. */
  readonly label: Text | undefined;
  readonly options: readonly Text[];
  /** -1 while none is picked. */
  readonly selected: number;
  /** That of the picked option. */
  readonly description: Text | undefined;
  /** Whether the user can go back to none. */
  readonly clearable: boolean;
  /** Switches to an option, or with -1 to none. */
  pick(index: number): void;
}

/** A field's texts with their languages. The root has no label unless its schema has a title. */
export interface FieldTexts {
  readonly label: Text | undefined;
  readonly description: Text | undefined;
  readonly help: Text | undefined;
  readonly errors: readonly Text[];
  /** For a list: the title of its rows, if they have one. */
  readonly item?: Text | undefined;
  /** Its `proposal` in words. */
  readonly proposal?: Text;
}

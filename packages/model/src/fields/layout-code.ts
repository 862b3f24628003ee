import type { Language } from '../i18n/language.js';
import type { Part } from '../parts/part.js';
import type { Field } from './field.js';
import type { FieldSection } from './sections.js';

/** What only a form with a layout, units or tools for its rows needs. `provideLayout` supplies it. */
interface LayoutCode {
  sectionsOf(language: Language, field: Field): FieldSection<Field>[];
  /** As they stand in the form. */
  childrenInOrder(field: Field): readonly Field[];
  withoutUnit(language: Language, field: Field, text: string): string;
  textWithUnit(language: Language, field: Field): string | undefined;
  withCopyOf(row: Field): Part;
  tableColumns(list: Field): Field[];
  /** The id of a group's open step, if it has steps. */
  stepOf(field: Field): string | undefined;
}

export let layoutCode: LayoutCode | undefined;

/** Once it is there, every form has it at once. */
export function setLayoutCode(code: LayoutCode): void {
  layoutCode = code;
}

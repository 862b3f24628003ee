import type { Language } from '../i18n/language.js';
import type { Field } from './field.js';
import { setLayoutCode } from './layout-code.js';
import { sectionsOf } from './sections.js';
import { tableColumns } from './table-columns.js';
import { pageIn } from './view.js';

function stepOf(language: Language, field: Field): string | undefined {
  const steps = field.ui.layout === 'steps' ? sectionsOf(language, field) : [];
  return steps[pageIn(field.view, steps)]?.id;
}

/** Gives forms their sections, columns and steps. The element calls it from the modules that can show those. */
export function provideLayout(): void {
  setLayoutCode({ sectionsOf, tableColumns, stepOf });
}

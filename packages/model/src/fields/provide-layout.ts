import { Language } from '../i18n/language.js';
import { withCopyOf } from './copy-row.js';
import { hasLayout } from './display-order.js';
import type { Field } from './field.js';
import { setLayoutCode } from './layout-code.js';
import { sectionsOf } from './sections.js';
import { tableColumns } from './table-columns.js';
import { textWithUnit, withoutUnit } from './units.js';
import { pageIn } from './view.js';

/** For what needs no titles. */
const ANY_LANGUAGE = new Language();

function childrenInOrder(field: Field): readonly Field[] {
  if (!hasLayout(field)) return field.children;
  return [
    ...field.children.filter(({ isTag }) => isTag),
    ...sectionsOf(ANY_LANGUAGE, field).flatMap(({ fields }) => fields),
  ];
}

function stepOf(field: Field): string | undefined {
  const steps = field.ui.layout === 'steps' ? sectionsOf(ANY_LANGUAGE, field) : [];
  return steps[pageIn(field.view, steps)]?.id;
}

/** Gives forms their sections, columns, steps, units and copies of rows. The element calls it from the modules that can show those. */
export function provideLayout(): void {
  setLayoutCode({ sectionsOf, childrenInOrder, tableColumns, stepOf, withCopyOf, withoutUnit, textWithUnit });
}

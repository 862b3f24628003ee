import { Language } from '../i18n/language.js';
import type { Field } from './field.js';
import { layoutCode } from './layout-code.js';

export function hasLayout({ ui, kind, collapsed }: Field): boolean {
  const isGroup = (kind === 'object' || kind === 'list') && !collapsed;
  return isGroup && !!(ui.layout || ui.sections || ui.columns || ui.collapsible || ui.collapsed);
}

/** The fields in the order in which they stand in the form. */
export function inDisplayOrder(fields: ReadonlySet<Field>, language = new Language()): Field[] {
  const onTheWay = new Set([...fields].flatMap((field) => field.path));
  const childrenOf = (field: Field) =>
    layoutCode && hasLayout(field)
      ? [
          ...field.children.filter((child) => child.isTag),
          ...layoutCode.sectionsOf(language, field).flatMap(({ fields }) => fields),
        ]
      : field.children;
  const walk = (field: Field): Field[] => [
    ...(fields.has(field) ? [field] : []),
    ...childrenOf(field)
      .filter((child) => onTheWay.has(child))
      .flatMap(walk),
  ];
  return [...onTheWay].filter((field) => !field.parent).flatMap(walk);
}

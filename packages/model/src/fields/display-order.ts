import type { Field } from './field.js';
import { layoutCode } from './layout-code.js';

export function hasLayout({ ui, kind, collapsed }: Field): boolean {
  const isGroup = (kind === 'object' || kind === 'list') && !collapsed;
  return isGroup && !!(ui.layout || ui.sections || ui.columns || ui.collapsible || ui.collapsed);
}

/** The fields in the order in which they stand in the form. */
export function inDisplayOrder(fields: ReadonlySet<Field>): Field[] {
  const onTheWay = new Set([...fields].flatMap((field) => field.path));
  const walk = (field: Field): Field[] => [
    ...(fields.has(field) ? [field] : []),
    ...(layoutCode?.childrenInOrder(field) ?? field.children).filter((child) => onTheWay.has(child)).flatMap(walk),
  ];
  return [...onTheWay].filter((field) => !field.parent).flatMap(walk);
}

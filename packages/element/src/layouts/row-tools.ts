import { nothing } from 'lit';
import { provideLayout, str } from '#model';
import type { FrameProps } from '../contract/template.js';
import { iconButton } from '../dom/icon-button.js';
import { dragHandle, isDraggable } from './drag.js';
import { rowToolStyles } from './styles/row-tools.js';

provideLayout();

const COPY = 'M5.5 5.5h8v8h-8zM10.5 2.5h-8v8';

/** A row's drag handle and copy button, as far as its list has them. */
export function rowTools({ field, view }: FrameProps): unknown[] {
  if (field.role !== 'row') return [];
  const { msg } = view.form.i18n;
  const name = field.label;
  const copy = () => {
    field.copy();
    const added = field.parent!.children[(field.current.name as number) + 1];
    if (!added) return;
    view.focus(added, ['variant', 'control']);
    view.announce(msg(str`${added.label} added`, { id: 'added' }));
  };
  view.adoptStyles(rowToolStyles);
  return [
    // Beside a detail pane, the handles are in the list.
    isDraggable(field) && field.parent!.options.layout !== 'detail' ? dragHandle(field, view) : nothing,
    field.can.copy === undefined
      ? nothing
      : iconButton('copy', msg(str`Copy ${name}`, { id: 'copy' }), COPY, !field.can.copy, copy),
  ];
}

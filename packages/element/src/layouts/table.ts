import { html, nothing, type TemplateResult } from 'lit';
import { markedLabel, marksOf, type FormField } from '#model';
import type { FrameProps } from '../contract/template.js';
import { renderDetail } from '../dom/render-text.js';
import { looksRequired, requiredMark } from '../templates/frame.js';
import { isDraggable } from './drag.js';
import { MOST_TABLE_COLUMNS } from './styles/table.js';

/** Asked for each row, so kept for each state of the list. */
const columnsByList = new WeakMap<FormField, FormField[]>();

function columnsOf(list: FormField): FormField[] {
  if (!columnsByList.has(list)) columnsByList.set(list, list.columns.slice(0, MOST_TABLE_COLUMNS));
  return columnsByList.get(list)!;
}

/**
 * The heads are for the eye alone: each control keeps its label, which shows when the table is too narrow.
 * With Markdown they may hold links, which must not be hidden from a screen reader.
 */
export function renderTable({ field, view, place }: FrameProps): TemplateResult {
  const { children } = field;
  const columns = columnsOf(field);
  const buttons = Math.max(...children.map(countButtons));
  const renderHead = (column: FormField) => html`
    <div lang=${column.texts.label?.lang ?? nothing}>
      ${markedLabel(column, view.form.i18n)}${requiredMark(marksOf(column) !== 'optional' && looksRequired(column))}${renderDetail(view, column.texts.description)}
    </div>
  `;
  return html`
    <div class="sf-table" data-cells=${columns.length} data-buttons=${buttons}>
      <div class="sf-cells sf-heads" aria-hidden=${!view.markdown}>${columns.map(renderHead)}</div>
      ${place(children)}
    </div>
  `;
}

/** What has no column, such as a nested list or a revealed field, stands under the row's cells. */
export function tableRow({
  field,
  label,
  buttons,
  pickers,
  errors,
  notes,
  addButton,
  place,
}: FrameProps): TemplateResult {
  const { children, texts } = field;
  const cells = columnsOf(field.parent!).map(({ name }) => children.find((child) => child.name === name));
  const rest = children.filter((child) => !cells.includes(child));
  return html`
    <fieldset class="sf-set sf-line" aria-describedby=${field.attributes.errors.map(({ id }) => id).join(' ') || nothing}>
      <legend part="label" lang=${texts.label?.lang ?? nothing}>${label}</legend>
      <div class="sf-cells">${cells.map((cell) => html`<div>${cell && place(cell)}</div>`)}</div>
      ${buttons}${pickers}${errors}${notes}${rest.length > 0 ? place(rest) : nothing}${addButton}
    </fieldset>
  `;
}

function countButtons(row: FormField): number {
  const { moveUp, moveDown, remove, copy } = row.can;
  return [moveUp, moveDown, remove, copy].filter((can) => can !== undefined).length + Number(isDraggable(row));
}

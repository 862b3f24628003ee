import { html, nothing, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { pageIn, type FormField } from '#model';
import type { FrameProps } from '../contract/template.js';
import { turnTo, type Section } from './arrangement.js';
import { renderBadge } from './badge.js';
import { renderClosable } from './closable.js';
import { dragHandle, isDraggable } from './drag.js';
import { detailListStyles } from './styles/detail-list.js';
import { rowToolStyles } from './styles/row-tools.js';
import { summarize } from './summarize.js';

/** A list with one line for each row, beside the fields of the row that is open. The arrow keys go through it. */
export function renderDetailList(props: FrameProps): TemplateResult {
  const { field, view, id, wrapper, place } = props;
  const pageOf = (row: FormField): Section => ({
    key: `g${row.key}`,
    id: `${row.name}`,
    isGroup: true,
    title: undefined,
    fields: [row],
    options: {},
  });
  const rows = field.children.filter((row) => !row.document?.hidden);
  const pages = rows.map(pageOf);
  const current = rows[pageIn(field.view, pages)];
  const open = (row: FormField) => rows.includes(row) && turnTo(props, pages, rows.indexOf(row));
  const buttonOf = ({ key }: FormField) => wrapper.querySelector<HTMLElement>(`#${id}-r${key}`);

  const onKey = (event: KeyboardEvent) => {
    const at = rows.indexOf(current!);
    const next =
      rows[[at + 1, at - 1, 0, rows.length - 1][['ArrowDown', 'ArrowUp', 'Home', 'End'].indexOf(event.key)]!];
    if (!next || event.altKey || event.metaKey) return;
    event.preventDefault();
    open(next);
    buttonOf(next)!.focus();
  };
  const renderLine = (row: FormField) => html`
    <li>
      ${isDraggable(row) ? dragHandle(row, view, (other) => buttonOf(other)?.parentElement) : nothing}
      <button
        type="button"
        part="tab${row === current ? ' current' : ''}${row.errorCount ? ' invalid' : ''}"
        id="${id}-r${row.key}"
        aria-current=${row === current ? 'true' : nothing}
        aria-controls="${id}-c${row.key}"
        tabindex=${row === current ? 0 : -1}
        value=${row.name}
        @click=${() => open(row)}
      >
        ${view.form.i18n.number((row.name as number) + 1)}
        <span class="sf-preview" dir="auto">${summarize(row) || row.label}</span>${renderBadge(props, [row])}
      </button>
    </li>
  `;
  const renderPane = (row: FormField) =>
    renderClosable(`${id}-c${row.key}`, row === current, () => open(row), place(row));
  const keyOf = ({ key }: FormField) => key;
  view.adoptStyles(detailListStyles);
  view.adoptStyles(rowToolStyles);
  return html`
    <div class="sf-children sf-master">
      <ul aria-label=${field.label} @keydown=${onKey}>${repeat(rows, keyOf, renderLine)}</ul>
      <div>${repeat(field.children, keyOf, renderPane)}</div>
    </div>
  `;
}

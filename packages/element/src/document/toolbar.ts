import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { str, type DocumentFilter, type DocumentView } from '#model';
import type { FrameProps } from '../contract/template.js';
import type { FormView } from '../contract/view.js';
import { iconButton } from '../dom/icon-button.js';
import { focusNear } from './focus.js';
import { foldsOf } from './folds.js';
import { ICONS } from './icons.js';

export function setFilter(view: FormView, filter: Partial<DocumentFilter>): void {
  view.form.field('')!.document!.setFilter(filter);
  foldsOf(view).setFiltered(isFiltering(view.form.field('')!.document!.filter!));
}

function isFiltering({ query, view }: DocumentFilter): boolean {
  return !!query.trim() || view === 'changed' || view === 'wrong';
}

export function renderToolbar({ field, view, wrapper }: FrameProps): TemplateResult {
  const { form } = view;
  const { msg } = form.i18n;
  const filter = field.document!.filter!;
  const folds = foldsOf(view);
  const search = msg('Search', { id: 'search' });
  const views: [DocumentView, string][] = [
    ['set', msg('Set', { id: 'viewSet' })],
    ['changed', msg('Changed', { id: 'viewChanged' })],
    ['wrong', msg('Problems', { id: 'viewWrong' })],
    ['all', msg('All', { id: 'viewAll' })],
  ];
  const show = (wanted: Partial<DocumentFilter>) => {
    setFilter(view, wanted);
    // The toolbar stays in sight while the page scrolls, and the results begin right under it.
    if (
      wrapper.querySelector('[part~="toolbar"]')!.getBoundingClientRect().top >
      wrapper.getBoundingClientRect().top + 1
    )
      wrapper.scrollIntoView({ block: 'start' });
  };
  const onKey = (event: KeyboardEvent) => {
    if (event.isComposing || !(event.key === 'Enter' || (event.key === 'Escape' && filter.query))) return;
    event.preventDefault();
    // A dialog around the form stays open.
    event.stopPropagation();
    if (event.key === 'Escape') show({ query: '' });
    else if (filter.best !== undefined) focusNear(view, { pointer: filter.best });
  };
  const renderView = ([name, text]: (typeof views)[number]) => {
    const isCurrent = name === filter.view;
    const count =
      name === 'wrong' && field.errorCount > 0
        ? html`<span class="sf-badge">${form.i18n.number(field.errorCount)}</span>`
        : nothing;
    return html`<button type="button" part=${isCurrent ? 'view current' : 'view'} aria-pressed=${isCurrent} @click=${() => show({ view: name })}>${text}${count}</button>`;
  };
  const travel = (direction: 'undo' | 'redo', other: string) => () => {
    form[direction]();
    // A button that is disabled now would drop the focus.
    if (!form.problem && !(direction === 'undo' ? form.canUndo : form.canRedo))
      wrapper.querySelector<HTMLElement>(`[part~="toolbar"] [part~="${other}"]`)!.focus();
  };
  const opens = folds.anyClosed;
  const foldLabel = opens ? msg('Expand all', { id: 'expandAll' }) : msg('Collapse all', { id: 'collapseAll' });
  return html`
    <div part="toolbar">
      <input
        part="search"
        type="text"
        role="searchbox"
        autocomplete="off"
        autocapitalize="off"
        spellcheck="false"
        enterkeyhint="search"
        aria-label=${search}
        placeholder=${search}
        .value=${live(filter.query)}
        @input=${({ target }: Event) => show({ query: (target as HTMLInputElement).value })}
        @keydown=${onKey}
      />
      <div class="sf-history">
        ${iconButton('fold-all', foldLabel, opens ? ICONS.unfold : ICONS.fold, false, () => folds.closeAll(!opens))}
        ${form.readOnly ? nothing : iconButton('undo', msg('Undo', { id: 'undo' }), ICONS.undo, !form.canUndo, travel('undo', 'redo'))}
        ${form.readOnly ? nothing : iconButton('redo', msg('Redo', { id: 'redo' }), ICONS.redo, !form.canRedo, travel('redo', 'undo'))}
      </div>
      <div class="sf-views" role="group" aria-label=${msg('View', { id: 'view' })}>${views.map(renderView)}</div>
    </div>
  `;
}

/** It is always there, as a screen reader announces only changes to a status. */
export function renderCount({ field, view }: FrameProps): TemplateResult {
  const { msg } = view.form.i18n;
  const filter = field.document!.filter!;
  const { count } = filter;
  const found = isFiltering(filter) && msg(str`Found: ${count}`, { id: 'foundCount' });
  const more = filter.truncated && msg('There are more. Narrow the search to see them', { id: 'foundMore' });
  return html`<p class="sf-hint sf-count" role="status">${[found, more].filter(Boolean).join(' · ')}</p>`;
}

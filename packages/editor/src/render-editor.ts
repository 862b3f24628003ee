import { html, nothing, type TemplateResult } from 'lit';
import { str, type I18n } from '#model';
import { TextError } from '#text';
import type { EditorViewName } from './editor-properties.js';
import type { TextSync } from './sync/text-sync.js';

export interface EditorProps {
  readonly i18n: I18n;
  readonly view: EditorViewName;
  /** Whether any text has been read, so that the form has something to show. */
  readonly hasForm: boolean;
  readonly problem: Error | undefined;
  readonly diff: unknown;
  readonly history: Pick<TextSync, 'has' | 'step'> | undefined;
  show(view: EditorViewName): void;
}

export function renderEditor(props: EditorProps): TemplateResult {
  const { i18n, view, hasForm, diff, history, show } = props;
  const { msg } = i18n;
  const names: Record<EditorViewName, string> = {
    form: msg('Form', { id: 'viewForm' }),
    text: msg('Text', { id: 'typeString' }),
    split: msg('Both', { id: 'viewBoth' }),
    diff: msg('Changes', { id: 'viewDiff' }),
  };
  const renderButton = (name: EditorViewName) =>
    html`<button type="button" part="editor-view ${name === view ? 'current' : ''}" aria-pressed=${name === view} @click=${() => show(name)}>${names[name]}</button>`;
  // The form has buttons of its own.
  const renderStep = (direction: 'undo' | 'redo', label: string) =>
    view === 'text' && history
      ? html`<button type="button" part=${direction} aria-disabled=${!history.has(direction)} @click=${() => history.step(direction)}>${label}</button>`
      : nothing;
  return html`
    <div part="bar" lang=${i18n.tag} dir=${i18n.isRightToLeft ? 'rtl' : nothing}>
      <div role="group" aria-label=${msg('Show as', { id: 'showAs' })}>${(Object.keys(names) as EditorViewName[]).map(renderButton)}</div>
      <span>${renderStep('undo', msg('Undo', { id: 'undo' }))}${renderStep('redo', msg('Redo', { id: 'redo' }))}</span>
      <slot name="actions"></slot>
    </div>
    <div class="panes ${view}" lang=${i18n.tag} dir=${i18n.isRightToLeft ? 'rtl' : nothing}>
      <div class="status" role="status">${renderProblem(props)}</div>
      <div part="form" ?hidden=${!hasForm || view === 'text' || view === 'diff'}><slot></slot></div>
      <div part="text" dir="ltr" ?hidden=${view !== 'text' && view !== 'split'}></div>
      ${view === 'diff' ? html`<div part="diff">${diff}</div>` : nothing}
    </div>
  `;
}

function renderProblem({ i18n: { msg }, problem, view, show }: EditorProps): unknown {
  if (!(problem instanceof TextError)) return problem && html`<p part="notice">${problem.message}</p>`;
  const { line, reason } = problem;
  return html`<p part="notice">${msg(str`The text has an error in line ${line}. The form waits until it is corrected.`, { id: 'textError' })}
    <span lang="en" dir="ltr">${reason}.</span>
    <button type="button" @click=${() => show(view === 'text' ? view : 'split')}>${msg('Go there', { id: 'goThere' })}</button></p>`;
}

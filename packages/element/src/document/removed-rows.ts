import { html, nothing, type TemplateResult } from 'lit';
import { str, type DocumentField, type FormField } from '#model';
import type { FormView } from '../contract/view.js';
import { iconButton } from '../dom/icon-button.js';
import { focusNear } from './focus.js';
import { ICONS } from './icons.js';

/** The rows that a list has lost, each with the way to put it back. */
export function renderRemovedRows(list: FormField, view: FormView): TemplateResult {
  const { msg } = view.form.i18n;
  const renderRow = ({ index, text, restore }: DocumentField['removedRows'][number]) => {
    const number = index + 1;
    const name = msg(str`Item ${number}`, { id: 'item' });
    const putBack = () => {
      restore();
      focusNear(view, list);
      view.announce(msg(str`${name} restored`, { id: 'restored' }));
    };
    const label = msg(str`Put ${name} back`, { id: 'revert' });
    return html`<li part="removed"><span class="sf-hint">${msg(str`${name} removed`, { id: 'removed' })}</span><del class="sf-line-of-text" dir="auto">${text}</del>${list.readOnly ? nothing : iconButton('revert', label, ICONS.undo, list.disabled, putBack)}</li>`;
  };
  return html`<ul class="sf-removed">${list.document!.removedRows.map(renderRow)}</ul>`;
}

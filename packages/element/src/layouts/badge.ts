import { html, nothing } from 'lit';
import { str, type FormField } from '#model';
import type { FrameProps } from '../contract/template.js';

export function countErrors(fields: readonly FormField[]): number {
  return fields.reduce((sum, { errorCount }) => sum + errorCount, 0);
}

/** Shows that a closed part holds errors. */
export function renderBadge({ view }: FrameProps, fields: readonly FormField[]): unknown {
  const { i18n } = view.form;
  const count = countErrors(fields);
  if (count === 0) return nothing;
  const text = i18n.msg(str`${count} {one:problem|other:problems}`, { id: 'problemCount' });
  return html`<span class="sf-badge" role="img" aria-label=${text}>${i18n.number(count)}</span>`;
}

import { structuredPatch, type StructuredPatchHunk } from 'diff';
import { html, nothing, type TemplateResult } from 'lit';
import { str, type I18n } from '#model';

/** Past this many changed lines a comparison takes long, and nobody reads it. */
const MOST_LINES = 2000;

const linesOf = (text: string) => text.replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n');

/** The lines in which one text differs from another. */
export function renderDiff(before: string, after: string, { msg }: I18n): TemplateResult {
  const options = { context: 2, maxEditLength: MOST_LINES };
  const hunks = structuredPatch('', '', linesOf(before), linesOf(after), '', '', options)?.hunks;
  const renderHunk = ({ newStart: line, lines }: StructuredPatchHunk) =>
    html`<p>${msg(str`Line ${line}`, { id: 'line' })}</p><div dir="ltr">${lines.map(renderLine)}</div>`;
  if (!hunks) return html`<p>${msg('Too many lines have changed to show them', { id: 'diffTooLong' })}</p>`;
  return hunks[0] ? html`${hunks.map(renderHunk)}` : html`<p>${msg('Nothing has changed', { id: 'noChanges' })}</p>`;
}

function renderLine(line: string): TemplateResult | typeof nothing {
  if (line[0] === '+') return html`<ins>${line}</ins>`;
  if (line[0] === '-') return html`<del>${line}</del>`;
  return line[0] === ' ' ? html`<span>${line}</span>` : nothing;
}

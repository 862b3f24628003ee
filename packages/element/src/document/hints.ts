import { html } from 'lit';
import { str, type FormField } from '#model';
import type { FrameProps } from '../contract/template.js';
import type { FormView } from '../contract/view.js';
import { renderRemovedRows } from './removed-rows.js';

const TIMES = new Map<unknown, string>([
  ['date-time', '2030-12-31T18:00:00Z'],
  ['time', '18:00:00Z'],
]);

/** The fields in which Enter was pressed. */
const wantingLines = new WeakSet<object>();

const newLineHint = ({ form }: FormView) => form.i18n.msg('Press Shift+Enter for a new line', { id: 'newLine' });

/** Enter in a line of text starts no other, and two commands would run together unnoticed. */
export function offerNewLine(view: FormView, field: FormField): void {
  if (field.widget !== 'text' || field.format || field.readOnly) return;
  wantingLines.add(field.stateKey);
  view.rerender(field);
  view.announce(newLineHint(view));
}

/** Why a search shows a field that does not match itself, how to start a new line, and the rows that a list has lost. */
export function renderHints({ field, view }: FrameProps): unknown {
  const { msg } = view.form.i18n;
  const { leadsTo, removedRows } = field.document!;
  const path = leadsTo?.join(' › ');
  const hints = [
    path && html`<p class="sf-hint">${msg(str`Can hold: ${path}`, { id: 'canHold' })}</p>`,
    field.widget === 'text' &&
      wantingLines.has(field.stateKey) &&
      html`<p class="sf-hint sf-about">${newLineHint(view)}</p>`,
    removedRows[0] && view.form.field('')!.document!.filter!.view === 'changed' && renderRemovedRows(field, view),
  ].filter(Boolean);
  return hints[0] && hints;
}

/** The default of an absent field whose control has no placeholder to show it in, or how a time is written. */
export function renderDefault({ field, view }: FrameProps): unknown {
  const { kind, value, schema, control, format, placeholder } = field;
  const { msg } = view.form.i18n;
  const { inherited, inherits, isNull } = field.document!;
  if (inherited !== undefined && isNull)
    return html`<span class="sf-hint">${msg('The default is taken away', { id: 'defaultDropped' })}</span>`;
  // An emptied box would hide that the default applies again.
  if (inherits && control === 'number' && !field.text)
    return html`<span class="sf-hint">${msg(str`Default: ${`${inherited}`}`, { id: 'default' })}</span>`;
  const example = control === 'text' && !value && !placeholder && TIMES.get(format);
  if (example) return html`<span class="sf-hint">${msg(str`e.g. ${example}`, { id: 'example' })}</span>`;
  if (value !== undefined || schema.default === undefined || !/boolean|list|object|checkboxes/.test(kind))
    return undefined;
  const words = new Map<unknown, string>([
    [true, msg('Yes', { id: 'yes' })],
    [false, msg('No', { id: 'no' })],
  ]);
  const text = words.get(schema.default) ?? JSON.stringify(schema.default);
  return html`<span class="sf-hint sf-line-of-text">${msg(str`Default: ${text}`, { id: 'default' })}</span>`;
}

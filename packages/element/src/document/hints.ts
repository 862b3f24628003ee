import { html } from 'lit';
import { str } from '#model';
import type { FrameProps } from '../contract/template.js';

const TIMES = new Map<unknown, string>([
  ['date-time', '2030-12-31T18:00:00Z'],
  ['time', '18:00:00Z'],
]);

/** Why a search shows a field that does not match itself. */
export function renderHints({ field, view }: FrameProps): unknown {
  const path = field.document!.leadsTo?.join(' › ');
  return path && html`<p class="sf-hint">${view.form.i18n.msg(str`Can hold: ${path}`, { id: 'canHold' })}</p>`;
}

/** The default of an absent field whose control has no placeholder to show it in, or how a time is written. */
export function renderDefault({ field, view }: FrameProps): unknown {
  const { kind, value, schema, control, format, placeholder } = field;
  const { msg } = view.form.i18n;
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

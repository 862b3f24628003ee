import { html, nothing, type TemplateResult } from 'lit';
import type { Binding } from './binding.js';

/** A longer description shows its beginning, and the rest on request. */
const LONG = 200;

export function drawDescription({ description, id, language }: Binding): TemplateResult | typeof nothing {
  if (!description) return nothing;
  const text = description.text.trim();
  const lang = description.lang ?? nothing;
  const isLong = text.length > LONG || text.split('\n').length > 3;
  if (!isLong) return html`<p part="description" id="${id}-d" dir="auto" lang=${lang}>${text}</p>`;
  const start = text.slice(0, LONG * 0.8);
  const [lead] = /^.{20,}?([.!?](?=\s)|[。！？]|(?=\n))/s.exec(start) ?? /^.*(?=\s)/s.exec(start) ?? [start];
  return html`
    <details part="description" id="${id}-d" dir="auto" lang=${lang}>
      <summary data-more=${language.msg('More', { id: 'more' })}>${lead}</summary>${text.slice(lead.length)}</details>
  `;
}

import { css, html, nothing, type TemplateResult } from 'lit';
import { adoptStyles } from '../kit.js';
import type { Binding } from './binding.js';

const LONGEST_LEAD = 160;

const styles = css`
  @layer base {
    [part~='description'][open] {
      white-space: pre-line;
    }
    summary {
      display: inline;
      cursor: pointer;
    }
    :not([open]) > [data-more]::after {
      content: attr(data-more);
      margin-inline-start: 0.5em;
      text-decoration: underline;
    }
  }
`;

/** Shows the beginning, and the rest on request. */
export function drawLongDescription({ view, id, language, description }: Binding, text: string): TemplateResult {
  const start = text.slice(0, LONGEST_LEAD);
  const [lead] = /^.{20,}?([.!?](?=\s)|[。！？]|(?=\n))/s.exec(start) ?? /^.*(?=\s)/s.exec(start) ?? [start];
  adoptStyles(view, styles);
  return html`
    <details part="description" id="${id}-d" dir="auto" lang=${description!.lang ?? nothing}>
      <summary data-more=${language.msg('More', { id: 'more' })}>${lead}</summary>${text.slice(lead.length)}</details>
  `;
}

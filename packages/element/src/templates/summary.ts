import { html, nothing, type TemplateResult } from 'lit';
import type { SummaryProps } from '../contract/template.js';
import { renderText } from '../dom/render-text.js';

export function summaryTemplate({ label, lang, items }: SummaryProps): TemplateResult {
  const renderItem = (item: SummaryProps['items'][number]) => {
    const follow = (event: Event) => {
      event.preventDefault();
      item.focus!();
    };
    return html`<li>${item.focus ? html`<a href=${item.href} lang=${item.lang ?? nothing} @click=${follow}>${item.text}</a>` : renderText(item)}</li>`;
  };
  return html`
    <div part="summary" class="sf-notice" tabindex="-1">
      <strong role="alert">${renderText({ text: label, lang })}</strong>
      <ul>${items.map(renderItem)}</ul>
    </div>
  `;
}

import { str } from '@lit/localize';
import { html, nothing, type TemplateResult } from 'lit';
import { drawText } from './field/draw-text.js';
import { inDrawnOrder, labelOf, type Field, type Language } from './model.js';
import type { View } from './view.js';

/** More links than this help nobody, and would cost time on every key. */
const MOST_LINKS = 100;

export function drawProblem(language: Language, { message }: Error): TemplateResult {
  return html`
    <div part="problem" class="sf-notice" role="alert">
      <strong>${drawText(language.mark(language.msg('This form cannot be shown', { id: 'problem' })))}</strong>
      <p>${message}</p>
    </div>
  `;
}

export function drawIncomplete(language: Language): TemplateResult {
  return html`
    <div part="notice" class="sf-notice" role="alert">
      ${drawText(language.mark(language.msg('A part of this form could not be loaded', { id: 'incomplete' })))}
    </div>
  `;
}

/** The errors after a refused submit, and those of the host that belong to no field. */
export function drawSummary(view: View): TemplateResult | typeof nothing {
  const { refused, failing, general, language } = view.form;
  const fields = refused ? inDrawnOrder(failing, view.childrenOf) : [];
  const count = fields.length + general.length;
  const more = fields.length - MOST_LINKS;
  const { msg } = language;
  if (count === 0) return nothing;
  return html`
    <div part="summary" class="sf-notice" tabindex="-1">
      <strong role="alert">
        ${drawText(language.mark(msg(str`There {one:is|other:are} ${count} {one:problem|other:problems} to fix`, { id: 'summary' })))}
      </strong>
      <ul>
        ${general.map((text) => html`<li>${drawText(text)}</li>`)}
        ${fields.slice(0, MOST_LINKS).map((field) => drawLink(view, field))}
        ${more > 0 ? html`<li>${drawText(language.mark(msg(str`and ${more} more`, { id: 'summaryMore' })))}</li>` : nothing}
      </ul>
    </div>
  `;
}

/** A field's first message, after the labels that tell where it is. */
export function problemText(language: Language, field: Field): string {
  const labels = field.path.flatMap((step) =>
    step.parent || step === field ? (labelOf(language, step)?.text ?? []) : [],
  );
  const name = labels.slice(0, 3).reverse().join(' › ');
  return `${name && `${name}: `}${field.messages[0]!.text}`;
}

function drawLink(view: View, field: Field): TemplateResult {
  const follow = (event: Event) => {
    event.preventDefault();
    view.focus(field);
  };
  return html`<li><a href="#" lang=${field.messages[0]!.lang ?? nothing} @click=${follow}>${problemText(view.form.language, field)}</a></li>`;
}

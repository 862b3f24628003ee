import { html, nothing, type TemplateResult } from 'lit';
import { drawField } from './field/field-element.js';
import { drawIncomplete, drawProblem, drawSummary } from './notices.js';
import type { View } from './view.js';

interface Status {
  readonly problem: Error | undefined;
  readonly loading: boolean;
  /** Whether the fields show. */
  readonly isDrawn: boolean;
  /** `false` where an outer form has the submit button. */
  readonly submits: boolean;
}

/** A `<form>` of its own keeps the inner controls out of an outer one, and its radio groups apart from all others. */
export function drawForm(view: View, { problem, loading, isDrawn, submits }: Status): TemplateResult {
  const { root, language } = view.form;
  return html`
    <form class="sf" novalidate aria-busy=${loading}>
      <span class="sf-anchor" tabindex="-1"></span>
      ${problem ? drawProblem(language, problem) : isDrawn ? drawSummary(view) : nothing}
      ${view.isIncomplete ? drawIncomplete(language) : nothing}
      ${isDrawn ? drawField(view, root) : nothing}
      ${loading && !isDrawn ? html`<p role="status">${language.msg('Loading…', { id: 'loading' })}</p>` : nothing}
      <div class="sf-actions" ?hidden=${!isDrawn}>
        <slot name="actions">${isDrawn && submits ? drawSubmit(view) : nothing}</slot>
      </div>
    </form>
  `;
}

function drawSubmit({ form: { root, language }, disabled, readOnly }: View): TemplateResult | typeof nothing {
  const { submitText, norender, props } = root.ui.submitButtonOptions ?? {};
  if (readOnly || norender) return nothing;
  const { text, lang } = language.freeText(submitText) ?? language.mark(language.msg('Submit', { id: 'submit' }));
  return html`
    <button part="submit" lang=${lang ?? nothing} class=${props?.className ?? nothing} ?disabled=${disabled || props?.disabled}>${text}</button>
  `;
}

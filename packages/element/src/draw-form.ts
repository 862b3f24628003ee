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
  const isEmpty = loading && !isDrawn;
  // The span takes the focus when an outer form reports its validity. It comes last, or a dialog would focus it too.
  return html`
    <form class="sf" novalidate aria-busy=${loading}>
      ${problem ? drawProblem(language, problem) : isDrawn ? drawSummary(view) : nothing}
      ${view.missing.size > 0 ? drawIncomplete(language) : nothing}
      ${isDrawn ? drawField(view, root) : nothing}
      ${isEmpty ? html`<p role="status">${language.msg('Loading…', { id: 'loading' })}</p>` : nothing}
      <div class="sf-actions" ?hidden=${!isDrawn}>
        <slot name="actions">${isDrawn && submits ? drawSubmit(view) : nothing}</slot>
      </div>
      <span class="sf-quiet" tabindex="-1" ?hidden=${submits || isEmpty}></span>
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

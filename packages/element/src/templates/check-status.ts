import { css, html, nothing, type TemplateResult } from 'lit';
import type { FormField } from '#model';
import type { FormView } from '../contract/view.js';

export const styles = css`
  .sf-check {
    display: flex;
    align-items: center;
    gap: 0.5rem;
    color: var(--_muted);
    font-size: 0.875em;
  }
  /* The line keeps its room, so that an answer does not move a button from under the pointer. */
  .sf-check.sf-editable {
    min-height: 1.4em;
  }
  .sf .sf-check [part~='retry'] {
    border-color: var(--_rule);
    color: var(--_accent);
    font-weight: 500;
  }
`;

/** The state of a field's check. The status is always there, as a screen reader announces only changes to one. */
export function renderCheckStatus(field: FormField, view: FormView): TemplateResult {
  const { check, errors, disabled, readOnly } = field;
  const { msg } = view.form.i18n;
  const failure = check === 'failed' && msg('This could not be checked', { id: 'checkFailed' });
  const retry = () => {
    view.focus(field);
    void view.form.runChecks();
  };
  view.adoptStyles(styles);
  // Where the failure shows as an error already, only a screen reader needs it here.
  return html`
    <div class="sf-check sf-${check} ${readOnly ? '' : 'sf-editable'}">
      <span part="status" role="status" class=${failure && errors.includes(failure) ? 'sf-quiet' : nothing}>${check === 'pending' ? msg('Checking…', { id: 'checking' }) : failure || nothing}</span>
      ${failure ? html`<button type="button" part="retry" ?disabled=${disabled} @click=${retry}>${msg('Try again', { id: 'retry' })}</button>` : nothing}
    </div>
  `;
}

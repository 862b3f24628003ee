import { html, nothing, type TemplateResult } from 'lit';
import type { FormField, ShownProposal } from '#model';
import type { FormView } from '../contract/view.js';
import { recordStyles } from './styles.js';

/** The fields whose proposals stand at a field: itself, and those in it that have no control of their own. */
function holders(field: FormField, whole: boolean): FormField[] {
  return [
    ...(field.proposal ? [field] : []),
    ...(whole ? field.children.flatMap((child) => holders(child, true)) : []),
  ];
}

export function proposals(field: FormField, view: FormView, id: string, whole: boolean): unknown {
  const found = view.form.proposals[0] && holders(field, whole);
  if (!found?.[0]) return undefined;
  view.adoptStyles(recordStyles);
  return found.map((holder) =>
    holder.proposals!.map((proposal, index) =>
      renderProposal(
        proposal,
        holder,
        field,
        view,
        (holder === field ? id : `${id}-${holder.key}`) + (index ? `-p${index}` : ''),
      ),
    ),
  );
}

/** @param shown The field that it stands at. */
function renderProposal(
  proposal: ShownProposal,
  holder: FormField,
  shown: FormField,
  view: FormView,
  id: string,
): TemplateResult {
  const { form } = view;
  const { i18n } = form;
  const { msg } = i18n;
  const {
    isConflict,
    errors,
    text: { text, lang },
  } = proposal;
  const button = (part: 'accept' | 'reject', label: string) => {
    const press = () => {
      // The next proposal may have taken its place under the pointer.
      if (!view.takePress()) return;
      form[part]((holder.current.proposals?.[holder.proposals!.indexOf(proposal)] ?? proposal).pointer);
      view.focus(shown);
    };
    return html`<button type="button" part=${part} lang=${i18n.mark(label).lang ?? nothing} aria-describedby="${id}-p" ?disabled=${form.disabled || form.readOnly} @click=${press}>${label}</button>`;
  };
  return html`
    <div part="proposal" class=${isConflict ? nothing : 'sf-offer'} role="group" aria-label=${holder.label}>
      <p id="${id}-p" lang=${lang ?? nothing}>${holder === shown ? '' : `${holder.label} › `}${text}${errors.map((error) => html` <span part="proposal-error">${error}</span>`)}</p>
      <div class="sf-answers">
        ${button('reject', isConflict ? msg('Keep mine', { id: 'keepMine' }) : msg('Reject', { id: 'reject' }))}
        ${button('accept', isConflict ? msg('Use theirs', { id: 'useTheirs' }) : msg('Accept', { id: 'accept' }))}
      </div>
    </div>
  `;
}

import { html, nothing, type TemplateResult } from 'lit';
import { str } from '#model';
import type { FormView } from '../contract/view.js';
import { renderText } from '../dom/render-text.js';
import { errorText } from '../feedback/error-text.js';
import { submitButton } from './buttons.js';
import type { TemplateContext } from './render-context.js';

/** More links than this help nobody, and would cost time on every key. */
const MOST_LINKS = 100;

/**
 * A `<form>` of its own keeps the inner controls out of an outer one, and its radio groups apart from all others.
 * @param submits `false` where an outer form has the submit button.
 */
export function renderForm(context: TemplateContext, submits: boolean, direction: string | undefined): TemplateResult {
  const { form } = context.view;
  const { i18n, problem } = form;
  const loading = form.loading || context.awaitsCustom;
  const { root } = context;
  const isEmpty = loading && !root;
  const incomplete = () =>
    renderText(i18n.mark(i18n.msg('A part of this form could not be loaded', { id: 'incomplete' })));
  // The span takes the focus when an outer form reports its validity. It comes last, or a dialog would focus it too.
  return html`
    <form class="sf" novalidate lang=${i18n.tag} dir=${direction ?? nothing} aria-busy=${loading || form.status.submitting}>
      ${problem ? renderProblem(context.view, problem) : root ? renderSummary(context) : nothing}
      ${form.incomplete ? html`<div part="notice" class="sf-notice" role="alert">${incomplete()}</div>` : nothing}
      ${root ? context.place(root) : nothing}
      ${isEmpty ? html`<p role="status">${i18n.msg('Loading…', { id: 'loading' })}</p>` : nothing}
      ${(root && context.records?.notices(context.view)) ?? nothing}
      <div class="sf-actions" ?hidden=${!root}>
        <slot name="actions">${root && submits ? submitButton(root, context) : nothing}</slot>
      </div>
      <span class="sf-quiet" tabindex="-1" ?hidden=${submits || isEmpty}></span>
    </form>
  `;
}

/** The problem replaces all the fields, so an edit that led to it can only be taken back from here. */
function renderProblem(view: FormView, { message }: Error): TemplateResult {
  const { form } = view;
  const { msg } = form.i18n;
  const undo = () => {
    form.undo();
    view.host.focus();
  };
  return html`
    <div part="problem" class="sf-notice" role="alert" tabindex="-1">
      <strong>${renderText(form.i18n.mark(msg('This form cannot be shown', { id: 'problem' })))}</strong>
      <p>${message}</p>
    </div>
    ${form.canUndo && form.problemFromEdit ? html`<button type="button" part="undo" class="sf-primary" @click=${undo}>${msg('Undo', { id: 'undo' })}</button>` : nothing}
  `;
}

/** The errors after a refused submit, and a server's that belong to no field. */
function renderSummary({ view, templates }: TemplateContext): unknown {
  const { refused, generalErrors, i18n } = view.form;
  const { msg } = i18n;
  const fields = refused ? view.form.invalidFields : [];
  const count = fields.length + generalErrors.length;
  const more = fields.length - MOST_LINKS;
  if (count === 0) return nothing;
  const { text, lang } = i18n.mark(
    msg(str`There {one:is|other:are} ${count} {one:problem|other:problems} to fix`, { id: 'summary' }),
  );
  const items = [
    ...generalErrors,
    ...fields.slice(0, MOST_LINKS).map((field) => ({
      text: errorText(field),
      lang: field.texts.errors[0]!.lang,
      href: `#${field.id}`,
      focus: () => view.focus(field),
    })),
    ...(more > 0 ? [i18n.mark(msg(str`and ${more} more`, { id: 'summaryMore' }))] : []),
  ];
  return templates.summary({ view, label: text, lang, items });
}

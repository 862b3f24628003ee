import { html, nothing, type TemplateResult } from 'lit';
import { str, type Proposal } from '#model';
import type { FormView } from '../contract/view.js';
import { renderText } from '../dom/render-text.js';
import { recordStyles } from './styles.js';

/** By the root's state, so that the notice ends with the next load. */
const partialDrafts = new WeakSet<object>();

export function warnOfDraft(view: FormView): void {
  const root = view.form.field('');
  if (root) partialDrafts.add(root.stateKey);
  view.requestUpdate();
}

export function notices(view: FormView): unknown {
  const { form } = view;
  const { i18n, status, proposals } = form;
  const { msg } = i18n;
  const { stateKey } = form.field('')!;
  const isConflict = ({ pointer }: Proposal) =>
    form.nearestField(pointer)?.proposals?.some((shown) => shown.pointer === pointer && shown.isConflict);
  const count = proposals.filter(isConflict).length;
  const notice = (text: string, action: string, press: () => void, isFailure = false): TemplateResult => html`
    <div part="notice" class="sf-notice sf-record-notice ${isFailure ? '' : 'sf-caution'}">
      <p role="alert">${renderText(i18n.mark(text))}</p>
      <button type="button" part=${isFailure ? 'retry' : nothing} @click=${press}>${renderText(i18n.mark(action))}</button>
    </div>
  `;
  const retry = () => {
    view.focus(form.invalidFields[0] ?? form.field('')!);
    void form.save();
  };
  const dismiss = () => {
    partialDrafts.delete(stateKey);
    view.requestUpdate();
    view.host.focus();
  };
  const show = () => view.focus(form.nearestField(proposals[0]!.pointer)!, ['reject']);
  const all = [
    proposals.length > count && renderOffers(view, proposals.length, show),
    count > 0 &&
      count === proposals.length &&
      notice(
        msg(str`${count} {one:change|other:changes} by someone else {one:needs|other:need} your decision`, {
          id: 'conflicts',
        }),
        msg('Show', { id: 'showConflict' }),
        show,
      ),
    // A conflict says more of why a save was refused.
    count === 0 &&
      status.saveError !== undefined &&
      notice(
        msg('Your changes could not be saved', { id: 'saveFailed' }),
        msg('Try again', { id: 'retry' }),
        retry,
        true,
      ),
    partialDrafts.has(stateKey) &&
      notice(
        msg('Your draft may not be restored in full. Check your answers', { id: 'draftPartial' }),
        msg('OK', { id: 'dismiss' }),
        dismiss,
      ),
  ];
  if (!all.some(Boolean)) return undefined;
  view.adoptStyles(recordStyles);
  return html`<div class="sf-record-notices">${all.map((one) => one || nothing)}</div>`;
}

function renderOffers(view: FormView, count: number, show: () => void): TemplateResult {
  const { form } = view;
  const { i18n } = form;
  const { msg } = i18n;
  const button = (part: 'accept-all' | 'reject-all', label: string) => {
    const press = () => {
      const field = form.nearestField(form.proposals[0]?.pointer ?? '')!;
      form[part === 'accept-all' ? 'accept' : 'reject']();
      // All moves up, and whatever comes under the pointer must not get the second click of a double click.
      view.host.addEventListener('click', ignoreRepeat, { capture: true, once: true });
      view.focus(form.nearestField(field.pointer)!);
    };
    return html`<button type="button" part=${part} ?disabled=${form.disabled || form.readOnly} @click=${press}>${renderText(i18n.mark(label))}</button>`;
  };
  return html`
    <div part="notice" class="sf-notice sf-record-notice sf-offer">
      <p role="status">${renderText(i18n.mark(msg(str`${count} {one:proposal|other:proposals}`, { id: 'proposals' })))}</p>
      <div class="sf-answers">
        <button type="button" @click=${show}>${renderText(i18n.mark(msg('Show', { id: 'showConflict' })))}</button>
        ${button('reject-all', msg('Reject all', { id: 'rejectAll' }))}
        ${button('accept-all', msg('Accept all', { id: 'acceptAll' }))}
      </div>
    </div>
  `;
}

function ignoreRepeat(event: MouseEvent): void {
  if (event.detail < 2) return;
  event.preventDefault();
  event.stopPropagation();
}

import { html, nothing, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { checkStep, pageIn, str } from '#model';
import type { FrameProps } from '../contract/template.js';
import { isEnterInInput } from '../dom/is-enter-in-input.js';
import { turnTo, type Section } from './arrangement.js';
import { countErrors, renderBadge } from './badge.js';
import { renderClosable } from './closable.js';
import { renderReview } from './review.js';
import { pageTitle, renderSection, sectionId } from './section.js';

/** One section at a time. The way back is free, and the way on leads through a check of each step. */
export function renderSteps(props: FrameProps, sections: readonly Section[]): TemplateResult {
  const { field, view, wrapper } = props;
  const { i18n } = view.form;
  const { msg } = i18n;
  const current = pageIn(field.view, sections);
  const count = sections.length;
  const isLast = current === count - 1;

  const goTo = (index: number): void => {
    // An upload, say, may yet give the answer that a step lacks.
    if (index > current && view.form.store.work.fields[0])
      return void view.form.runChecks()?.then((isSame) => isSame && field.current.view === field.view && goTo(index));
    for (const { fields } of field.disabled ? [] : sections.slice(current, index)) {
      const failing = checkStep(view.form, fields);
      if (failing) return void view.focus(failing);
    }
    field.setView({ returns: undefined });
    turnTo(props, sections, index);
    view.afterPress(() => {
      wrapper.querySelector<HTMLElement>(`#${sectionId(props, sections[index]!)} > *`)?.focus({ preventScroll: true });
      wrapper.querySelector('.sf-steps')?.scrollIntoView({ block: 'nearest' });
    });
  };
  const goOn = () => goTo(field.view.returns ? count - 1 : current + 1);
  // The second click of a double click would skip a step.
  const next = (event?: MouseEvent) => (event?.detail ?? 0) > 1 || goOn();
  const onKey = (event: KeyboardEvent) => {
    if (isLast || !isEnterInInput(event)) return;
    event.preventDefault();
    goOn();
  };
  const renderMark = (section: Section, index: number) => {
    const state = index < current ? ' done' : index === current ? ' current' : '';
    return html`
      <li>
        <button
          type="button"
          part="step${state}${countErrors(section.fields) ? ' invalid' : ''}"
          aria-current=${index === current ? 'step' : nothing}
          value=${section.id}
          @click=${() => goTo(index)}
        ><b>${i18n.number(index + 1)}</b> ${section.title && pageTitle(props, section, index)} ${renderBadge(props, section.fields)}</button>
      </li>
    `;
  };
  const renderStep = (section: Section, index: number) => {
    const id = sectionId(props, section);
    const number = index + 1;
    const step = html`
      <div class="sf-step ${section.isGroup ? 'sf-lone' : ''}" role="group" tabindex="-1" aria-labelledby="${id}-n">
        <p class="sf-detail" id="${id}-n">${msg(str`Step ${number} of ${count}`, { id: 'stepOf' })}<span class="sf-quiet"> ${section.title?.text}</span></p>
        ${section.key !== 'review' ? renderSection(props, section) : index === current ? renderReview(props, sections) : nothing}
      </div>
    `;
    return renderClosable(id, index === current, () => turnTo(props, sections, index), step);
  };
  const keyOf = ({ key }: Section) => key;
  // By the class of the list, the styles keep the submit button for the last step.
  return html`
    <ol class="sf-steps ${isLast ? 'sf-last' : 'sf-early'}">${repeat(sections, keyOf, renderMark)}</ol>
    <div @keydown=${onKey}>${repeat(sections, keyOf, renderStep)}</div>
    <div class="sf-turns">
      ${current > 0 ? html`<button type="button" part="back" @click=${() => goTo(current - 1)}>${msg('Back', { id: 'back' })}</button>` : nothing}
      ${isLast ? nothing : html`<button type="button" part="next" class="sf-primary" @click=${next}>${msg('Next', { id: 'next' })}</button>`}
    </div>
  `;
}

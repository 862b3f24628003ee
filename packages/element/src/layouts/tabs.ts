import { html, nothing, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { pageIn } from '#model';
import type { FrameProps } from '../contract/template.js';
import { turnTo, type Section } from './arrangement.js';
import { countErrors, renderBadge } from './badge.js';
import { renderClosable } from './closable.js';
import { pageTitle, renderSectionBody, sectionId } from './section.js';

/** The ARIA tabs pattern, in which a tab opens as soon as it has the focus. */
export function renderTabs(props: FrameProps, sections: readonly Section[]): TemplateResult {
  const current = pageIn(props.field.view, sections);
  const onKey = (event: KeyboardEvent) => {
    const list = event.currentTarget as HTMLElement;
    const forward = getComputedStyle(list).direction === 'rtl' ? -1 : 1;
    const move = [current + forward, current - forward, 0, -1][
      ['ArrowRight', 'ArrowLeft', 'Home', 'End'].indexOf(event.key)
    ];
    if (move === undefined || event.altKey || event.metaKey) return;
    event.preventDefault();
    const index = (move + sections.length) % sections.length;
    turnTo(props, sections, index);
    (list.children[index] as HTMLElement).focus();
  };
  const renderTab = (section: Section, index: number) => {
    const id = sectionId(props, section);
    const isOpen = index === current;
    return html`
      <button
        type="button"
        role="tab"
        part="tab${isOpen ? ' current' : ''}${countErrors(section.fields) ? ' invalid' : ''}"
        id="${id}-t"
        aria-selected=${isOpen}
        aria-controls="${id}-c"
        tabindex=${isOpen ? 0 : -1}
        value=${section.id}
        @click=${() => turnTo(props, sections, index)}
      >${pageTitle(props, section, index)} ${renderBadge(props, section.fields)}</button>
    `;
  };
  const renderPanel = (section: Section, index: number) => {
    const id = sectionId(props, section);
    const panel = html`
      <div role="tabpanel" part="section" id="${id}-c" aria-labelledby="${id}-t">
        <p class="sf-print-title">${pageTitle(props, section, index)}</p>
        <div class=${section.isGroup ? 'sf-lone' : nothing}>${renderSectionBody(props, section)}</div>
      </div>
    `;
    return renderClosable(id, index === current, () => turnTo(props, sections, index), panel);
  };
  const keyOf = ({ key }: Section) => key;
  return html`
    <div role="tablist" aria-label=${props.field.texts.label?.text ?? nothing} @keydown=${onKey}>${repeat(sections, keyOf, renderTab)}</div>
    ${repeat(sections, keyOf, renderPanel)}
  `;
}

import { css, html, nothing, type TemplateResult } from 'lit';
import type { BuiltInWidgets, WidgetChoice, WidgetProps } from '../contract/widget.js';
import { renderDetail } from '../dom/render-text.js';
import { spread } from '../dom/spread.js';
import { optionsStyles } from '../styles/options.js';
import { valueAttribute } from './choice-value.js';
import { withClearButton } from './clear-button.js';

const styles = css`
  .sf .sf-options[role='radiogroup'] {
    display: flex;
    flex-wrap: wrap;
    column-gap: 1.25rem;
  }
  .sf .sf-stacked {
    flex-direction: column;
    align-items: start;
  }
  .sf .sf-stacked > .sf-detail {
    margin: -0.375rem 1.75rem 0;
  }
  .sf .sf-box:has(> .sf-options) {
    align-items: start;
  }
  .sf .sf-options + [part~='clear'] {
    min-height: 1.5rem;
  }
`;

function radio({ view, attributes, choices, options, pointer, id, readOnly, disabled }: WidgetProps): TemplateResult {
  const renderButton = (choice: WidgetChoice, index: number) => html`
    <label lang=${choice.lang ?? nothing}>
      <input
        part=${attributes.part}
        type="radio"
        name=${pointer || id}
        value=${valueAttribute(choice)}
        ?disabled=${disabled || choice.disabled || (readOnly && !choice.selected)}
        ${spread({ 'aria-describedby': choice.description && `${id}-c${index}` }, { checked: choice.selected })}
        @change=${() => choice.choose()}
      />${choice.label}
    </label>${renderDetail(view, choice.description, `${id}-c${index}`)}
  `;
  const ofGroup = Object.entries(attributes).filter(([name]) => /^aria-(required|invalid|labelledby)/.test(name));
  return html`
    <div
      role="radiogroup"
      class="sf-options ${options.inline && !choices!.some(({ description }) => description) ? '' : 'sf-stacked'}"
      aria-readonly=${readOnly ? 'true' : nothing}
      ${spread(Object.fromEntries(ofGroup))}
    >
      ${choices!.map(renderButton)}
    </div>
  `;
}

export default {
  radio: {
    kinds: ['choice', 'boolean'],
    // A box that must be ticked is no question.
    instead: ({ kind }) => kind === 'boolean' && 'checkbox',
    grouped: true,
    styles: css`${optionsStyles}${styles}`,
    render: (props) => withClearButton(props, radio(props)),
  },
} satisfies BuiltInWidgets;

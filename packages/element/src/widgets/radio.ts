import { html, nothing, type TemplateResult } from 'lit';
import { live } from '../kit.js';
import type { WidgetChoice, WidgetProps } from './contract.js';
import { spread } from './control-attributes.js';

export function radio({ attributes, choices, options, pointer, id, readOnly, disabled }: WidgetProps): TemplateResult {
  const drawButton = (choice: WidgetChoice) => html`
    <label lang=${choice.lang ?? nothing}>
      <input
        part=${attributes.part}
        type="radio"
        name=${pointer || id}
        value=${typeof choice.value === 'object' ? JSON.stringify(choice.value) : String(choice.value)}
        ?disabled=${disabled || choice.disabled || (readOnly && !choice.selected)}
        .checked=${live(choice.selected)}
        @change=${() => choice.choose()}
      />${choice.label}
    </label>
  `;
  const ofGroup = Object.entries(attributes).filter(([name]) => /^aria-(required|invalid|labelledby)/.test(name));
  return html`
    <div
      role="radiogroup"
      class="sf-options ${options.inline ? '' : 'sf-stacked'}"
      aria-readonly=${readOnly ? 'true' : nothing}
      ${spread(Object.fromEntries(ofGroup))}
    >
      ${choices!.map(drawButton)}
    </div>
  `;
}

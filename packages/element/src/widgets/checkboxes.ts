import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import type { Binding } from '../field/binding.js';
import { choiceLabel, isChosen, offeredChoices, toggle, type Choice } from '../model.js';
import { guardReadOnly } from './checkbox.js';
import { controlAttributes } from './control-attributes.js';

/** One box for each choice of a list, or for each flag of a bit mask. */
export function checkboxes(binding: Binding): TemplateResult {
  const { field, language } = binding;
  const attributes = {
    id: false,
    'aria-required': false,
    'aria-labelledby': false,
    'aria-describedby': false,
    'aria-readonly': binding.readOnly && 'true',
  };
  const drawBox = (choice: Choice) => {
    const { text, lang } = choiceLabel(language, choice);
    return html`
      <label lang=${lang ?? nothing}>
        <input
          part="control"
          type="checkbox"
          ${controlAttributes(binding, { ...attributes, disabled: binding.disabled || (choice.disabled && !isChosen(field, choice)) })}
          .checked=${live(isChosen(field, choice))}
          @click=${guardReadOnly(binding)}
          @change=${({ target }: Event) => binding.edit(toggle, choice, (target as HTMLInputElement).checked)}
        />${text}
      </label>
    `;
  };
  return html`<div class="sf-options">${offeredChoices(field).map(drawBox)}</div>`;
}

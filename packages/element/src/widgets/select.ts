import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import type { Binding } from '../field/binding.js';
import { choiceLabel, choose, chosenIn, detailOf, hintOf, offeredChoices, type Choice } from '../model.js';
import { controlAttributes } from './control-attributes.js';

/** The choice is found by its position, so that every JSON value keeps its type. */
export function select(binding: Binding): TemplateResult {
  const { field, language, readOnly } = binding;
  const offered = offeredChoices(field);
  const chosen = chosenIn(field, offered);
  // A select knows no `readonly`, so it offers nothing else.
  const choices = readOnly ? [chosen] : [undefined, ...offered];
  const detail = chosen && detailOf(language, chosen.branch, [choiceLabel(language, chosen)]);
  const placeholder = language.freeText(field.ui.placeholder)?.text;
  const drawOption = (choice: Choice | undefined) => {
    const label = choice && choiceLabel(language, choice);
    const value = typeof choice?.value === 'object' ? JSON.stringify(choice.value) : String(choice?.value ?? '');
    return html`<option value=${value} lang=${label?.lang ?? nothing} ?disabled=${choice?.disabled} .selected=${live(choice === chosen)}>${label?.text ?? placeholder}</option>`;
  };
  const hint = !chosen && !placeholder && hintOf(language, field);
  return html`
    <select
      part="control"
      ${controlAttributes(binding, { 'aria-readonly': readOnly && 'true' })}
      @change=${({ target }: Event) => binding.edit(choose, choices[(target as HTMLSelectElement).selectedIndex])}
    >
      ${choices.map(drawOption)}
    </select>
    ${hint ? html`<span class="sf-hint">${hint}</span>` : nothing}
    ${detail ? html`<p class="sf-detail" lang=${detail.lang ?? nothing}>${detail.text}</p>` : nothing}
  `;
}

import { html, type TemplateResult } from 'lit';
import type { Binding } from '../field/binding.js';
import { boxText, choiceLabel } from '../model.js';

export function drawSuggestions({ field, language, id }: Binding): TemplateResult {
  const options = field.shape.applied.suggestions.map(
    (choice) =>
      html`<option value=${boxText(language, field, choice.value)}>${choiceLabel(language, choice).text}</option>`,
  );
  return html`<datalist id="${id}-s">${options}</datalist>`;
}

import { str } from '@lit/localize';
import { css, html, nothing, type TemplateResult } from 'lit';
import { optionLabels, pick, pickerLabel } from '../../../model/src/picking.js';
import { adoptStyles, live } from '../kit.js';
import { detailOf, type Picker } from '../model.js';
import type { Binding } from './binding.js';

const styles = css`
  @layer base {
    .sf-picker {
      display: grid;
      grid-template-columns: minmax(0, 1fr);
      gap: 0.25rem;
    }
    .sf-picker > label {
      font-size: 0.9375em;
      font-weight: 500;
    }
    .sf-nest > .sf-set > .sf-picker > .sf-quiet + select {
      width: auto;
      min-width: 7rem;
      max-width: 100%;
      justify-self: start;
    }
    .sf-simple > .sf-set > .sf-picker {
      flex: 0 1 auto;
      max-width: 100%;
    }
    .sf-simple > .sf-set > .sf-detail {
      order: 1;
    }
  }
`;

export function drawPicker(binding: Binding, picker: Picker, position: number): TemplateResult {
  const { field, language, readOnly } = binding;
  const { selected, options } = picker;
  const labels = optionLabels(language, picker);
  const tagLabel = pickerLabel(language, field, picker);
  const detail = detailOf(language, options[selected]?.branch?.node, [labels[selected], binding.description]);
  const hasEmpty = selected < 0 || (picker.clearable && !readOnly);
  const id = `${binding.id}-v${position}`;
  const onChange = ({ target }: Event) => binding.edit(pick, picker, Number((target as HTMLSelectElement).value || -1));
  adoptStyles(binding.view, styles);
  return html`
    <div class="sf-picker">
      <label for=${id} class=${tagLabel ? nothing : 'sf-quiet'}>
        ${tagLabel?.text ?? language.msg(str`Kind of ${binding.name}`, { id: 'variant' })}
      </label>
      <select
        part="variant"
        id=${id}
        aria-invalid=${selected < 0 && field.messages.length > 0 ? 'true' : nothing}
        aria-describedby=${binding.describedBy ?? nothing}
        ?disabled=${binding.disabled}
        @change=${onChange}
      >
        ${hasEmpty ? html`<option value="" .selected=${live(selected < 0)}></option>` : nothing}
        ${labels.map(({ text, lang }, index) =>
          readOnly && index !== selected
            ? nothing
            : html`<option value=${index} lang=${lang ?? nothing} .selected=${live(index === selected)}>${text}</option>`,
        )}
      </select>
    </div>
    ${detail ? html`<p class="sf-detail" lang=${detail.lang ?? nothing}>${detail.text}</p>` : nothing}
  `;
}

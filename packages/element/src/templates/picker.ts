import { css, html, nothing, type TemplateResult } from 'lit';
import type { Text } from '#model';
import type { PickerProps } from '../contract/template.js';
import { renderDetail } from '../dom/render-text.js';
import { spread } from '../dom/spread.js';

export const styles = css`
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

export function pickerTemplate(props: PickerProps): TemplateResult {
  const { field, view, id, label, labelHidden, options, selected, clearable, description, attributes, pick } = props;
  const { readOnly } = field;
  const renderOption = ({ text, lang }: Text, index: number) =>
    readOnly && index !== selected
      ? nothing
      : html`<option value=${index} lang=${lang ?? nothing} ${spread({}, { selected: index === selected })}>${text}</option>`;
  const prompt = view.form.i18n.msg('Choose an option', { id: 'requiredChoice' });
  view.adoptStyles(styles);
  return html`
    <div class="sf-picker">
      <label for=${id} class=${labelHidden ? 'sf-quiet' : nothing}>${label}</label>
      <select
        part="variant"
        ${spread(attributes)}
        @change=${({ target }: Event) => pick(Number((target as HTMLSelectElement).value || -1))}
      >
        ${selected < 0 || (clearable && !readOnly) ? html`<option value="" ${spread({}, { selected: selected < 0 })}>${selected < 0 && !readOnly ? prompt : ''}</option>` : nothing}
        ${options.map(renderOption)}
      </select>
    </div>
    ${renderDetail(view, description)}
  `;
}

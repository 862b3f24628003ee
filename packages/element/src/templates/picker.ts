import { css, html, nothing, type TemplateResult } from 'lit';
import type { PickerProps } from '../contract/template.js';
import { renderDetail } from '../dom/render-text.js';
import { spread, type Content } from '../dom/spread.js';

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
  const prompt = view.form.i18n.msg('Choose an option', { id: 'requiredChoice' });
  // A select knows no `readonly`, so it offers nothing else.
  const listed = readOnly ? [selected] : [...(selected < 0 || clearable ? [-1] : []), ...options.keys()];
  const content: Content = listed.map((index) => [
    'option',
    { value: index < 0 ? '' : `${index}`, lang: options[index]?.lang },
    options[index]?.text ?? (selected < 0 && !readOnly ? prompt : ''),
  ]);
  view.adoptStyles(styles);
  return html`
    <div class="sf-picker">
      <label for=${id} class=${labelHidden ? 'sf-quiet' : nothing}>${label}</label>
      <select
        part="variant"
        ${spread(attributes, { selectedIndex: listed.indexOf(selected) }, content)}
        @change=${({ target }: Event) => pick(Number((target as HTMLSelectElement).value || -1))}
      ></select>
    </div>
    ${renderDetail(view, description)}
  `;
}

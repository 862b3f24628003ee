// Material Web's frames, lists and buttons.
import '@material/web/button/filled-button.js';
import '@material/web/button/outlined-button.js';
import '@material/web/divider/divider.js';
import '@material/web/iconbutton/icon-button.js';
import { html, nothing } from 'lit';
import type { ButtonProps, CustomTemplates, PickerProps, SummaryProps, TemplateProps } from 'schema-form';

const ICONS: Partial<Record<ButtonProps['part'], string>> = {
  remove: 'M6 19c0 1.1.9 2 2 2h8c1.1 0 2-.9 2-2V7H6zM19 4h-3.5l-1-1h-5l-1 1H5v2h14z',
  'move-up': 'M12 8l-6 6 1.4 1.4 4.6-4.6 4.6 4.6L18 14z',
  'move-down': 'M12 16l-6-6 1.4-1.4 4.6 4.6 4.6-4.6L18 10z',
};

const notes = ({ errors, description, help, notes }: TemplateProps) =>
  html`<div class="notes">${errors}${description}${help}${notes}</div>`;

const field = (props: TemplateProps) => html`
  ${props.labelHidden ? nothing : html`<label class="caption">${props.label}</label>`}
  <div class="line">${props.nameInput}<div class="grow">${props.control}</div>${props.buttons}</div>
  ${notes(props)}
`;

const group = (props: TemplateProps) => html`
  <div class="line heading ${props.field.role}">
    <div class="grow">${props.toggle ?? (props.labelHidden ? nothing : props.label)}</div>
    ${props.nameInput}${props.buttons}
  </div>
  ${notes(props)}${props.pickers}${props.control}${props.children}
  ${props.addButton && html`<div class="more">${props.addButton}</div>`}
`;

function button({ part, label, text, disabled, press }: ButtonProps) {
  if (part === 'submit') return html`<md-filled-button ?disabled=${disabled}>${text}</md-filled-button>`;
  // Material enables a button only in its next render, too late to take over the focus. A soft-disabled one keeps it.
  return ICONS[part]
    ? html`<md-icon-button aria-label=${label} ?soft-disabled=${disabled} @click=${press}><svg viewBox="0 0 24 24" fill="currentColor"><path d=${ICONS[part]} /></svg></md-icon-button>`
    : html`<md-outlined-button aria-label=${label} ?disabled=${disabled} @click=${press}>${text ?? label}</md-outlined-button>`;
}

const picker = ({ field, label, options, selected, pick }: PickerProps) => html`
  <md-outlined-select
    class="wide more"
    label=${label}
    ?disabled=${field.disabled || field.readOnly}
    @change=${({ target }: Event) => pick((target as HTMLSelectElement).selectedIndex)}
  >
    ${options.map(({ text }, index) => html`<md-select-option value=${index} ?selected=${index === selected}><div slot="headline">${text}</div></md-select-option>`)}
  </md-outlined-select>
`;

const summary = ({ label, items }: SummaryProps) => html`
  <div class="banner">
    <strong>${label}</strong>
    ${items.map(({ text, focus }) => (focus ? html`<button type="button" @click=${focus}>${text}</button>` : html`<p>${text}</p>`))}
  </div>
`;

export const materialTemplates: CustomTemplates = {
  field,
  group,
  list: (props) => html`<md-divider></md-divider>${group(props)}`,
  row: (props) => (props.control && !props.pickers ? field(props) : html`<div class="tile">${group(props)}</div>`),
  button,
  picker,
  summary,
};

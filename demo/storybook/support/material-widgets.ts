// Material Web's controls as widgets. Each has the name of the built-in one that it replaces.
import '@material/web/checkbox/checkbox.js';
import '@material/web/chips/chip-set.js';
import '@material/web/chips/filter-chip.js';
import '@material/web/select/outlined-select.js';
import '@material/web/select/select-option.js';
import '@material/web/slider/slider.js';
import '@material/web/switch/switch.js';
import '@material/web/textfield/outlined-text-field.js';
import { html, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import type { Widget, WidgetProps } from 'schema-form';

type Control = HTMLElement & { value: string; checked: boolean; selected: boolean; selectedIndex: number };

const control = (event: Event) => event.target as Control;
const DRAWS_ALL = ['label', 'description', 'errors'] as const;

/** Material's input lies in a shadow root, where neither the browser nor the form takes Enter for a submit. */
function submitOnEnter(event: KeyboardEvent): void {
  if (event.key !== 'Enter' || event.isComposing) return;
  event.preventDefault();
  control(event).closest('schema-form')?.requestSubmit();
}

const textField = (type: string): Widget => ({
  draws: DRAWS_ALL,
  render: (props) => html`
    <md-outlined-text-field
      class="wide"
      part="control"
      name=${props.pointer}
      type=${type}
      label=${props.label}
      supporting-text=${props.description ?? ''}
      error-text=${props.errors.join('. ')}
      ?error=${props.errors.length > 0}
      ?required=${props.required}
      ?disabled=${props.disabled}
      ?readonly=${props.readOnly}
      .value=${live(props.text)}
      @input=${(event: Event) => props.setText(control(event).value)}
      @keydown=${type === 'textarea' || props.readOnly ? nothing : submitOnEnter}
    ></md-outlined-text-field>
  `,
});

const select = (props: WidgetProps) => html`
  <md-outlined-select
    class="wide"
    part="control"
    name=${props.pointer}
    label=${props.label}
    supporting-text=${props.description ?? ''}
    error-text=${props.errors.join('. ')}
    ?error=${props.errors.length > 0}
    ?required=${props.required}
    ?disabled=${props.disabled || props.readOnly}
    @change=${(event: Event) => props.choices![control(event).selectedIndex]?.choose()}
  >
    ${props.choices!.map(
      ({ label, selected, disabled }, index) => html`
        <md-select-option value=${index} ?selected=${selected} ?disabled=${disabled}><div slot="headline">${label}</div></md-select-option>
      `,
    )}
  </md-outlined-select>
`;

const checkbox = (props: WidgetProps<boolean>) => html`
  <label class="beside">
    <md-checkbox
      part="control"
      name=${props.pointer}
      aria-label=${props.label}
      ?disabled=${props.disabled || props.readOnly}
      .checked=${live(props.value === true)}
      @change=${(event: Event) => props.setValue(control(event).checked)}
    ></md-checkbox>
    ${props.label}
  </label>
`;

const toggle = (props: WidgetProps<boolean>) => html`
  <label class="beside">
    <md-switch
      part="control"
      name=${props.pointer}
      aria-label=${props.label}
      ?disabled=${props.disabled || props.readOnly}
      .selected=${live(props.value === true)}
      @change=${(event: Event) => props.setValue(control(event).selected)}
    ></md-switch>
    ${props.label}
  </label>
`;

const slider = (props: WidgetProps<number>) => html`
  <md-slider
    class="wide"
    part="control"
    id=${props.id}
    name=${props.pointer}
    aria-label=${props.label}
    labeled
    ticks
    ?disabled=${props.disabled || props.readOnly}
    .min=${props.schema.minimum}
    .max=${props.schema.maximum}
    .value=${props.value}
    @input=${(event: Event) => props.setValue(Number(control(event).value))}
  ></md-slider>
`;

const chips = (props: WidgetProps) => html`
  <md-chip-set aria-label=${props.label}>
    ${props.choices!.map(
      (choice) => html`
        <md-filter-chip
          ?disabled=${props.disabled || props.readOnly || choice.disabled}
          .selected=${live(choice.selected)}
          @click=${() => choice.choose(!choice.selected)}
        >${choice.label}</md-filter-chip>
      `,
    )}
  </md-chip-set>
`;

export const materialWidgets: Record<string, Widget> = {
  text: textField('text'),
  number: textField('text'),
  email: textField('email'),
  password: textField('password'),
  textarea: textField('textarea'),
  select: { render: select, draws: DRAWS_ALL },
  checkbox: { render: checkbox, draws: ['label'] },
  switch: { render: toggle, draws: ['label'] },
  range: slider,
  checkboxes: chips,
};

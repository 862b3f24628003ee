import { css, html, nothing, type TemplateResult } from 'lit';
import { sliderScale } from '#model';
import type { WidgetProps } from '../../contract/widget.js';
import { spread } from '../../dom/spread.js';
import { withClearButton } from '../clear-button.js';

const styles = css`
  .sf .sf-box > input[type='range'][part] {
    flex: 1;
    padding: 0;
    border: 0;
    background: none;
    appearance: auto;
  }
  .sf [type='range'].sf-blank {
    filter: grayscale(1);
  }
  .sf .sf-amount {
    flex: none;
    min-width: 3ch;
    font-variant-numeric: tabular-nums;
    text-align: end;
  }
`;

/** A slider is always somewhere on its scale, so the text beside it tells the true value, or that there is none. */
export function range(props: WidgetProps): TemplateResult {
  props.view.adoptStyles(styles);
  const { min, max, step } = sliderScale(props);
  const isSet = typeof props.value === 'number';
  const position = String(isSet ? props.value : min);
  const text = isSet ? props.text : props.view.form.i18n.msg('Not set', { id: 'notSet' });
  const send = ({ target }: Event) => {
    const input = target as HTMLInputElement;
    // A slider knows no `readonly`.
    if (props.readOnly) input.value = position;
    else props.setText(props.field.toText(input.valueAsNumber));
  };
  // The first stop is where an empty slider stands already, so taking it fires no `input`.
  const takeFirst = (event: Event) => {
    const isTaking = !(event instanceof KeyboardEvent) || /^(Home|Arrow(Left|Down))$/.test(event.key);
    if (!isSet && isTaking) send(event);
  };
  const slider = html`
    <input
      type="range"
      class=${isSet ? nothing : 'sf-blank'}
      min=${min}
      max=${max}
      step=${step}
      aria-valuetext=${text}
      ${spread({ ...props.attributes, 'aria-required': false, 'aria-readonly': props.readOnly && 'true' })}
      ${spread({}, { value: position })}
      @input=${send}
      @click=${takeFirst}
      @keydown=${takeFirst}
    />
    <span class="sf-amount" aria-hidden="true">${text}</span>
  `;
  return withClearButton(props, slider);
}

import { html, nothing, type TemplateResult } from 'lit';
import { sliderScale } from '../../../model/src/widgets/slider-scale.js';
import type { Binding } from '../field/binding.js';
import { live } from '../kit.js';
import { boxText } from '../model.js';
import type { WidgetProps } from './contract.js';
import { spread } from './control-attributes.js';

/** A slider is always somewhere on its scale, so the text beside it tells the true value, or that there is none. */
export function range(props: WidgetProps, { language, field }: Binding): TemplateResult {
  const { min, max, step } = sliderScale(props);
  const isSet = typeof props.value === 'number';
  const position = String(isSet ? props.value : min);
  const text = isSet ? props.text : language.msg('Not set', { id: 'notSet' });
  const send = ({ target }: Event) => {
    const slider = target as HTMLInputElement;
    // A slider knows no `readonly`.
    if (props.readOnly) slider.value = position;
    else props.setText(boxText(language, field, slider.valueAsNumber));
  };
  // The first stop is where an empty slider stands already, so taking it fires no `input`.
  const takeFirst = (event: Event) => {
    const isTaking = !(event instanceof KeyboardEvent) || /^(Home|Arrow(Left|Down))$/.test(event.key);
    if (!isSet && isTaking) send(event);
  };
  return html`
    <input
      type="range"
      class=${isSet ? nothing : 'sf-blank'}
      min=${min}
      max=${max}
      step=${step}
      aria-valuetext=${text}
      ${spread({ ...props.attributes, 'aria-required': false, 'aria-readonly': props.readOnly && 'true' })}
      .value=${live(position)}
      @input=${send}
      @click=${takeFirst}
      @keydown=${takeFirst}
    />
    <span class="sf-amount" aria-hidden="true">${text}</span>
  `;
}

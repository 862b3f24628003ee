import { html, nothing, type TemplateResult } from 'lit';
import type { Binding } from '../field/binding.js';
import { syncText } from '../field/sync-text.js';
import { choiceLabel, boxText, hintOf, numberKeyboard, textOf, typeText, type Control } from '../model.js';
import { controlAttributes } from './control-attributes.js';

const TYPES: Partial<Record<Control, string>> = {
  password: 'password',
  email: 'email',
  url: 'url',
  date: 'date',
  time: 'time',
  'date-time': 'datetime-local',
};

export function onTyping({ view, field }: Binding): (event: Event) => void {
  return ({ target }) => {
    const { value, validity, type } = target as HTMLInputElement;
    view.edit((form) => typeText(form, field, value, validity.badInput && /date|time/.test(type)), true);
  };
}

/** One line of text. A number is text too: `type="number"` hides what it cannot read, and changes on a scroll. */
export function textBox(binding: Binding): TemplateResult {
  const { field, language, control, id } = binding;
  const { suggestions } = field.shape.applied;
  const text = textOf(language, field);
  const type = TYPES[control!] ?? 'text';
  const onInput = onTyping(binding);
  // A date control fires no event while it holds only a part of a date.
  const onBlur = (event: Event) => {
    const isPartial = (event.target as HTMLInputElement).validity.badInput;
    if (/date|time/.test(type) && isPartial !== !!field.state.fault) onInput(event);
  };
  const attributes = {
    type,
    readonly: binding.readOnly,
    placeholder: hintOf(language, field),
    inputmode: control === 'number' && numberKeyboard(field),
    dir: type === 'text' && control !== 'number' && 'auto',
    list: suggestions.length > 0 && `${id}-s`,
    step: type.includes('time') && /:.*:/.test(text) && '1',
    max: type.includes('date') && (type === 'date' ? '9999-12-31' : '9999-12-31T23:59'),
  };
  return html`
    <input part="control" ${controlAttributes(binding, attributes)} ${syncText(text)} @input=${onInput} @blur=${onBlur} />
    ${suggestions.length > 0 ? drawSuggestions(binding) : nothing}
  `;
}

function drawSuggestions({ field, language, id }: Binding): TemplateResult {
  const options = field.shape.applied.suggestions.map(
    (choice) =>
      html`<option value=${boxText(language, field, choice.value)}>${choiceLabel(language, choice).text}</option>`,
  );
  return html`<datalist id="${id}-s">${options}</datalist>`;
}

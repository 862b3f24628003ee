import { html, nothing, type TemplateResult } from 'lit';
import type { Binding } from '../field/binding.js';
import { syncText } from '../field/sync-text.js';
import { choiceLabel, boxText, dateLimit, hintOf, numberKeyboard, textOf, typeText, type Control } from '../model.js';
import { controlAttributes, type Attributes } from './control-attributes.js';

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
export function textBox(binding: Binding, own?: Attributes): TemplateResult {
  const { field, language, control, id } = binding;
  const { suggestions } = field.shape.applied;
  const text = textOf(language, field);
  const type = TYPES[control!] ?? 'text';
  const isDate = /date|time/.test(type);
  const onInput = onTyping(binding);
  // No input event comes while a date control holds only a part of a date, nor from some password managers.
  const catchUp = (event: Event) => {
    const { validity, value } = event.target as HTMLInputElement;
    const isDone = event.type === 'blur' || (event as KeyboardEvent).key === 'Enter';
    if (event.type === 'change' ? value !== text : isDone && isDate && validity.badInput !== !!field.state.fault)
      onInput(event);
  };
  // A date control ignores a paste, and any other box drops its line breaks.
  const onPaste = (event: ClipboardEvent & DragEvent) => {
    const box = event.target as HTMLInputElement;
    const pasted = (event.clipboardData ?? event.dataTransfer!).getData('text');
    if (binding.readOnly || !(isDate ? /./ : /[\r\n]/).test(pasted.trim())) return;
    event.preventDefault();
    binding.view.waitFor(import('./paste.js').then(({ paste }) => paste(binding, box, pasted)));
  };
  const attributes = {
    type,
    readonly: binding.readOnly,
    placeholder: hintOf(language, field),
    inputmode: control === 'number' && numberKeyboard(field),
    // Right to left, -7 would read 7- and an address would fall apart.
    dir: /number|email|url/.test(control!) ? 'ltr' : type === 'text' && 'auto',
    list: suggestions.length > 0 && `${id}-s`,
    step: type.includes('time') && /:.*:/.test(text) && '1',
    min: isDate && dateLimit(language, field, 'Minimum'),
    max:
      (isDate && dateLimit(language, field, 'Maximum')) ||
      (type.includes('date') && (type === 'date' ? '9999-12-31' : '9999-12-31T23:59')),
    ...own,
  };
  return html`
    <input part="control" ${controlAttributes(binding, attributes)} ${syncText(text)} @input=${onInput} @change=${catchUp} @blur=${isDate ? catchUp : nothing} @keydown=${isDate ? catchUp : nothing} @paste=${onPaste} @drop=${onPaste} />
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

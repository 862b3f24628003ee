import { html, nothing, type TemplateResult } from 'lit';
import type { Binding } from '../field/binding.js';
import { wrapperAround } from '../field/field-element.js';
import { refinements } from '../field/on-demand.js';
import { drawnTexts, syncText } from '../field/sync-text.js';
import { hintOf, numberKeyboard, setValue, textOf, typeText, type Control } from '../model.js';
import { controlAttributes, type Attributes } from './control-attributes.js';

const TYPES: Partial<Record<Control, string>> = {
  password: 'password',
  email: 'email',
  url: 'url',
  date: 'date',
  time: 'time',
  'date-time': 'datetime-local',
};

const DATE_TYPE = /date|time/;

export function onTyping(event: Pick<Event, 'type' | 'target'>): void {
  const { view, field } = wrapperAround(event.target)!;
  const { value, validity, type } = event.target as HTMLInputElement;
  // Some password managers send only a change event. So does a box that a load takes away, with its old text.
  if (event.type !== 'change' || value !== drawnTexts.get(event.target!))
    view.edit((form) => typeText(form, field, value, validity.badInput && DATE_TYPE.test(type)), true);
}

/** A date control ignores a paste, and any other box drops its line breaks. */
function onPaste(event: ClipboardEvent | DragEvent): void {
  const box = event.target as HTMLInputElement;
  const { view, field } = wrapperAround(box)!;
  const pasted = ((event as ClipboardEvent).clipboardData ?? (event as DragEvent).dataTransfer!).getData('text');
  if (box.readOnly || !(DATE_TYPE.test(box.type) ? /./ : /[\r\n]/).test(pasted.trim())) return;
  event.preventDefault();
  const keepAsText = () => view.edit((form) => setValue(form, field, box.value + pasted));
  view.waitFor(import('./paste.js').then(({ paste }) => paste(view, field, box, pasted), keepAsText));
}

/** One line of text. A number is text too: `type="number"` hides what it cannot read, and changes on a scroll. */
export function textBox(binding: Binding, own?: Attributes): TemplateResult {
  const { field, language, control, id } = binding;
  const text = textOf(language, field);
  const type = TYPES[control!] ?? 'text';
  const suggestions = field.shape.applied.suggestions.length > 0 && refinements(binding)?.drawSuggestions(binding);
  const [ofDate, onDate] = (DATE_TYPE.test(type) && refinements(binding)?.refineDateBox(binding, type, text)) || [];
  const attributes = {
    type,
    readonly: binding.readOnly,
    placeholder: hintOf(language, field),
    inputmode: control === 'number' && numberKeyboard(field),
    // Right to left, -7 would read 7- and an address would fall apart.
    dir: /number|email|url/.test(control!) ? 'ltr' : type === 'text' && 'auto',
    list: suggestions && `${id}-s`,
    ...ofDate,
    ...own,
  };
  const handlers = { oninput: onTyping, onchange: onTyping, onpaste: onPaste, ondrop: onPaste, ...onDate };
  return html`<input ${controlAttributes(binding, attributes, handlers)} ${syncText(text)} />${suggestions || nothing}`;
}

import { html, type TemplateResult } from 'lit';
import type { Binding } from '../field/binding.js';
import { adoptStyles, optionsStyles } from '../kit.js';
import { textOf } from '../model.js';
import { clearButton } from './clear-button.js';
import type { WidgetProps } from './contract.js';
import { radio } from './radio.js';
import { range } from './range.js';
import { watchParts } from './whole.js';
import { widgetProps } from './widget-props.js';

/** Hidden fields that have had an error, by their state: they must not vanish while it is being mended. */
const revealed = new WeakSet<object>();

function clearable(widget: (props: WidgetProps, binding: Binding) => unknown) {
  return (binding: Binding): TemplateResult =>
    html`<div class="sf-box">${widget(widgetProps(binding), binding)}${clearButton(binding)}</div>`;
}

function hide(binding: Binding): void {
  const { field, language } = binding;
  if (field.all().some(({ messages }) => messages.length > 0)) revealed.add(field.state);
  if (revealed.has(field.state)) return;
  watchParts(field);
  binding.control = 'hidden';
  binding.widget = () =>
    html`<input type="hidden" part="control" name=${field.pointer} value=${textOf(language, field)} />`;
}

/** Has a field drawn by a built-in widget that suits its kind. The model itself attends to those for text. */
export function applyBuiltIn(binding: Binding, name: string): void {
  const { kind, value } = binding.field;
  if (name === 'hidden') return hide(binding);
  if (name === 'switch') binding.attributes = { ...binding.attributes, role: 'switch' };
  if (name === 'range' && typeof (value ?? 0) === 'number') binding.widget = clearable(range);
  if (name === 'radio' && kind === 'choice') {
    adoptStyles(binding.view, optionsStyles);
    binding.control = 'boxes';
    binding.widget = clearable(radio);
  }
  if (name === 'tags' || name === 'select' || name === 'combobox') {
    if (kind !== 'boolean') binding.control = kind === 'choice' ? name : 'tags';
  }
}

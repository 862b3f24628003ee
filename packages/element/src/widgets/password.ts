import { html, type TemplateResult } from 'lit';
import type { Binding } from '../field/binding.js';
import { adoptStyles, boxStyles, iconButton } from '../kit.js';
import { textBox } from './text-box.js';

const EYE = 'M1 8q7-9 14 0q-7 9-14 0M6.5 8a1.5 1.5 0 1 0 3 0a1.5 1.5 0 1 0-3 0';

/** By the field's state, so that a load hides the password again. */
const revealed = new WeakSet<object>();

export function password(binding: Binding): TemplateResult {
  const { field, view, language, disabled } = binding;
  const isShown = revealed.has(field.state);
  const name = isShown
    ? language.msg('Hide password', { id: 'hidePassword' })
    : language.msg('Show password', { id: 'showPassword' });
  const press = () => {
    if (!revealed.delete(field.state)) revealed.add(field.state);
    field.listener?.();
  };
  adoptStyles(view, boxStyles);
  // A spell checker may send the text elsewhere.
  const box = textBox(binding, { type: isShown ? 'text' : 'password', spellcheck: 'false', autocapitalize: 'none' });
  return html`<div class="sf-box sf-inset">${box}${iconButton('reveal', name, isShown ? `${EYE}M3 2l10 12` : EYE, disabled, press)}</div>`;
}

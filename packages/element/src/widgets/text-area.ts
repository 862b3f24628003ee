import { html, type TemplateResult } from 'lit';
import type { Binding } from '../field/binding.js';
import { syncText } from '../field/sync-text.js';
import { hintOf, textOf } from '../model.js';
import { controlAttributes } from './control-attributes.js';
import { onTyping } from './text-box.js';

/** Text with line breaks, or JSON. */
export function textArea(binding: Binding): TemplateResult {
  const { field, language, control } = binding;
  const text = textOf(language, field);
  const attributes = {
    readonly: binding.readOnly,
    placeholder: hintOf(language, field),
    rows: String(Math.max(control === 'json' ? 1 : 3, text.split('\n', 12).length)),
    spellcheck: control === 'json' && 'false',
    dir: control === 'json' ? 'ltr' : 'auto',
  };
  return html`<textarea ${controlAttributes(binding, attributes, { oninput: onTyping })} ${syncText(text)}></textarea>`;
}

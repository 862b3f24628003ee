import { str } from '@lit/localize';
import { nothing, type TemplateResult } from 'lit';
import type { Binding } from '../field/binding.js';
import { CROSS, iconButton } from '../kit.js';
import { setValue } from '../model.js';

/** The way back to no answer, for a control that has none of its own. */
export function clearButton(binding: Binding): TemplateResult | typeof nothing {
  const { field, view, language, name } = binding;
  if (binding.readOnly || (field.required && !field.shape.nullable) || (field.value ?? null) === null) return nothing;
  return iconButton('clear', language.msg(str`Clear ${name}`, { id: 'clear' }), CROSS, binding.disabled, () => {
    binding.edit(setValue, undefined);
    view.focus(field);
  });
}

import { html, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import type { Binding } from '../field/binding.js';
import { check, isUnanswered } from '../model.js';
import { controlAttributes } from './control-attributes.js';

/** A checkbox knows no `readonly`. */
export function guardReadOnly({ readOnly }: Binding): (event: Event) => void {
  return (event) => readOnly && event.preventDefault();
}

export function checkbox(binding: Binding): TemplateResult {
  const { field } = binding;
  const attributes = {
    'aria-required': field.required && !!field.shape.choices && 'true',
    'aria-readonly': binding.readOnly && 'true',
  };
  return html`
    <input
      part="control"
      type="checkbox"
      ${controlAttributes(binding, attributes)}
      .checked=${live(field.value === true)}
      .indeterminate=${live(isUnanswered(field))}
      @click=${guardReadOnly(binding)}
      @change=${({ target }: Event) => binding.edit(check, (target as HTMLInputElement).checked)}
    />
  `;
}

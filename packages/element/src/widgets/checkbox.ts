import { html, type TemplateResult } from 'lit';
import type { Binding } from '../field/binding.js';
import { wrapperAround } from '../field/field-element.js';
import { check, isUnanswered } from '../model.js';
import { controlAttributes } from './control-attributes.js';

/** A checkbox knows no `readonly`. */
export function guardReadOnly(event: Event): void {
  if ((event.target as Element).hasAttribute('aria-readonly')) event.preventDefault();
}

function onChange({ target }: Event): void {
  const { view, field } = wrapperAround(target)!;
  view.edit((form) => check(form, field, (target as HTMLInputElement).checked));
}

export function checkbox(binding: Binding): TemplateResult {
  const { field } = binding;
  const attributes = {
    'aria-required': field.required && !!field.shape.choices && 'true',
    'aria-readonly': binding.readOnly && 'true',
  };
  const properties = {
    checked: field.value === true,
    indeterminate: isUnanswered(field),
    onclick: guardReadOnly,
    onchange: onChange,
  };
  return html`<input type="checkbox" ${controlAttributes(binding, attributes, properties)} />`;
}

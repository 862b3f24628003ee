import { html, nothing, type TemplateResult } from 'lit';
import type { Extension } from '../extensions/extension.js';
import type { Binding } from '../field/binding.js';
import { adoptStyles, optionsStyles } from '../kit.js';
import { choiceLabel, isChosen, offeredChoices, toggle, type Choice } from '../model.js';
import { guardReadOnly } from './checkbox.js';
import { controlAttributes } from './control-attributes.js';
import { WIDGETS } from './widgets.js';

/** One box for each choice of a list, or for each flag of a bit mask. */
export function checkboxes(binding: Binding): TemplateResult {
  const { field, language } = binding;
  const attributes = {
    id: false,
    'aria-required': false,
    'aria-labelledby': false,
    'aria-describedby': false,
    'aria-readonly': binding.readOnly && 'true',
  };
  const drawBox = (choice: Choice) => {
    const { text, lang } = choiceLabel(language, choice);
    const checked = isChosen(field, choice);
    const disabled = binding.disabled || (choice.disabled && !checked);
    const properties = {
      checked,
      onclick: guardReadOnly,
      onchange: ({ target }: Event) => binding.edit(toggle, choice, (target as HTMLInputElement).checked),
    };
    return html`<label lang=${lang ?? nothing}><input type="checkbox" ${controlAttributes(binding, { ...attributes, disabled }, properties)} />${text}</label>`;
  };
  adoptStyles(binding.view, optionsStyles);
  return html`<div class="sf-options">${offeredChoices(field).map(drawBox)}</div>`;
}

/** Loaded ahead for a schema that may need it, a group is drawn in the same update as the fields around it. */
export function extend(): Extension {
  WIDGETS.checkboxes = checkboxes;
  return { settings: () => ({}) };
}

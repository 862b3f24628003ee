import { html, nothing, type TemplateResult } from 'lit';
import type { Binding } from '../field/binding.js';
import { wrapperAround } from '../field/field-element.js';
import { syncElement } from '../field/sync-element.js';
import { choiceLabel, choose, chosenIn, detailOf, hintOf, offeredChoices } from '../model.js';
import { controlAttributes, setAttributes } from './control-attributes.js';

/** The choice is found by its position, so that every JSON value keeps its type. */
function onChange({ target }: Event): void {
  const { view, field } = wrapperAround(target)!;
  view.edit((form) => choose(form, field, offeredChoices(field)[(target as HTMLSelectElement).selectedIndex - 1]));
}

export function select(binding: Binding): TemplateResult {
  const { field, language, readOnly } = binding;
  const offered = offeredChoices(field);
  const chosen = chosenIn(field, offered);
  // A select knows no `readonly`, so it offers nothing else.
  const choices = readOnly ? [chosen] : [undefined, ...offered];
  const detail = chosen && detailOf(language, chosen.branch, [choiceLabel(language, chosen)]);
  const placeholder = language.freeText(field.ui.placeholder)?.text;
  // Plain nodes, as a template for each option would take more memory than all the rest of the field.
  const syncOptions = (box: HTMLSelectElement, before?: string) => {
    const options = choices.map((choice) => {
      const label = choice && choiceLabel(language, choice);
      const value = typeof choice?.value === 'object' ? JSON.stringify(choice.value) : String(choice?.value ?? '');
      return [label?.text ?? placeholder, value, label?.lang, choice?.disabled] as const;
    });
    const drawn = JSON.stringify(options);
    if (drawn !== before) {
      box.replaceChildren();
      for (const [text, value, lang, disabled] of options)
        setAttributes(box.appendChild(new Option(text, value)), { lang, disabled });
    }
    box.selectedIndex = choices.indexOf(chosen);
    return drawn;
  };
  const hint = !chosen && !placeholder && hintOf(language, field);
  const note = hint
    ? html`<span class="sf-hint">${hint}</span>`
    : detail && html`<p class="sf-detail" lang=${detail.lang ?? nothing}>${detail.text}</p>`;
  const attributes = { 'aria-readonly': readOnly && 'true' };
  return html`<select ${controlAttributes(binding, attributes, { onchange: readOnly ? null : onChange })} ${syncElement(syncOptions)}></select>${note ?? nothing}`;
}

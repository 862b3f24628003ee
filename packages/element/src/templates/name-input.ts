import { html, type TemplateResult } from 'lit';
import type { Attributes, FormField } from '#model';
import type { FormView } from '../contract/view.js';
import { spread, type Properties } from '../dom/spread.js';
import { withSuggestions } from '../dom/with-suggestions.js';

/** The input that shows and changes the name of a map's entry. */
export function renderNameInput(field: FormField, view: FormView, own: Attributes): TemplateResult {
  const { text, suggestions } = field.entryName!;
  const id = `${field.id}-n`;
  const textOf = ({ target }: Event) => (target as HTMLInputElement).value;
  const attributes = {
    ...own,
    placeholder: own['aria-label'],
    list: suggestions?.[0] && id,
    readonly: field.readOnly,
  };
  const properties: Properties = {
    text,
    oninput: (event) => field.setNameText(textOf(event)),
    onkeydown(event) {
      if (event.key === 'Enter' && !event.isComposing) field.rename(textOf(event));
    },
    onchange(event) {
      const typed = textOf(event);
      view.afterPress(() => field.rename(typed));
    },
  };
  const input = html`<input part="key" dir="auto" autocomplete="off" ${spread(attributes, properties)} />`;
  return withSuggestions(input, id, suggestions);
}

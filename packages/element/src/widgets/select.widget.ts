import { html, type TemplateResult } from 'lit';
import type { BuiltInWidgets, WidgetProps } from '../contract/widget.js';
import { renderDetail } from '../dom/render-text.js';
import { spread, type Content } from '../dom/spread.js';
import { valueAttribute } from './choice-value.js';

function select({ field, view, attributes, choices, options, placeholder, readOnly }: WidgetProps): TemplateResult {
  const chosen = choices!.find(({ selected }) => selected);
  // A select knows no `readonly`, so it offers nothing else.
  const listed = readOnly ? [chosen] : [undefined, ...choices!];
  const prompt = options.placeholder === undefined ? undefined : placeholder;

  const content: Content = listed.map((choice) => [
    'option',
    { value: choice ? valueAttribute(choice) : '', lang: choice?.lang, disabled: choice?.disabled },
    choice?.label ?? prompt,
  ]);
  // The choice is found by its position, so that every JSON value keeps its type.
  const onchange = ({ target }: Event) => {
    const choice = listed[(target as HTMLSelectElement).selectedIndex];
    if (choice) choice.choose();
    else field.setValue(undefined);
  };

  const hint = !chosen && !prompt && placeholder;
  const note = hint ? html`<span class="sf-hint">${hint}</span>` : renderDetail(view, chosen?.description);
  return html`<select ${spread({ ...attributes, 'aria-readonly': readOnly && 'true' }, { onchange, selectedIndex: listed.indexOf(chosen) }, content)}></select>${note}`;
}

export default {
  select: {
    kinds: ['choice', 'boolean', 'checkboxes'],
    instead: ({ kind }) => (kind === 'boolean' ? 'checkbox' : kind === 'checkboxes' && 'tags'),
    render: select,
  },
} satisfies BuiltInWidgets;

import { html } from 'lit';
import type { FrameProps } from '../contract/template.js';
import { spread, type Content } from '../dom/spread.js';
import { hidesLabel, trimmed } from './frame.js';
import { groupTemplate } from './group.js';

const MARK: Content[number] = ['span', { class: 'sf-required', 'aria-hidden': 'true' }];

export function fieldTemplate(props: FrameProps): unknown {
  const { field, id, label, required, nameInput, control, buttons, errors, description, help, notes } = props;
  if (props.grouped) return groupTemplate(props);
  const after = trimmed([buttons, errors, description, help, notes]);
  const attributes = { for: id, lang: field.texts.label?.lang, class: hidesLabel(field, true) && 'sf-quiet' };
  // No white space between the parts: each run of it would be one more node in every field.
  return html`<label part="label" ${spread(attributes, undefined, required ? [label, MARK] : [label])}></label>${nameInput}${control}${after}`;
}

import { html, type TemplateResult } from 'lit';
import type { WidgetProps } from '../contract/widget.js';
import { spread, type Attributes } from '../dom/spread.js';
import { sendText } from './text-input.js';

const LONG_TEXT = 20_000;

/** Text with line breaks, or JSON. */
export function textArea(props: WidgetProps, own?: Attributes): TemplateResult {
  const { field, text, options, placeholder, readOnly } = props;
  const isJson = field.control === 'json';
  const attributes = {
    readonly: readOnly,
    placeholder,
    rows: String((!isJson && options.rows) || Math.max(isJson ? 1 : 3, text.split('\n', 12).length)),
    spellcheck: isJson && 'false',
    // For `auto`, Chromium looks at the whole text again with each line that it adds.
    dir: isJson ? 'ltr' : text.length < LONG_TEXT && 'auto',
    ...own,
    ...props.attributes,
  };
  return html`<textarea ${spread(attributes, { text, oninput: sendText(field) })}></textarea>`;
}

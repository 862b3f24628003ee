import type { TemplateResult } from 'lit';
import { dateInWords } from '#model';
import type { WidgetProps } from '../../contract/widget.js';
import { textInput } from '../text-input.js';

/** A date control would be in the browser's language, and show its pattern while it is empty. */
export function writtenDate(props: WidgetProps): TemplateResult {
  const { readOnly, value, lang, text } = props;
  return textInput({ ...props, text: (readOnly && dateInWords(`${value}`, lang)) || text });
}

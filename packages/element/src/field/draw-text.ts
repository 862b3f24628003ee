import { html } from 'lit';
import type { Text } from '../model.js';

/** A text, marked if it is not in the form's language. */
export function drawText({ text, lang }: Text): unknown {
  return lang ? html`<span lang=${lang}>${text}</span>` : text;
}

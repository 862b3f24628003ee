import { css } from 'lit';
import { adoptStyles } from '../kit.js';
import type { Extension } from './extension.js';
import type { SchemaFormElement } from '../schema-form-element.js';
import type { View } from '../view.js';
import { styles } from '../styles/styles.js';

const lightStyles = css`
  :host {
    font-family: var(--sf-font, inherit);
  }
  .sf:has(~ [slot='actions']) [part~='submit'] {
    display: none;
  }
`;

/** Gives a form that renders into the page the styles that a shadow root would hold. */
export function extend(_host: SchemaFormElement, view: View): Extension {
  for (const sheet of [...styles, lightStyles]) adoptStyles(view, sheet);
  return { settings: () => ({}) };
}

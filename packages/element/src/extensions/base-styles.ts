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

/** Gives the styles that Lit cannot: to a form that renders into the page, or that stands in another document. */
export function extend(host: SchemaFormElement, view: View): Extension {
  for (const sheet of host.lightDom ? [...styles, lightStyles] : styles) adoptStyles(view, sheet);
  return { settings: () => ({}) };
}

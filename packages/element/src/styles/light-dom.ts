import { adoptStyles } from '../adopt-styles.js';
import { css } from 'lit';
import type { Extension } from '../extensions/extension.js';
import type { SchemaFormElement } from '../schema-form-element.js';
import type { View } from '../view.js';
import { styles } from './styles.js';

const lightStyles = css`
  :host {
    font-family: var(--sf-font, inherit);
  }
  .sf:has(~ [slot='actions']) [part~='submit'] {
    display: none;
  }
`;

/** Stands in for the shadow root of a form that renders into the page: its styles, and its slot. */
export function extend(host: SchemaFormElement, view: View): Extension {
  for (const sheet of [...styles, lightStyles]) adoptStyles(view, sheet);
  host.addEventListener('click', (event) => {
    const button = (event.target as Element).closest<HTMLButtonElement>('button, input');
    const isAction = button?.closest('[slot="actions"]')?.parentNode === host;
    if (!isAction || button!.form || event.defaultPrevented) return;
    if (button!.type === 'submit') host.requestSubmit();
    if (button!.type === 'reset') host.reset();
  });
  return { settings: () => ({}) };
}

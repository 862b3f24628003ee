import { css } from 'lit';
import { quiet } from '../../layouts/styles/mixins.js';

export const items = css`
  .sf-document [data-pointer] {
    margin-top: var(--_gap);
  }
  .sf-document .sf-nest {
    padding: 0;
    border: 0;
  }
  .sf-document .sf-nest + * {
    padding-top: 0;
    border-top: 0;
  }
  .sf-document .sf-children {
    margin-top: 0;
  }
  /* Narrow, the control has a line of its own. */
  .sf-head {
    position: relative;
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto;
    align-items: start;
    gap: 0.125rem 0.5rem;
  }
  .sf-head > * {
    grid-column: 1 / -1;
    min-width: 0;
  }
  .sf-head > :is(.sf-term, .sf-tools) {
    grid-area: 1 / auto;
  }
  .sf-head > :not(.sf-term, .sf-tools) {
    margin-inline-start: 1.5rem;
  }
  .sf-term {
    display: flex;
    align-items: center;
    min-height: var(--_height);
  }
  .sf-term > [part~='label'],
  .sf-term:not(:has(> button)) > [part~='key'] {
    margin-inline-start: 1.25rem;
  }
  .sf-term [part~='label'] {
    font-size: 1em;
  }
  .sf-term > [part~='toggle'] {
    gap: 0.375rem;
    width: auto;
    min-width: 1.5rem;
    min-height: var(--_height);
    padding: 0 0.125rem;
  }
  .sf-document .sf-head :is(input:not([type='checkbox'], [type='radio'], [part~='add-property']), select) {
    padding-block: 0;
  }
  .sf-holder > .sf-head > .sf-term [part~='label'] {
    font-weight: 600;
  }
  .sf-absent > .sf-head > .sf-term [part~='label'] {
    color: var(--_muted);
    font-weight: 400;
  }
  .sf-document .sf-term > [part~='key'] {
    flex: 1;
    min-width: 0;
    padding-inline: 0.25rem;
  }
  .sf-term > [part~='key']:not(:hover, :focus, [aria-invalid]) {
    border-color: transparent;
    background: none;
  }
  .sf-value:not(:has(*)) {
    display: none;
  }
  .sf-single > .sf-head > .sf-value {
    min-height: var(--_height);
  }
  .sf-value {
    position: relative;
  }
  .sf-value > .sf-line-of-text,
  .sf-value > .sf-hint {
    flex: 0 1 auto;
    max-width: 100%;
  }
  .sf-value > .sf-preview {
    flex: 1 1 4rem;
    width: 0;
    cursor: pointer;
  }
  .sf-value > textarea {
    min-height: var(--_height);
    max-height: 20rem;
    padding-block: 0.2rem;
    font-family: ui-monospace, monospace;
    field-sizing: content;
  }
  .sf-number > .sf-item > .sf-head input {
    unicode-bidi: plaintext;
  }

  .sf-sheet > .sf-item > .sf-head > .sf-term {
    grid-area: 1 / 1 / auto / -2;
    min-height: 0;
  }
  .sf-head > .sf-tools {
    grid-column: -2;
  }
  .sf-sheet > .sf-item > .sf-head > .sf-value {
    grid-area: auto / 1 / auto / -1;
    min-height: 0;
    margin-inline-start: 1.5rem;
  }
  .sf-sheet > .sf-item > .sf-head > .sf-tools:not(:has(button)) {
    display: none;
  }
  .sf-holder > .sf-head {
    grid-template-columns: minmax(4.5rem, 1fr) minmax(1.5rem, max(35cqi, 7.5rem)) max-content;
  }
  .sf-holder > .sf-head > .sf-value {
    grid-area: 1 / 2;
  }
  /* With room, the controls of all levels stand in one column, as only the names are indented. */
  @container (min-width: 26rem) {
    .sf-item > .sf-head {
      grid-template-columns: max(4rem, 100% - 62cqi - 1rem) minmax(0, 1fr) minmax(5rem, auto);
    }
    .sf-head > .sf-term {
      padding-inline-end: 1rem;
    }
    .sf-item > .sf-head > .sf-value {
      grid-area: 1 / 2;
      min-height: var(--_height);
      margin: 0;
    }
    .sf-row > .sf-item > .sf-head {
      grid-template-columns: max(4rem, 100% - 62cqi - 1rem) minmax(0, 1fr) minmax(9rem, auto);
    }
  }
  /* The name of a plain row only counts it, which the eye does not need. */
  .sf-row > .sf-single > .sf-head > .sf-term {
    ${quiet}
  }
  .sf-row > .sf-single > .sf-head > .sf-value {
    grid-area: 1 / 1 / auto / -2;
    margin-inline-start: 1.5rem;
  }

  .sf-about {
    align-items: baseline;
    gap: 0 0.5rem;
    padding-bottom: 0.25rem;
    color: var(--_muted);
  }
  .sf-head > .sf-about {
    display: none;
  }
  .sf-head[data-current] > .sf-about,
  .sf-sheet > .sf-item > .sf-head > .sf-about {
    display: flex;
  }
  .sf-about > code {
    flex: 0 0 auto;
    max-width: 100%;
    font-size: 0.8125em;
  }
  .sf-about > [part~='description'] {
    flex: 1;
    min-width: 0;
  }
  .sf-removed {
    margin-block: 0;
    padding: 0;
  }
  .sf-removed > li {
    display: grid;
    grid-template-columns: auto minmax(0, 1fr) auto;
    align-items: center;
    gap: 0.5rem;
  }

  .sf-document .sf-item > .sf-closable {
    margin-inline-start: 0.5rem;
    padding-inline-start: min(0.5rem, 1cqi);
    border-inline-start: 1px solid var(--_rule);
  }
  .sf-document .sf-sheet > .sf-item > .sf-closable {
    margin: 0;
    padding: 0;
    border: 0;
  }
  [data-inherited] > .sf-item > .sf-head [part~='label'] {
    color: var(--_muted);
  }
  [data-inherited] > .sf-item > .sf-head :is([part~='control'], [part~='key']):not(:focus) {
    border-style: dashed;
    color: var(--_muted);
  }
  [data-inherited] > .sf-item > .sf-head [type='checkbox'] {
    --_fill: var(--_border);
  }
  .sf-document [data-changed] > .sf-set {
    position: relative;
  }
  [data-changed]:not(.sf-root) > .sf-item > .sf-head::before,
  .sf-document [data-changed] > .sf-set::before {
    content: '';
    position: absolute;
    inset-block: 0.25rem;
    inset-inline-start: -0.25rem;
    border-inline-start: 3px solid var(--_accent);
  }

  .sf-document .sf-tools button {
    min-width: 1.5rem;
    min-height: var(--_height);
    padding: 0 0.125rem;
  }
  .sf-document [part~='set-null'] {
    color: var(--_muted);
    font: 0.8125em ui-monospace, monospace;
  }
  .sf-document [part~='set-null'][aria-pressed='true'] {
    border-color: var(--_accent);
    color: var(--_accent);
  }
  /* With a mouse, only the field at hand shows its buttons. */
  @media (hover: hover) {
    .sf-head:not(:hover, :focus-within) > .sf-tools > :not([aria-pressed='true'], [part~='include'], [part~='inherit']) {
      opacity: 0;
    }
  }
`;

import { css } from 'lit';

export const structure = css`
  @layer base {
    .sf,
    p {
      margin: 0;
    }
    [data-pointer] {
      display: block;
      margin-top: var(--_gap);
      scroll-margin: 2rem;
    }
    .sf-nest,
    .sf-nest + .sf-property,
    .sf-actions {
      margin-top: calc(var(--_gap) * 1.25);
    }
    .sf-row,
    .sf-entry {
      margin-top: calc(var(--_gap) / 2);
    }
    .sf-root > .sf-set > * + .sf-children {
      margin-top: var(--_gap);
    }
    .sf-root,
    .sf-children > :first-child > :first-child {
      margin-top: 0;
    }
    .sf-leaf,
    .sf-set {
      display: flex;
      flex-wrap: wrap;
      align-items: center;
      gap: 0.25rem 0.5rem;
      min-width: 0;
      margin-inline: 0;
      padding: 0;
      border: 0;
    }
    .sf-leaf > :where(:not(button)),
    .sf-set > :where(:not(button)) {
      box-sizing: border-box;
      flex: 0 0 100%;
      min-width: 0;
    }
    [part~='label'] {
      padding: 0;
      font-size: 0.9375em;
      font-weight: 500;
    }
    /* Floated, a legend is laid out like any other child. */
    legend {
      float: left;
    }
    /* A group's buttons share the line of its name. */
    .sf-nest > .sf-set > legend {
      flex: 1 1 50%;
      font-size: 1.125em;
      font-weight: 600;
    }
    .sf-nest:not(.sf-root) .sf-nest > .sf-set > legend {
      font-size: 1em;
    }
    .sf-nest.sf-root > .sf-set > legend {
      font-size: 1.5em;
      line-height: 1.2;
    }
    .sf-children {
      margin-top: 0.5rem;
    }
    /* Rules across set a group off, and a row is a card. Groups further in only step in, or they would crowd a phone. */
    :is(.sf-nest.sf-property, .sf-nest + .sf-property):not(.sf-children > :first-child > :first-child, .sf-nest:not(.sf-root) *) {
      padding-top: var(--_gap);
      border-top: 1px solid var(--_rule);
    }
    .sf-nest:is(.sf-row, .sf-entry) {
      padding: 0.5rem min(1rem, 2.5vw) min(1rem, 2.5vw);
      border: 1px solid var(--_rule);
      border-radius: var(--_radius);
    }
    .sf-nest:not(.sf-root) .sf-object.sf-property > .sf-set > .sf-children {
      padding-inline-start: min(1rem, 2.5vw);
    }
    :is(.sf-leaf, .sf-set) > [part~='control'] {
      flex: 1 1 7rem;
    }
    [data-pointer] [part~='key'] {
      flex: 0 0 max(7rem, 30%);
      font-weight: 600;
    }
    .sf .sf-buttons {
      display: flex;
      flex: none;
      margin-inline-start: auto;
    }
    .sf-leaf.sf-checkbox:not(.sf-entry) > input {
      order: -1;
    }
    .sf-leaf.sf-checkbox > label {
      flex: 1 1 50%;
      font: inherit;
    }
    .sf-leaf.sf-checkbox.sf-property > :is([part~='description'], [part~='help'], .sf-errors) {
      padding-inline-start: 1.75rem;
    }
    [part~='description'],
    [part~='help'],
    [part~='error'],
    .sf-detail,
    .sf-hint {
      color: var(--_muted);
      font-size: 0.875em;
    }
    p[part~='description'],
    [part~='help'] {
      white-space: pre-line;
    }
    [part~='error'],
    .sf-required {
      color: var(--_error);
      font-weight: 500;
    }
    .sf-required::after {
      content: ' *';
    }
    .sf[aria-busy='true'] [part~='submit'] {
      opacity: 0.7;
      cursor: progress;
    }
    .sf-notice {
      margin-bottom: calc(var(--_gap) * 1.5);
      padding: 0.75rem 1rem;
      border-inline-start: 4px solid var(--_error);
      border-radius: var(--_radius);
      background: #f03a2e14;
    }
    .sf-notice ul {
      margin: 0;
      padding-inline-start: 1rem;
    }
    .sf-notice li {
      margin-top: 0.375rem;
    }
    .sf-notice a {
      color: inherit;
    }
    /* A minus sign stays before its number in a right-to-left form. */
    .sf-number > input {
      unicode-bidi: plaintext;
    }
    /* Text of the other direction stays under its label. */
    :dir(rtl):not(.sf-json) > [dir] {
      text-align: right;
    }
    @media screen {
      .sf-long > div {
        content-visibility: auto;
        contain-intrinsic-block-size: auto 2400px;
        /* Containment clips, and focus rings need the room. */
        overflow-clip-margin: 0.5rem;
      }
    }
    @media print {
      .sf .sf-buttons,
      .sf-actions,
      [part~='add'] {
        display: none;
      }
    }
  }
  .sf-quiet {
    position: absolute;
    width: 1px;
    height: 1px;
    overflow: hidden;
    clip-path: inset(50%);
    white-space: nowrap;
  }
`;

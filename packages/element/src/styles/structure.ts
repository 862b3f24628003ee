import { css } from 'lit';

export const structure = css`
  .sf * {
    box-sizing: border-box;
  }
  [data-pointer] {
    display: block;
    scroll-margin: 2rem;
  }
  .sf p {
    margin: 0;
  }
  .sf-children > div > *,
  .sf-actions {
    margin-top: var(--_gap);
  }
  .sf-long > div {
    content-visibility: auto;
    contain-intrinsic-block-size: auto 2400px;
    /* Containment clips, and focus rings need the room. */
    overflow-clip-margin: 0.5rem;
  }
  .sf-leaf,
  .sf-set {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0.25rem 0.5rem;
    min-width: 0;
    margin: 0;
    padding: 0;
    border: 0;
  }
  :is(.sf-leaf, .sf-set) > * {
    flex: 0 0 100%;
    min-width: 0;
  }
  .sf :is([part~='label'], .sf-picker label) {
    padding: 0;
    font-weight: 600;
  }
  /* Floated, a legend is laid out like any other child. */
  .sf-set > legend {
    float: inline-start;
  }
  .sf-set:is(.sf-object, .sf-list) > legend {
    flex: 1 1 50%;
    font-size: 1.0625em;
  }
  .sf-set.sf-root:not(.sf-simple) > legend {
    font-size: 1.375em;
  }
  .sf-set:is(.sf-object, .sf-list) > :is(.sf-picker, .sf-detail, .sf-errors, .sf-children, [part~='add']) {
    order: 1;
  }
  .sf-set > .sf-children > :first-child > :first-child {
    margin-top: calc(var(--_gap) / 4);
  }
  .sf-root > .sf-children {
    margin-top: calc(var(--_gap) / 2);
  }
  /* One rule down the side marks a group, where boxes in boxes would crowd a phone. */
  .sf-object:not(.sf-root) > .sf-children {
    padding-inline-start: min(1rem, 3vw);
    border-inline-start: 2px solid var(--_rule);
  }
  .sf-list > .sf-children > div > :has(> :is(.sf-leaf, .sf-simple)),
  .sf-children > div > :has(> .sf-entry:is(.sf-leaf, .sf-simple)) {
    margin-top: calc(var(--_gap) / 2);
  }
  .sf-set.sf-row > legend {
    font-size: 1em;
  }
  .sf :is(.sf-leaf, .sf-set) > :is([part~='control'], [part~='key']) {
    flex: 1 1 7rem;
  }
  .sf :is(.sf-leaf, .sf-set) > [part~='key'] {
    flex-grow: 0.6;
    font-weight: 600;
  }
  .sf .sf-simple > .sf-picker {
    flex: 0 1 auto;
    max-width: 100%;
  }
  .sf .sf-simple > .sf-detail {
    order: 1;
  }
  .sf .sf-buttons {
    display: flex;
    flex: none;
    margin-inline-start: auto;
  }
  .sf .sf-leaf.sf-checkbox:not(.sf-entry) > input {
    order: -1;
  }
  .sf .sf-checkbox > input[type='checkbox'] {
    flex: none;
  }
  .sf-leaf.sf-checkbox > label {
    flex: 1 1 50%;
    font-weight: inherit;
  }
  .sf-leaf.sf-checkbox.sf-property > :is([part~='description'], .sf-errors) {
    padding-inline-start: 1.75rem;
  }
  .sf-options {
    display: flex;
    flex-wrap: wrap;
    gap: 0.375rem 1.25rem;
  }
  .sf-options label {
    display: flex;
    align-items: center;
    gap: 0.5rem;
    min-height: 1.5rem;
  }
  .sf-required {
    color: var(--_error);
  }
  [part~='description'],
  .sf-detail,
  .sf-hint {
    color: var(--_muted);
    font-size: 0.875em;
  }
  p[part~='description'],
  details[part~='description'][open] {
    white-space: pre-line;
  }
  [part~='description'] summary {
    display: inline;
    cursor: pointer;
  }
  [part~='description']:not([open]) summary::after {
    content: attr(data-more);
    margin-inline-start: 0.5em;
    color: var(--_accent);
    text-decoration: underline;
  }
  [part~='error'] {
    color: var(--_error);
    font-size: 0.875em;
    font-weight: 500;
  }
  .sf-notice {
    margin-bottom: var(--_gap);
    padding: 0.75rem 1rem;
    border: 1px solid var(--_error);
    border-inline-start-width: 4px;
    border-radius: var(--_radius);
  }
  .sf-notice ul {
    margin: 0.25rem 0 0;
    padding-inline-start: 1.25rem;
  }
  .sf-notice li {
    padding-block: 0.125rem;
  }
  .sf-notice a {
    color: var(--_error);
  }
  .sf .sf-quiet,
  .sf-anchor {
    position: absolute;
    width: 1px;
    height: 1px;
    overflow: hidden;
    clip-path: inset(50%);
    white-space: nowrap;
  }
`;

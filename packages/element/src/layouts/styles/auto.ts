import { css, unsafeCSS } from 'lit';

const widths = [4, 6, 10, 16, 20, 30, 40]
  .map((width) => `.sf-width-${width}{--_width:calc(${width}ch + 2.5rem)}`)
  .join('');

/** For the classes that an automatic layout gives. */
const rules = css`
  .sf-auto {
    --_width: initial;
  }
  .sf-root.sf-auto {
    max-width: 52rem;
  }
  .sf-auto :is(.sf-leaf, .sf-simple > .sf-set) > :is(input, .sf-box:not(.sf-drop, .sf-units, .sf-whole, :has(> .sf-options))) {
    max-width: var(--_width, 100%);
  }
  .sf-auto .sf-units > input {
    max-width: calc(var(--_width) + 2ch);
  }
  .sf .sf-auto :is(.sf-date, .sf-time, .sf-date-time):not(.sf-cells *) > input,
  .sf .sf-fit > select {
    flex: 0 1 auto;
    width: auto;
    min-width: 8rem;
    max-width: 100%;
  }
  .sf .sf-auto :is(.sf-leaf, .sf-simple > .sf-set) > .sf-buttons {
    margin-inline-start: 0;
  }
  .sf :is(.sf-auto, .sf-auto .sf-nest) > .sf-set > .sf-picker > select {
    width: auto;
    min-width: 12rem;
    max-width: 100%;
    justify-self: start;
  }
  .sf-auto .sf-layout > .sf-section:not(fieldset) + .sf-section:not(fieldset) {
    margin-top: var(--_gap);
  }

  .sf-auto .sf-leaf.sf-checkbox > label {
    max-width: max-content;
  }
  .sf-auto .sf-checkbox.sf-property:not(:has(> [part~='description'])) + .sf-checkbox:not(.sf-beside) {
    margin-top: calc(var(--_gap) / 2);
  }

  /* Floats let neighbours share a line with no element around them, so that none has to move. */
  .sf .sf-children > div:has(> .sf-beside) {
    display: flow-root;
  }
  .sf .sf-children > div:has(> .sf-beside) > :is(.sf-begins, :not(.sf-beside)) {
    clear: both;
  }
  .sf .sf-children > :first-child:has(> .sf-beside:first-child) {
    margin-top: calc(var(--_gap) * -1);
  }
  .sf .sf-beside:has(+ :not(.sf-beside)) {
    margin-bottom: var(--_gap);
  }
  .sf .sf-beside {
    float: inline-start;
    width: min-content;
    min-width: min(100%, max(var(--_width, 0rem), 8.5rem));
    max-width: 100%;
    margin-block-start: var(--_gap);
    margin-inline-end: 1rem;
  }
  .sf .sf-beside:is(.sf-date, .sf-time, .sf-date-time, .sf-fit) {
    min-width: 8.5rem;
  }
  /* The rule that ends a group must run above the whole line. */
  .sf .sf-nest + .sf-beside {
    padding-top: 0;
    border-top: 0;
  }
  .sf .sf-nest:has(+ .sf-beside):not(.sf-nest:not(.sf-root) *) {
    padding-bottom: var(--_gap);
    border-bottom: 1px solid var(--_rule);
  }
  .sf .sf-beside.sf-checkbox {
    width: max(50% - 1rem, min(100%, 20rem));
  }
  .sf .sf-beside.sf-checkbox:not(.sf-begins + *, .sf-begins) {
    margin-top: calc(var(--_gap) / 2);
  }
  .sf .sf-beside:not(.sf-checkbox) > label {
    white-space: nowrap;
  }
  .sf .sf-beside > select {
    max-width: 16rem;
  }
  .sf .sf-root[part~='read-only'] .sf-beside {
    float: none;
    width: auto;
  }
  .sf .sf-root[part~='read-only'] [data-pointer] {
    --_width: 100%;
  }
`;

export const auto = css`${unsafeCSS(widths)}${rules}`;

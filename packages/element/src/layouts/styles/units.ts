import { css } from 'lit';

/** A unit is joined to its control, so that it reads as a part of what is entered. */
export const unitStyles = css`
  .sf .sf-units {
    align-items: stretch;
    gap: 0;
  }
  .sf .sf-units > .sf-unit {
    display: flex;
    flex: none;
    align-items: center;
    padding-inline: 0.75rem;
    border: 1px solid var(--_border);
    border-radius: var(--_radius);
    background: #8882;
  }
  .sf .sf-unit:first-child {
    border-inline-end: 0;
  }
  .sf .sf-unit:last-child {
    border-inline-start: 0;
  }
  /* By left and right, as a control's text may have another direction than the form. */
  .sf .sf-units:dir(ltr) > :not(:first-child),
  .sf .sf-units:dir(rtl) > :is(.sf-unit:first-child, :has(+ .sf-unit)) {
    border-top-left-radius: 0 !important;
    border-bottom-left-radius: 0 !important;
  }
  .sf .sf-units:dir(rtl) > :not(:first-child),
  .sf .sf-units:dir(ltr) > :is(.sf-unit:first-child, :has(+ .sf-unit)) {
    border-top-right-radius: 0 !important;
    border-bottom-right-radius: 0 !important;
  }
  .sf .sf-units > :focus {
    position: relative;
  }
  .sf .sf-root[part~='read-only'] .sf-units > input {
    width: auto;
    margin-inline-end: 0.25em;
    field-sizing: content;
  }
  .sf .sf-root[part~='read-only'] .sf-unit {
    padding-inline: 0 0.25em;
    border: 0;
    background: none;
  }
`;

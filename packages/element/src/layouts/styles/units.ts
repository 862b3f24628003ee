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
  .sf .sf-units > :not(:first-child) {
    border-start-start-radius: 0 !important;
    border-end-start-radius: 0 !important;
  }
  .sf .sf-units > :is(.sf-unit:first-child, :has(+ .sf-unit)) {
    border-start-end-radius: 0 !important;
    border-end-end-radius: 0 !important;
  }
  .sf .sf-units > :focus {
    position: relative;
  }
  .sf .sf-root[part~='read-only'] .sf-unit {
    padding-inline: 0 0.25em;
    border: 0;
    background: none;
  }
`;

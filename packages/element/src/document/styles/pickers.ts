import { css } from 'lit';

export const pickers = css`
  .sf-value > .sf-pickers {
    display: flex;
    flex: 0 1 auto;
    flex-wrap: wrap;
    gap: 0.125rem 0.5rem;
    max-width: 100%;
  }
  .sf-pickers > .sf-picker {
    display: flex;
    align-items: center;
    gap: 0.5rem;
    min-width: 0;
  }
  .sf-pickers select {
    width: auto;
    max-width: 9.5rem;
    padding-inline: 0.375rem 1.75rem;
    border-color: var(--_rule);
    font-size: 0.875em;
  }
  .sf-head:not([data-current]) .sf-pickers > .sf-detail,
  .sf-small > .sf-detail {
    display: none;
  }
  /* Only its arrow, in the margin before the control. Its list has the names. */
  .sf-value > .sf-small {
    position: absolute;
    inset-block-start: 0;
    inset-inline-end: 100%;
    flex-wrap: nowrap;
    gap: 0;
  }
  .sf .sf-small select {
    width: 1.5rem;
    padding-inline: 1.5rem 0;
    border: 0;
    background-color: transparent;
    background-position: calc(50% - 3px), calc(50% + 3px);
    box-shadow: none;
    cursor: pointer;
  }
  @media (hover: hover) {
    .sf-head:not(:hover, :focus-within) .sf-small {
      opacity: 0;
    }
  }
`;

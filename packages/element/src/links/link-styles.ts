import { css } from 'lit';

export const linkStyles = css`
  .sf-links {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0.5rem;
  }
  .sf .sf-links > [part~='link'] {
    color: var(--_accent);
    font-size: 0.875em;
    font-weight: 500;
  }
  .sf-links > a {
    padding-block: 0.25rem;
    margin-inline-end: 0.25rem;
  }
  .sf .sf-links > button {
    border-color: var(--_rule);
  }
  .sf .sf-links > [aria-expanded='true'] {
    border-color: var(--_accent);
  }
  .sf-links > [part~='link-form'] {
    box-sizing: border-box;
    flex: 0 0 100%;
    min-width: 0;
    padding: min(1rem, 3vw);
    border: 1px solid var(--_rule);
    border-radius: var(--_radius);
  }
`;

/** For the shadow root of a link's form. The private tokens are inherited from the form around it. */
export const panelStyles = css`
  p {
    margin: 0 0 0.5rem;
    color: var(--_muted);
  }
  footer {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0.5rem 1rem;
  }
  button {
    min-height: var(--sf-control-height, 2.5rem);
    padding: 0 1.25rem;
    border: 1px solid transparent;
    border-radius: var(--_radius);
    background: var(--_fill);
    color: var(--_on-accent);
    font: inherit;
    font-weight: 600;
    cursor: pointer;
  }
  button.delete {
    background: var(--sf-error, #b3261e);
  }
  button:is(:disabled, [aria-disabled='true']) {
    opacity: 0.5;
    cursor: default;
  }
  a {
    color: var(--_accent);
  }
  :focus-visible {
    outline: 2px solid var(--_accent);
    outline-offset: 1px;
  }
  .failure {
    color: var(--_error);
  }
`;

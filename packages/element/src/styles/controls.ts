import { css } from 'lit';

export const controls = css`
  .sf :is(input, select, textarea, button) {
    margin: 0;
    color: inherit;
    font: inherit;
  }
  .sf :is(input:not([type='checkbox'], [type='radio']), select, textarea) {
    width: 100%;
    min-height: var(--_height);
    padding: 0.375rem 0.625rem;
    border: 1px solid var(--_border);
    border-radius: var(--_radius);
    background: var(--_surface);
    color: var(--sf-text, FieldText);
    text-overflow: ellipsis;
  }
  .sf textarea {
    resize: vertical;
  }
  .sf-json > textarea[part] {
    font-family: ui-monospace, monospace;
  }
  .sf :is([type='checkbox'], [type='radio']) {
    flex: none;
    width: 1.25rem;
    height: 1.25rem;
    accent-color: var(--_accent);
  }
  .sf ::placeholder {
    color: var(--_muted);
    font-weight: normal;
  }
  .sf [part][aria-invalid] {
    border-color: var(--_error);
    box-shadow: inset 0 0 0 1px var(--_error);
  }
  .sf [part]:is([readonly], [aria-readonly]) {
    border-color: var(--_rule);
    background: none;
  }
  .sf :focus-visible {
    outline: 2px solid var(--_accent);
    outline-offset: 1px;
  }
  .sf :disabled {
    opacity: 0.5;
    cursor: not-allowed;
  }
  .sf button {
    display: inline-flex;
    flex: none;
    align-items: center;
    justify-content: center;
    gap: 0.375rem;
    min-width: 2rem;
    min-height: 2rem;
    padding: 0 0.5rem;
    border: 1px solid transparent;
    border-radius: var(--_radius);
    background: none;
    stroke-width: 1.75;
    stroke-linecap: round;
    cursor: pointer;
  }
  .sf button:enabled:hover {
    background: var(--_rule);
  }
  .sf-buttons button:disabled {
    opacity: 0.25;
  }
  .sf :is([part~='add'], [part~='leave-empty']) {
    border-color: var(--_rule);
    color: var(--_accent);
    font-size: 0.875em;
    font-weight: 500;
  }
  .sf-children + [part~='add'],
  .sf [part~='leave-empty'] {
    margin-top: 0.25rem;
  }
  .sf button[part~='submit'],
  .sf button[part~='submit']:enabled:hover {
    min-height: var(--_height);
    padding: 0 1.5rem;
    background: var(--_accent);
    color: var(--_on-accent);
    font-weight: 600;
  }
  [part~='submit']:enabled:hover {
    filter: brightness(1.1);
  }
`;

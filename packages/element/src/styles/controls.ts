import { css } from 'lit';

/** In a layer, so that the styles of a widget or a layout win without a contest of selectors. */
export const controls = css`
  @layer base {
    input,
    select,
    textarea,
    button {
      box-sizing: border-box;
      min-height: var(--_height);
      margin: 0;
      padding: 0.25rem 0.75rem;
      border: 1px solid var(--_border);
      border-radius: var(--_radius);
      background: var(--_surface);
      color: var(--sf-text, inherit);
      font: inherit;
      text-overflow: ellipsis;
      accent-color: var(--_fill);
    }
    input,
    select,
    textarea {
      width: 100%;
    }
    select {
      --_line: #0000 38%, var(--_muted) 0 62%, #0000 0;
      padding-inline-end: 2rem;
      background: linear-gradient(45deg, var(--_line)) right 18px center / 6px 6px no-repeat,
        linear-gradient(-45deg, var(--_line)) right 12px center / 6px 6px no-repeat var(--_surface);
    }
    select:dir(rtl) {
      background-position-x: 12px, 18px;
    }
    textarea {
      padding-block: 0.5rem;
      resize: vertical;
    }
    /* The browser renders these two by the color-scheme, which a dark page may not have declared. */
    option {
      background: Field;
      color: FieldText;
    }
    ::-webkit-calendar-picker-indicator {
      filter: contrast(0);
    }
    .sf-exact textarea {
      field-sizing: content;
    }
    .sf-json > textarea {
      font-family: ui-monospace, monospace;
    }
    [type='checkbox'],
    [type='radio'] {
      flex: none !important;
      width: 1.25em;
      height: 1.25em;
      min-height: 0;
      padding: 0;
      border-radius: 25%;
    }
    [type='radio'] {
      border-radius: 50%;
    }
    [type='radio']:checked {
      border: 0.375em solid var(--_fill);
      background: var(--_on-accent);
    }
    [type='checkbox']:checked {
      --_line: #0000 40%, var(--_on-accent) 0 60%, #0000 0;
      border-color: var(--_fill);
      background: linear-gradient(45deg, var(--_line)) 22% 62% / 33% 33% no-repeat,
        linear-gradient(-45deg, var(--_line)) 78% 50% / 52% 52% no-repeat var(--_fill);
    }
    [type='checkbox']:indeterminate {
      border-color: var(--_border);
      background: linear-gradient(var(--_muted) 0 0) 50% / 50% 2px no-repeat;
    }
    @media (forced-colors: none) {
      select,
      [type='checkbox'],
      [type='radio'] {
        appearance: none;
      }
    }
    ::placeholder {
      color: var(--_muted);
      font-weight: 400;
    }
    [readonly],
    [aria-readonly]:not(:checked) {
      border-color: var(--_rule);
      background: none;
    }
    [aria-invalid] {
      border-color: var(--_error);
      outline-color: var(--_error) !important;
    }
    :focus-visible {
      outline: 2px solid var(--_accent);
      outline-offset: 1px;
    }
    button {
      display: inline-flex;
      align-items: center;
      justify-content: center;
      gap: 0.375rem;
      min-width: 2rem;
      min-height: 2rem;
      padding: 0 0.375rem;
      border-color: transparent;
      background: none;
      color: inherit;
      cursor: pointer;
    }
    .sf-icon {
      width: 16px;
      height: 16px;
      fill: none;
      stroke: currentColor;
      stroke-width: 1.5;
    }
    button:enabled:hover {
      box-shadow: inset 0 0 0 2rem #8882;
    }
    :disabled {
      opacity: 0.45;
      cursor: not-allowed;
    }
    [part~='add'],
    [part~='leave-empty'] {
      margin-top: 0.25rem;
      border-color: var(--_rule);
      color: var(--_accent);
      font-size: 0.875em;
      font-weight: 500;
    }
    [part~='submit'],
    .sf-primary {
      min-height: var(--_height);
      padding: 0 1.5rem;
      background: var(--_fill);
      color: var(--_on-accent);
      font-weight: 600;
    }
  }
`;

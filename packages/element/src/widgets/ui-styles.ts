import { css } from 'lit';

/** For the widgets that only a UI schema or the host brings in. */
export const uiStyles = css`
  .sf .sf-hidden {
    display: none !important;
  }
  .sf [part~='help'] {
    color: var(--_muted);
    font-size: 0.875em;
    white-space: pre-line;
  }
  .sf .sf-whole {
    display: block;
  }
  .sf .sf-options[role='radiogroup'] {
    display: flex;
    flex-wrap: wrap;
    column-gap: 1.25rem;
  }
  .sf .sf-stacked {
    flex-direction: column;
    align-items: start;
  }
  .sf .sf-box:has(> .sf-options) {
    align-items: start;
  }
  .sf .sf-options + [part~='clear'] {
    min-height: 1.5rem;
  }
  .sf .sf-box > input[type='range'][part] {
    flex: 1;
    padding: 0;
    border: 0;
    background: none;
    appearance: auto;
  }
  .sf [type='range'].sf-blank {
    filter: grayscale(1);
  }
  .sf .sf-amount {
    flex: none;
    min-width: 3ch;
    font-variant-numeric: tabular-nums;
    text-align: end;
  }
  .sf input[role='switch'][part] {
    --_knob: var(--_border, GrayText);
    width: 2.5rem;
    height: 1.5rem;
    border: 1px solid var(--_border, GrayText);
    border-radius: 1rem;
    background: radial-gradient(circle closest-side, var(--_knob) 70%, transparent 76%) left / 1.375rem no-repeat;
    appearance: none;
    forced-color-adjust: none;
  }
  .sf input[role='switch'][part]:checked {
    --_knob: var(--_on-accent, HighlightText);
    border-color: transparent;
    background-color: var(--_accent, Highlight);
  }
  .sf input[role='switch'][part]:is(:checked:dir(ltr), :not(:checked):dir(rtl)) {
    background-position: right;
  }
  .sf input[role='switch'][part]:indeterminate {
    background-position: center;
  }
  .sf input[role='switch'][part][aria-invalid] {
    border-color: var(--_error);
  }
  @media (forced-colors: active) {
    .sf input[role='switch'][part] {
      --_border: CanvasText;
      --_accent: Highlight;
      --_on-accent: HighlightText;
    }
  }
  .sf :has(> .sf-whole > .sf-draws-label) > [part~='label'],
  .sf :has(> .sf-whole > .sf-draws-description) > [part~='description'],
  .sf :has(> .sf-whole > .sf-draws-errors) > .sf-errors > [part~='error'] {
    display: none;
  }
`;

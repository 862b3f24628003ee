import { css } from 'lit';

export const recordStyles = css`
  [part~='proposal'] {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0.375rem 1rem;
    box-sizing: border-box;
    margin-block: 0.25rem;
    padding: 0.5rem 0.75rem;
    border-inline-start: 4px solid #d98a00;
    border-radius: var(--_radius);
    background: #f5a8001f;
    font-size: 0.875rem;
  }
  [part~='proposal'].sf-offer,
  .sf .sf-record-notice.sf-offer {
    border-color: var(--_accent);
    background: color-mix(in srgb, var(--_accent) 8%, transparent);
  }
  [part~='proposal-error'] {
    display: block;
    color: var(--_error);
    font-weight: 500;
  }
  .sf [part~='proposal'] > p,
  .sf .sf-record-notice > p {
    flex: 1 1 14rem;
    overflow-wrap: anywhere;
    margin: 0;
  }
  .sf-answers {
    display: flex;
    flex-wrap: wrap;
    gap: 0.5rem;
  }
  .sf .sf-record-notice {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0.375rem 1rem;
    margin: var(--_gap) 0 0;
  }
  /* With autosave nobody scrolls down to the button. */
  .sf-record-notices {
    position: sticky;
    z-index: 2;
    bottom: 0.75rem;
    border-radius: var(--_radius);
    background: Canvas;
    /* Canvas follows the color-scheme, which a dark page may not have declared. The text colour tells as well. */
    background: oklch(from currentColor clamp(0.22, (0.6 - l) * 1000, 1) 0 0);
  }
  .sf:has(.sf-undo) > .sf-record-notices {
    bottom: 4rem;
  }
  .sf:has(> .sf-record-notices) :is(input, select, textarea, button) {
    scroll-margin-bottom: 6rem;
  }
  @layer base {
    .sf-record-notice.sf-caution {
      border-color: #d98a00;
      background: #f5a8001f;
    }
    :is(.sf-answers, .sf-record-notice) > button {
      padding-inline: 0.75rem;
      border-color: var(--_border);
      font-weight: 500;
    }
  }
  @media print {
    .sf-answers,
    .sf-record-notices {
      display: none;
    }
  }
`;

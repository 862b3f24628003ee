import { css } from 'lit';

/** The public tokens, each read once. Colours follow the page's text and `color-scheme`, so they suit any page. */
export const theme = css`
  :host {
    display: block;
  }
  :host([hidden]),
  .sf [hidden] {
    display: none;
  }
  .sf {
    --_accent: var(--sf-accent, light-dark(#2456d6, #8fb0ff));
    --_on-accent: var(--sf-on-accent, light-dark(#fff, #0d1526));
    --_error: var(--sf-error, light-dark(#b3261e, #ff9d94));
    --_muted: var(--sf-muted, color-mix(in srgb, currentColor 72%, transparent));
    --_border: var(--sf-border, light-dark(#858b96, #7d8492));
    --_rule: color-mix(in srgb, currentColor 16%, transparent);
    --_surface: var(--sf-surface, light-dark(#fff, #1c1f26));
    --_radius: var(--sf-radius, 0.375rem);
    --_gap: var(--sf-gap, 1rem);
    --_height: var(--sf-control-height, 2.5rem);
    font-family: var(--sf-font, system-ui, sans-serif);
    line-height: 1.4;
    overflow-wrap: anywhere;
    margin: 0;
  }
`;

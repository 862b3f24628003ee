import { css } from 'lit';

/**
 * The public tokens, each read once. The colours are mixed with the page's text colour, which makes them dark on a
 * light page and light on a dark one, whether or not it declares a `color-scheme`.
 */
export const theme = css`
  :host {
    --_accent: var(--sf-accent, color-mix(in srgb, #2f6bff 70%, currentColor));
    --_on-accent: var(--sf-on-accent, #fff);
    --_fill: var(--sf-accent, #2a5fe0);
    --_error: var(--sf-error, color-mix(in srgb, #f03a2e 70%, currentColor));
    --_muted: var(--sf-muted, color-mix(in srgb, currentColor 55%, #888e));
    --_border: var(--sf-border, #858a94);
    --_rule: #8884;
    --_surface: var(--sf-surface, #88888808);
    --_radius: var(--sf-radius, 0.375rem);
    --_gap: var(--sf-gap, 1.125rem);
    --_height: var(--sf-control-height, 2.5rem);
    display: block;
    font-family: var(--sf-font, system-ui, sans-serif);
    line-height: 1.4;
    overflow-wrap: anywhere;
  }
  :host([density='compact']) {
    --_gap: var(--sf-gap, 0.625rem);
    --_height: var(--sf-control-height, 2rem);
    font-size: 0.875em;
  }
  :host([hidden]),
  [hidden=''] {
    display: none !important;
  }
`;

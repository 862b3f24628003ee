import { useTheme } from '@mui/material/styles';
import { useEffect } from 'react';
import type { FormView } from '#element';

/** For what stays the form's own, such as tabs, steps and the file box. `usePalette` supplies the `--_mui` properties. */
export const styles = `
  :host {
    --_accent: var(--sf-accent, var(--_mui-primary));
    --_fill: var(--_accent);
    --_on-accent: var(--sf-on-accent, var(--_mui-on-primary));
    --_error: var(--sf-error, var(--_mui-error));
    --_muted: var(--sf-muted, var(--_mui-muted));
    --_border: var(--sf-border, color-mix(in srgb, currentColor 26%, transparent));
    --_rule: var(--_mui-divider);
    --_surface: var(--sf-surface, transparent);
    --_radius: var(--sf-radius, var(--_mui-radius));
    --_height: var(--sf-control-height, 3.5rem);
    font-family: var(--sf-font, var(--_mui-font));
    color-scheme: var(--_mui-scheme);
  }
  :host([density='compact']), .sf-document, .sf-table { --_height: var(--sf-control-height, 2.5rem) }
  .sf-leaf, .sf-simple, .sf-nest { display: block }
  .sf-long > div, .sf-closable { overflow-clip-margin: 1rem }
  [part~='key'] { padding-inline: 0.875rem; font-weight: inherit }
  [part~='next'], [part~='back'], .sf-primary {
    padding-inline: 1rem;
    font-size: 0.875rem;
    font-weight: 500;
    letter-spacing: 0.03em;
    text-transform: var(--_mui-button-case);
  }
  [part~='tab'] { min-height: 3rem; font-size: 0.875rem; text-transform: var(--_mui-button-case) }
  [part~='description'], [part~='help'], [part~='error'] { font-size: 0.75rem; font-weight: 400 }
  [part~='control'] ~ .sf-errors, .sf-whole ~ .sf-errors { margin: 0.25rem 0.875rem 0 }
  [part~='add-property'], [part~='add-property']::placeholder { text-transform: var(--_mui-button-case) }
  [part~='add-property']:not(:placeholder-shown) { text-transform: none }
  .sf-undo { z-index: 2 }
  .sf-document { --_sheet: var(--sf-toolbar, transparent) }
  [part~='toolbar'] { backdrop-filter: blur(1rem) }
  /* Each cell has its floating label. */
  .sf-table > .sf-heads { display: none }
  .sf-turns, .sf-actions { --_height: 2.25rem }
  /* The submit button takes the place of Next. */
  .sf-root:has(.sf-last:not(.sf-root [data-pointer] *)) ~ .sf-actions {
    width: fit-content;
    margin-block-start: -2.25rem;
    margin-inline-start: auto;
  }
  .sf-units > .sf-whole, .sf-units > .sf-part > .sf-whole { flex: 1 }
  .sf .sf-units:has(.MuiInputAdornment-root) > .sf-unit { display: none }
`;

const applied = new WeakMap<HTMLElement, object>();

/** Hands MUI's palette to the form's own CSS. Every frame calls it, as a host may place fields without the root's. */
export function usePalette({ host }: FormView): void {
  const theme = useTheme();
  useEffect(() => {
    if (applied.get(host) === theme) return;
    applied.set(host, theme);
    // With `cssVariables`, these follow the colour scheme by themselves.
    const { palette } = theme.vars ?? theme;
    const { borderRadius } = theme.shape;
    const properties = {
      primary: palette.primary.main,
      'on-primary': palette.primary.contrastText,
      error: palette.error.main,
      muted: palette.text.secondary,
      divider: palette.divider,
      radius: typeof borderRadius === 'number' ? `${borderRadius}px` : borderRadius,
      scheme: theme.vars ? undefined : theme.palette.mode,
      font: theme.typography.fontFamily,
      'button-case': theme.typography.button.textTransform,
    };
    for (const [name, value] of Object.entries(properties)) host.style.setProperty(`--_mui-${name}`, value ?? null);
  }, [host, theme]);
}

import bootstrapCss from 'bootstrap/dist/css/bootstrap.css?inline';
import type { Theme } from 'schema-form';
import bootstrap from 'schema-form/themes/bootstrap';
import tailwind from 'schema-form/themes/tailwind';
import tailwindCss from './tailwind.css?inline';

const STAGE = '.stage { color: var(--bs-body-color) !important; background: var(--bs-body-bg) !important }';

/** The toolbar's themes, each with the CSS that an app of its kind has. */
export const THEMES: Record<string, { title: string; theme?: Theme; css?: string }> = {
  plain: { title: 'No theme' },
  bootstrap: { title: 'Bootstrap', theme: bootstrap, css: bootstrapCss + STAGE },
  tailwind: { title: 'Tailwind', theme: tailwind, css: tailwindCss },
};

const style = document.createElement('style');
let current = THEMES.plain!;

/** Gives the page a theme's CSS, and the forms that are made from now on the theme. */
export function switchTheme(name: string): void {
  const next = THEMES[name] ?? THEMES.plain!;
  if (next !== current) document.head.append(Object.assign(style, { textContent: next.css ?? '' }));
  current = next;
}

export function currentTheme(): Theme | undefined {
  return current.theme;
}

import { css } from 'lit';
import type { Theme } from '../contract/custom.js';
import { essential } from '../custom/custom-styles.js';
import { scopeCss } from '../custom/scope-css.js';
import { detailListStyles } from '../layouts/styles/detail-list.js';
import { layoutStyles } from '../layouts/styles/layout-styles.js';
import { rowToolStyles } from '../layouts/styles/row-tools.js';
import { unitStyles } from '../layouts/styles/units.js';
import { styles as markdown } from '../markdown/markdown.js';
import { SERVER_RENDERED, SERVER_ROOT } from '../posting/page.js';
import { recordStyles } from '../styles/record.js';
import { baseStyles, lightStyles } from '../styles/styles.js';
import { styles as checks } from '../templates/check-status.js';
import { styles as description } from '../templates/description.js';
import { styles as picker } from '../templates/picker.js';
import { styles as file } from '../widgets/file/file.js';
import { styles as color } from '../widgets/graphical/color.js';
import { styles as dateParts } from '../widgets/graphical/date-parts.js';
import { styles as toggle } from '../widgets/graphical/switch.js';
import { WIDGETS } from '../widgets/widgets.js';

const UNSTYLED = 'unstyled';

const withoutScript = css`
  /* Only the native control can say which file was chosen. */
  .sf .sf-drop > input[part][type] {
    padding-block: 1.95rem 0;
    padding-inline: 9rem 0.75rem;
    border: 0;
    background: none;
    font-size: 0.875em;
    opacity: 1;
  }
  ::file-selector-button {
    display: none;
  }
  /* From a fast server, the next page is there before the second click of a double click. */
  [part~='remove'],
  [part~='next'] {
    animation: sf-wait 0.4s;
  }
  @keyframes sf-wait {
    from,
    to {
      pointer-events: none;
    }
  }
  [type='checkbox'][aria-readonly],
  label:has([type='checkbox'][aria-readonly]),
  label:has(+ [type='checkbox'][aria-readonly]) {
    pointer-events: none;
  }
  .sf .sf-more {
    order: -2;
    margin-bottom: 0.5rem;
    padding: 0.5rem 0.75rem;
    border-inline-start: 4px solid var(--_accent);
    border-radius: var(--_radius);
    background: #8881;
  }
  [part~='reveal'],
  [part~='drag'] {
    visibility: hidden;
  }
`;

/** Names the rules of a theme, alike on every server. */
export function markOf({ styles }: Theme = {}): string {
  if (!styles) return styles === false ? UNSTYLED : '';
  let hash = 0;
  for (let index = 0; index < styles.length; index++) hash = (Math.imul(hash, 31) + styles.charCodeAt(index)) | 0;
  return (hash >>> 0).toString(36);
}

/**
 * The CSS for the HTML of `renderForm`, until the element takes over. `schema-form/styles.css` is this for the ready
 * themes.
 */
export function renderStyles(themes: readonly Theme[] = []): string {
  const scoped = (text: string, host: string) =>
    scopeCss(text, host, `${host} .${SERVER_ROOT}`).replace(/\s*\n\s*/g, ' ');
  const widgets = new Set([...WIDGETS.values()].flatMap(({ styles }) => styles ?? []));
  const own = [
    baseStyles,
    lightStyles,
    ...widgets,
    picker,
    description,
    markdown,
    checks,
    file,
    color,
    toggle,
    dateParts,
  ];
  const all = [...own, recordStyles, layoutStyles, detailListStyles, rowToolStyles, unitStyles, withoutScript];
  const form = scoped(all.join(''), `[${SERVER_RENDERED}]:not([${SERVER_RENDERED}="${UNSTYLED}"])`);
  const ofThemes = themes.map((theme) => scoped(theme.styles || '', `[${SERVER_RENDERED}="${markOf(theme)}"]`));
  // Above the reset of Tailwind and below its utilities. On any other page, it is a layer like any other.
  // The element may add to the same layer, and the first mention decides the order of those inside it.
  return `@layer base,components;@layer components.schema-form{@layer least,form,page;@layer form{${form}}${scoped(essential.cssText, `[${SERVER_RENDERED}]`)}${ofThemes.join('')}}`;
}

import { css, type CSSResult } from 'lit';
import type { Theme } from '../contract/custom.js';
import { adoptSheet } from '../dom/adopt-sheet.js';
import { LIGHT_MARK } from '../styles/scoped-css.js';
import { scopeCss } from './scope-css.js';

/** What the form needs to work, also with its styles off and among the host's markup. */
export const essential = css`
  .sf .sf-whole {
    display: block;
  }
  .sf-part,
  .sf-place {
    display: contents;
  }
  .sf .sf-quiet:not(:has(> [part~='toggle'])) {
    position: absolute !important;
    width: 1px !important;
    height: 1px !important;
    overflow: hidden;
    clip-path: inset(50%);
    white-space: nowrap;
  }
  .sf .sf-hidden,
  .sf :has(> .sf-whole > .sf-draws-label) > [part~='label'],
  .sf :has(> .sf-whole > .sf-draws-description) > [part~='description'],
  .sf :has(> .sf-whole > .sf-draws-errors) > .sf-errors > [part~='error'],
  .sf-drawn > [part~='description'],
  .sf-drawn > .sf-errors > [part~='error'],
  .sf:has(~ [slot='actions']) > .sf-actions > slot > *,
  .sf-root:has(.sf-early:not(.sf-root [data-pointer] *)) ~ .sf-actions,
  .sf:has(.sf-early:not(.sf-root [data-pointer] *)) ~ [slot='actions'] {
    display: none !important;
  }
`;

const inPage = css`
  :host {
    font-family: var(--sf-font, inherit);
  }
  :host schema-field:not(:empty) {
    margin-bottom: var(--_gap);
  }
  .sf > [data-pointer] {
    margin-top: 0;
  }
`;

/** Scoped, since a theme's sheet stays in the page after its form has gone, and its layer may outrank the next theme's. */
function blocksIn(form = ''): string {
  const elements = form ? `${form}, ${form} :is(.sf [data-pointer], schema-field)` : '.sf [data-pointer]';
  return `@layer least{:is(${elements}):not([hidden]){display:block}}`;
}

/** Forms with the same theme share their sheets, and no others do. */
const marks = new Map<string, string>();

/** A form's styles once the host has a hand in its markup. They take the place of the plain ones. */
export class CustomStyles {
  readonly #known = new Set<CSSResult>();
  /** Those in the shadow root. One in the page stays for other forms, and applies only to those with its mark. */
  readonly #sheets = new Set<CSSStyleSheet | undefined>();
  #theme: Theme = {};
  #isInPage = false;
  #mark = '';

  constructor(private readonly host: HTMLElement) {}

  configure(theme: Theme, isInPage: boolean): void {
    const key = JSON.stringify([theme.styles, theme.layer]);
    if (!marks.has(key)) marks.set(key, String(marks.size + 1));
    if (marks.get(key) === this.#mark && isInPage === this.#isInPage) return;
    [this.#theme, this.#isInPage, this.#mark] = [theme, isInPage, marks.get(key)!];
    this.#drop(this.#sheets);
    this.#sheets.clear();
    for (const styles of this.#known) this.adopt(styles);
  }

  /** Called for each of the form's styles, and again whenever the element is connected. */
  readonly adopt = (styles: CSSResult): void => {
    const { host } = this;
    const theme = this.#theme;
    if (!this.#known.has(styles) && host.shadowRoot) this.#drop(new Set([adoptSheet(host.shadowRoot, styles.cssText)]));
    this.#known.add(styles);
    if (this.#isInPage) host.setAttribute(LIGHT_MARK, this.#mark);
    else host.removeAttribute(LIGHT_MARK);
    const scope = this.#isInPage ? `[${LIGHT_MARK}="${this.#mark}"]` : undefined;
    const scoped = (text: string) => scopeCss(text, scope);
    if (theme.styles !== false) {
      this.#add(`@layer form{${scoped(styles.cssText)}}`);
      if (this.#isInPage) this.#add(`@layer page{${scoped(inPage.cssText)}}`);
    }
    // A page's `* { box-sizing: inherit }` passes through the slots.
    if (host.shadowRoot) this.#sheets.add(adoptSheet(host.shadowRoot, 'slot{box-sizing:inherit}'));
    this.#add(essential.cssText + blocksIn(scope) + scoped(theme.styles || ''));
  };

  #add(rules: string): void {
    const { host } = this;
    const { layer } = this.#theme;
    const text = `@layer least,form,page;${rules}`;
    if (this.#isInPage) adoptSheet(host, `@layer ${layer ? `${layer}.` : ''}schema-form{${text}}`);
    else this.#sheets.add(adoptSheet(host.shadowRoot!, text));
  }

  #drop(sheets: ReadonlySet<CSSStyleSheet | undefined>): void {
    const root = this.host.shadowRoot;
    if (root?.adoptedStyleSheets)
      root.adoptedStyleSheets = root.adoptedStyleSheets.filter((sheet) => !sheets.has(sheet));
  }
}

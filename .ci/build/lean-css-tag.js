// Stands in for Lit's module of this name in the browser bundle, whose browsers all adopt style sheets.
/* global CSSStyleSheet */

export const supportsAdoptingStyleSheets = true;

export class CSSResult {
  /** @type {CSSStyleSheet | undefined} */
  #sheet;

  /** @param {string} cssText */
  constructor(cssText) {
    this.cssText = cssText;
    // By this mark a page's own copy of Lit takes it into a template.
    this._$cssResult$ = true;
  }

  get styleSheet() {
    if (!this.#sheet) (this.#sheet = new CSSStyleSheet()).replaceSync(this.cssText);
    return this.#sheet;
  }

  toString() {
    return this.cssText;
  }
}

/** @type {(text: unknown) => CSSResult} */
export const unsafeCSS = (text) => new CSSResult(`${text}`);

/** @type {(strings: TemplateStringsArray, ...values: unknown[]) => CSSResult} */
export const css = (strings, ...values) => new CSSResult(String.raw({ raw: strings }, ...values));

/** @type {<T>(style: T) => T} */
export const getCompatibleStyle = (style) => style;

/** @type {(root: ShadowRoot, styles: (CSSResult | CSSStyleSheet)[]) => void} */
export const adoptStyles = (root, styles) => {
  root.adoptedStyleSheets = styles.map((style) => (style instanceof CSSStyleSheet ? style : style.styleSheet));
};

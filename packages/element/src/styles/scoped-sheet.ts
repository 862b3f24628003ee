import type { CSSResult } from 'lit';

/** Marks a form that renders into the page. */
export const LIGHT_MARK = 'data-sf-light';

const sheets = new WeakMap<CSSResult, CSSStyleSheet>();

/** Styles written for the shadow root, made to reach only into marked forms and to yield to the page's own. */
export function scopedSheet(styles: CSSResult): CSSStyleSheet {
  let sheet = sheets.get(styles);
  if (!sheet) {
    const scope = `:where([${LIGHT_MARK}])`;
    const ofHost = [...styles.styleSheet!.cssRules]
      .filter(({ cssText }) => /^(:host|@keyframes)/.test(cssText))
      .map(({ cssText }) => cssText.replace(/:host(?:\((.*?)\))?/g, `${scope}$1`));
    // What the page puts into the element is the page's, so all other rules nest in the form's own root.
    const inside = styles.cssText.replace(/\.sf(?![\w-])/g, '&');
    sheets.set(styles, (sheet = new CSSStyleSheet()));
    sheet.replaceSync(`@layer schema-form{${ofHost.join('')}${scope}>:where(.sf){${inside}}}`);
  }
  return sheet;
}

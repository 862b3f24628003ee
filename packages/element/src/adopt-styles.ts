import type { CSSResult } from 'lit';
import { LIGHT_MARK, scopedCss } from './styles/scoped-css.js';
import type { View } from './view.js';

const adopted = new WeakMap<CSSResult, WeakSet<View>>();
/** A sheet works only in the document that made it, and a form may be moved into a frame or another window. */
const sheets = new WeakMap<Document, Map<string, CSSStyleSheet>>();

/**
 * Gives a form the styles of a lazy chunk: in its shadow root or, with `light-dom`, in whichever root it stands.
 * Cheap enough to call on every render.
 */
export function adoptStyles(view: View, styles: CSSResult): void {
  const views = adopted.get(styles) ?? new WeakSet();
  if (views.has(view)) return;
  adopted.set(styles, views.add(view));
  const { host } = view;
  host.addController({
    hostConnected() {
      const isLight = host.renderRoot === host;
      host.toggleAttribute(LIGHT_MARK, isLight);
      adoptSheet(host.renderRoot, isLight ? scopedCss(styles) : styles.cssText);
    },
  });
}

/** Has the root of a node use a text of CSS. Returns the sheet, which the whole document shares. */
export function adoptSheet(node: Element | DocumentFragment, cssText: string): CSSStyleSheet | undefined {
  const { ownerDocument } = node;
  const { defaultView } = ownerDocument;
  if (!defaultView) return undefined;
  const byText = sheets.get(ownerDocument) ?? new Map<string, CSSStyleSheet>();
  let sheet = byText.get(cssText);
  if (!sheet) {
    (sheet = new defaultView.CSSStyleSheet()).replaceSync(cssText);
    sheets.set(ownerDocument, byText.set(cssText, sheet));
  }
  const root = node.getRootNode() as Document | ShadowRoot;
  if (!root.adoptedStyleSheets.includes(sheet)) root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
  return sheet;
}

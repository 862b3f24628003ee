import type { CSSResult } from 'lit';
import { LIGHT_MARK, scopedSheet } from './styles/scoped-sheet.js';
import type { View } from './view.js';

const adopted = new WeakMap<CSSResult, WeakSet<View>>();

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
      const sheet = isLight ? scopedSheet(styles) : styles.styleSheet!;
      host.toggleAttribute(LIGHT_MARK, isLight);
      const root = host.renderRoot.getRootNode() as Document | ShadowRoot;
      if (!root.adoptedStyleSheets.includes(sheet)) root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
    },
  });
}

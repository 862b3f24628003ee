import type { CSSResult } from 'lit';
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
  const sheet = styles.styleSheet!;
  host.addController({
    hostConnected() {
      const root = host.renderRoot.getRootNode() as Document | ShadowRoot;
      if (!root.adoptedStyleSheets.includes(sheet)) root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
    },
  });
}

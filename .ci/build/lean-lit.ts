import MagicString from 'magic-string';
import type { Plugin } from 'vite';

/** What Lit looks for in browsers without shadow DOM, all of which are too old for this bundle's syntax. */
const POLYFILL_HOOK = /\b\w+\.(ShadyCSS|(litHtml|litElement|reactiveElement)PolyfillSupport)\b/g;

/** Leaves out the parts of Lit that cannot run. Where Lit is written otherwise than expected, it stays whole. */
export function leanLit() {
  return {
    name: 'lean-lit',
    transform(code: string, id: string) {
      const edited = new MagicString(code);
      if (/\/node_modules\/(lit-html|lit-element|@lit\/reactive-element)\/[\w-]+\.js$/.test(id)) {
        edited.replaceAll(POLYFILL_HOOK, '(void 0)');
      } else if (!/\bcss`[^`]*(\$\{|\\`)/.test(code)) {
        // `css` is `unsafeCSS` with a check of each expression, and here there is none.
        edited.replace(/(?<=^import \{ )css(?=[, ].* from ["']lit["'])/m, 'unsafeCSS as css');
      }
      if (!edited.hasChanged()) return;
      return { code: edited.toString(), map: edited.generateMap({ hires: 'boundary' }).toString() };
    },
  } satisfies Plugin;
}

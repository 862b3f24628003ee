import { readFileSync } from 'node:fs';
import MagicString from 'magic-string';
import type { Plugin } from 'vite';
import { ROOT } from './sources.js';
import { withSourceMap } from './with-source-map.js';

/** What Lit looks for after rendering on a server, and in browsers too old for this bundle's syntax. */
const POLYFILL_HOOK =
  /\b\w+\.(ShadyCSS|litElementHydrateSupport|(litHtml|litElement|reactiveElement)PolyfillSupport)\b/g;
/** Only Lit's development build reads these. */
const VERSION_NOTE = /\(\w+\.\w+Versions ?\?\?= ?\[\]\)\.push\("[\d.]+"\)/g;

/** Leaves out the parts of Lit that cannot run. Where Lit is written otherwise than expected, it stays whole. */
export function leanLit() {
  return {
    name: 'lean-lit',
    load(id: string) {
      if (id.endsWith('/@lit/reactive-element/css-tag.js'))
        return readFileSync(`${ROOT}.ci/build/lean-css-tag.js`, 'utf8');
    },
    transform(code: string, id: string) {
      if (!/\/node_modules\/(lit-html|lit-element|@lit\/reactive-element)\/[\w-]+\.js$/.test(id)) return;
      const edited = new MagicString(code);
      for (const unused of [POLYFILL_HOOK, VERSION_NOTE]) edited.replaceAll(unused, '(void 0)');
      if (!edited.hasChanged()) return;
      return withSourceMap(edited);
    },
  } satisfies Plugin;
}
